import type { $ZodCodec, ParsePayload } from 'zod/v4/core';
import { fail } from '../codec/codec-error.js';

/**
 * Turns a `z.codec`'s input into its output, or back. Refinements are skipped unless asked for: they are the
 * server's business, which runs them when it reads an argument or parses a result.
 */
export function runCodec(
  codec: $ZodCodec,
  value: unknown,
  direction: 'forward' | 'backward',
  skipChecks = true,
): unknown {
  let parsed: ParsePayload | undefined;
  try {
    parsed = codec._zod.run({ value, issues: [] }, { direction, skipChecks, async: false }) as ParsePayload;
  } catch {
    // A codec that throws on a value has refused it.
  }
  if (parsed?.issues?.length === 0) return parsed.value;
  return fail(parsed instanceof Promise ? 'its codec must be synchronous' : 'not valid for its codec');
}
