import { fail, readBigInt } from '@farcall/shared/internal';

/** Reading a bigint takes more than linear time, so its length is bounded. */
const MAX_DIGITS = 10_000;

export function readBoundedBigInt(data: unknown): bigint | undefined {
  if (typeof data === 'string' && data.length > MAX_DIGITS + Number(data[0] === '-'))
    fail(`a bigint has at most ${MAX_DIGITS} digits`);
  return readBigInt(data);
}
