import type { Middleware } from '../core/client-types.js';
import { type CallReport, observe } from './observe.js';

interface LogOptions {
  /** Default: `console.info`. */
  log?: (message: string, details: CallReport & { args?: readonly unknown[] }) => void;
  /** Also logs the arguments, which may hold secrets. Default: off. Headers are never logged. */
  args?: boolean;
}

/** Logs one line for each call: the function, how it ended, how long it took, and its retries. */
export function logCalls({ log = console.info, args }: LogOptions = {}): Middleware {
  return observe((report, call) => {
    const message = `${report.api}.${report.function} ${report.outcome} in ${Math.round(report.durationMs)} ms`;
    log(message, args ? { ...report, args: call.args } : report);
  });
}
