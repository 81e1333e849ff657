import { fail } from './codec-types.js';

/**
 * What text that cannot be read decodes to: a function that says why. No schema that travels accepts a function,
 * so zod reports it at its path beside the other issues, and `.catch()` still applies.
 */
export type Unreadable = () => string;

/** A schema's own error message may quote its input, and then gets what was sent. */
export const unreadable = (data: unknown, reason: string): Unreadable =>
  Object.assign(() => reason, { toString: () => (typeof data === 'string' ? data : JSON.stringify(data)) });

/** Reads a date as a server writes it. Servers read more forms, through `Decoding.readDate`. */
export function readDate(data: unknown): Date | Unreadable {
  const date = new Date(
    typeof data === 'string' && /^[+-]?\d+-\d\d-\d\dT.+Z$/.test(data) ? data : Number.NaN,
  );
  return Number.isNaN(date.getTime()) ? unreadable(data, 'Not an RFC 3339 date in UTC') : date;
}

/** Reading a bigint takes more than linear time, so its length is bounded. */
const MAX_DIGITS = 10_000;

export function readBigInt(data: unknown): bigint | Unreadable {
  if (typeof data === 'string' && data.length > MAX_DIGITS + Number(data[0] === '-')) {
    fail(`a bigint has at most ${MAX_DIGITS} digits`);
  }
  return Number.isSafeInteger(data) || (typeof data === 'string' && /^-?\d+$/.test(data))
    ? BigInt(data as string)
    : unreadable(
        data,
        'Not an exact integer. Send a bigint as a string of digits, such as "9007199254740993"',
      );
}

export function writeBase64(bytes: Uint8Array): string {
  let text = '';
  // In pieces, because the number of arguments to a function is bounded.
  for (let start = 0; start < bytes.length; start += 8192) {
    text += String.fromCharCode.apply(null, bytes.subarray(start, start + 8192) as never);
  }
  return btoa(text);
}

export function readBytes(data: unknown): Uint8Array | Unreadable {
  // A binary format's bytes are a view of the whole message, which must not stay reachable through them.
  if (data instanceof Uint8Array) return new Uint8Array(data);
  try {
    const text = atob((data as string).trim());
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    return bytes;
  } catch {
    return unreadable(data, 'Not base64. Send bytes as a base64 string');
  }
}
