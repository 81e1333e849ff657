import { type ClientCall, isRpcError } from '@farcall/shared';
import type { Middleware } from '../core/client-types.js';

/** How one call went. For a stream, how its opening went. */
export interface CallReport {
  readonly api: string;
  readonly function: string;
  /** `ok`, or the error's code. */
  readonly outcome: string;
  readonly durationMs: number;
  /** Attempts after the first. Only middleware that comes later in the list is counted. */
  readonly retries: number;
  readonly requestId?: string;
}

export function observe(report: (report: CallReport, call: ClientCall) => void): Middleware {
  return async (call, next) => {
    const started = performance.now();
    let attempts = 0;
    let ending: Pick<CallReport, 'outcome' | 'requestId'> = { outcome: 'ok' };
    const onAttempt = (sent: ClientCall): void => {
      attempts++;
      call.onAttempt?.(sent);
    };
    try {
      return await next({ ...call, onAttempt });
    } catch (error) {
      ending = isRpcError(error)
        ? { outcome: error.code, requestId: error.requestId }
        : { outcome: 'Thrown' };
      throw error;
    } finally {
      const figures = { durationMs: performance.now() - started, retries: Math.max(0, attempts - 1) };
      try {
        report({ api: call.api.name, function: call.name, ...ending, ...figures }, call);
      } catch (fault) {
        // A broken logger must not make a call that succeeded look failed.
        console.error(fault);
      }
    }
  };
}
