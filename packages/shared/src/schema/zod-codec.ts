import { internalsOf } from './internals.js';
import type { Schema } from './schema.js';

interface CodecRun {
  /** `forward` is from the codec's input to its output. */
  direction: 'forward' | 'backward';
  /** Leaves the refinements out. */
  skipChecks: boolean;
}

/** Runs a `z.codec` on a value. It gives the result, or in words why there is none. */
export function runCodec(codec: Schema, value: unknown, run: CodecRun): { value: unknown } | string {
  try {
    const parsed = internalsOf(codec).run({ value, issues: [] }, { ...run, async: false });
    if (parsed instanceof Promise) return 'its codec must be synchronous';
    if (!parsed.issues.length) return parsed;
  } catch {
    // A codec that throws on a value has refused it.
  }
  return 'not valid for its codec';
}
