import { bigIntOf, fail } from '@farcall/shared/internal';
import { type Unreadable, unreadable } from './unreadable.js';

/** Reading a bigint takes more than linear time, so its length is bounded. */
const MAX_DIGITS = 10_000;

export function readBigInt(data: unknown): bigint | Unreadable {
  if (typeof data === 'string' && data.length > MAX_DIGITS + Number(data[0] === '-')) {
    fail(`a bigint has at most ${MAX_DIGITS} digits`);
  }
  return (
    bigIntOf(data) ??
    unreadable(data, 'Not an exact integer. Send a bigint as a string of digits, such as "9007199254740993"')
  );
}
