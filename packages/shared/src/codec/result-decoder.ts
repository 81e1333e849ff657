import type { BytesShape, ScalarShape } from '../schema/shape.js';
import { kindOf } from '../schema/value-kind.js';
import { fail, failExpecting } from './codec-error.js';
import { decodeAny } from './decode-any.js';
import { decodersOf } from './decoder.js';
import type { Decoder } from './decoding.js';
import { BIGINT_FORM, readBigInt } from './read-bigint.js';

/**
 * Decodes what a server sent. A client does not parse, so data of the wrong kind is an error, while keys that the
 * schema does not know are left as they are.
 */
export const resultDecoderFor = decodersOf({ parses: false, decodeAny, scalarDecoder });

function scalarDecoder(shape: ScalarShape | BytesShape): Decoder {
  switch (shape.kind) {
    case 'date':
      return fromText(shape.kind, readDate, 'Not an RFC 3339 date in UTC');
    case 'bigint':
      return fromText(shape.kind, readBigInt, BIGINT_FORM);
    case 'bytes':
      return fromText(shape.kind, shape.form.read, 'Not base64');
    case 'number':
      return decodeNumber;
    case 'undefined':
      return (data) => (data == null ? undefined : failExpecting('undefined', data));
    default:
      return (data) => (kindOf(data) === shape.kind ? data : failExpecting(shape.kind, data));
  }
}

function fromText(kind: string, read: (data: unknown) => unknown, whyNot: string): Decoder {
  return (data) => (data == null ? failExpecting(kind, data) : (read(data) ?? fail(whyNot)));
}

/** Reads a date as a server writes it. */
function readDate(data: unknown): Date | undefined {
  if (typeof data !== 'string' || !/^[+-]?\d+-\d\d-\d\dT.+Z$/.test(data)) return undefined;
  const date = new Date(data);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

function decodeNumber(data: unknown): number {
  // JSON has no infinities, so a literal one is wrapped.
  const value = typeof data === 'number' ? data : decodeAny(data);
  return typeof value === 'number' ? value : failExpecting('number', data);
}
