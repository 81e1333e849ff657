import { fail } from './codec-types.js';

/**
 * Text that cannot be read decodes to a symbol whose description says why. No schema for a date, a bigint or
 * bytes accepts a symbol, so zod reports it at its path beside the other issues, and `.catch()` still applies.
 */
const unreadable = (reason: string): symbol => Symbol(reason);

const DATE_FORM = 'Send an RFC 3339 date such as "2026-01-31T10:00:00Z"';
const DATE =
  /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ]((?:[01]\d|2[0-3]):\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)?)?$/i;
const USUAL_DATE = /^\d{4}-\d\d-(?:[01]\d|2[0-8])T(?:[01]\d|2[0-3]):\d\d:\d\d\.\d{3}Z$/;

export function readDate(data: unknown): Date | symbol {
  if (typeof data !== 'string') return unreadable(`Not a date string. ${DATE_FORM}`);
  let date: Date;
  if (USUAL_DATE.test(data)) {
    date = new Date(data);
  } else {
    const [, year, month, day, time, fraction = '.', zone] = DATE.exec(data) ?? [];
    if (!year) return unreadable(`Not a known date form. ${DATE_FORM}`);
    if (time && !zone) return unreadable(`The time has no zone. ${DATE_FORM}`);
    const midnight = `${year}-${month}-${day}`;
    // `Date` rolls 30 February over into March.
    const exists = Number(day) < 29 || new Date(`${midnight}T00:00Z`).getUTCDate() === Number(day);
    const clock = `${time ?? '00:00:00'}${fraction.padEnd(4, '0').slice(0, 4)}${zone?.toUpperCase() ?? 'Z'}`;
    date = new Date(exists ? `${midnight}T${clock}` : Number.NaN);
  }
  return Number.isNaN(date.getTime()) ? unreadable(`No such day or time. ${DATE_FORM}`) : date;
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
