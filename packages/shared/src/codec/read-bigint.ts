export const BIGINT_FORM =
  'Not an exact integer. Send a bigint as a string of digits, such as "9007199254740993"';

/** Reads a string of digits, or a number that is sure to be exact. */
export function readBigInt(data: unknown): bigint | undefined {
  if (typeof data === 'string') return /^-?\d+$/.test(data) ? BigInt(data) : undefined;
  return typeof data === 'number' && Number.isSafeInteger(data) ? BigInt(data) : undefined;
}
