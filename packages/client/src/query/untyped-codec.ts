// Values with no schema, as a cache persists them. It takes superjson.
import { decodeAny, encodeUntyped } from '@farcall/shared/internal';

export interface UntypedCodec {
  encode(value: unknown): unknown;
  decode(data: unknown): unknown;
}

function copyOf(data: unknown): unknown {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map(copyOf);
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, copyOf(value)]));
}

export const untypedCodec: UntypedCodec = {
  encode: encodeUntyped,
  // Copied first, since decoding works in place and the data may be needed again.
  decode: (data) => decodeAny(copyOf(data)),
};

declare const FARCALL_COMPILED: true | undefined;

/** A page of compiled contracts has the codec only if `hydration` brings it. */
export function builtInCodec(): UntypedCodec | undefined {
  return typeof FARCALL_COMPILED === 'undefined' ? untypedCodec : undefined;
}
