import type { BytesShape, ScalarShape } from '../schema/shape.js';
import { failExpecting } from './codec-error.js';

/** The files of an upload, by part name. */
export type Files = ReadonlyMap<string, Blob>;

/** Turns data into a value. It reuses the arrays and objects of `data`, so give it data that nobody else holds. */
export type Decoder = (data: unknown, files?: Files) => unknown;

/** All that differs between a server that decodes arguments and a client that decodes results. */
export interface Receiver {
  /**
   * Whether zod parses what has been decoded. If so, data of the wrong kind goes on as it is, so that the parse
   * can coerce it, catch it, or report it in the schema's own words. If not, such data is an error.
   */
  readonly parses: boolean;
  /** For where the schema cannot tell. */
  readonly decodeAny: Decoder;
  scalarDecoder(shape: ScalarShape | BytesShape): Decoder;
}

/** The decoder for data that is not of the kind `expected`. */
export const wrongKindDecoder = (expected: string, receiver: Receiver): Decoder =>
  receiver.parses ? receiver.decodeAny : (data) => failExpecting(expected, data);
