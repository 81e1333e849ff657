import { isPlainObject } from '../schema/value-kind.js';

/** A binary stand-in for JSON, chosen by content type. It carries the same data, with bytes left raw. */
export interface BinaryFormat {
  readonly contentType: string;
  /** Gives `undefined` for data that the format would change. That data is sent as JSON. */
  encode(data: unknown): Uint8Array | undefined;
  /** A server gives its `limits.bodyBytes`, to bound what a message of small values may grow to. */
  decode(bytes: Uint8Array, bodyBytes?: number): unknown;
}

export const MSGPACK_TYPE = 'application/msgpack';

/** UTF-8 cannot hold half a surrogate pair, and decoders drop a leading byte-order mark. */
const FRAGILE_TEXT = /^\ufeff|\p{Cs}/u;

/** Whether data comes back from MessagePack exactly as it went in. */
export function fitsMessagePack(data: unknown): boolean {
  if (typeof data === 'string') return !FRAGILE_TEXT.test(data);
  if (Array.isArray(data)) return data.every(fitsMessagePack);
  if (!isPlainObject(data)) return !Object.is(data, -0);
  for (const key in data)
    if (key === '__proto__' || !fitsMessagePack(key) || !fitsMessagePack(data[key])) return false;
  return true;
}
