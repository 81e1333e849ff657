import { fail } from './codec-types.js';

/**
 * Text that cannot be read decodes to a symbol whose description says why. No schema for a date, a bigint or
 * bytes accepts a symbol, so zod reports it at its path beside the other issues, and `.catch()` still applies.
 */
export const unreadable = (reason: string): symbol => Symbol(reason);

/** Reads a date as a server writes it. Servers read more forms, through `Decoding.readDate`. */
export function readDate(data: unknown): Date | symbol {
  const date = new Date(
    typeof data === 'string' && /^[+-]?\d+-\d\d-\d\dT.+Z$/.test(data) ? data : Number.NaN,
  );
  return Number.isNaN(date.getTime()) ? unreadable('Not an RFC 3339 date in UTC') : date;
}

/** Reading a bigint takes more than linear time, so its length is bounded. */
const MAX_DIGITS = 10_000;

export function readBigInt(data: unknown): bigint | symbol {
  if (typeof data === 'string' && data.length > MAX_DIGITS + Number(data[0] === '-')) {
    fail(`a bigint has at most ${MAX_DIGITS} digits`);
  }
  return Number.isSafeInteger(data) || (typeof data === 'string' && /^-?\d+$/.test(data))
    ? BigInt(data as string)
    : unreadable('Not an exact integer. Send a bigint as a string of digits, such as "9007199254740993"');
}

export function writeBase64(bytes: Uint8Array): string {
  let text = '';
  // In pieces, because the number of arguments to a function is bounded.
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + 8192) as never);
  }
  return btoa(text);
}

export function readBytes(data: unknown): Uint8Array | symbol {
  // A binary format's bytes are a view of the whole message, which must not stay reachable through them.
  if (data instanceof Uint8Array) return new Uint8Array(data);
  try {
    const text = atob((data as string).trim());
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  } catch {
    return unreadable('Not base64. Send bytes as a base64 string');
  }
}
