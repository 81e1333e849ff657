import { type Answer, type ClientCall, isRpcError, RpcError, type Transport } from '@farcall/shared';
import { abortWith, IDEMPOTENCY_HEADER, labelOf, onAbort, sleep } from '@farcall/shared/internal';
import type { Middleware } from '../core/client-types.js';
import { identityOf } from '../core/pipeline.js';
import { randomKey } from '../core/random-key.js';
import { backoffMs, isTransient, retryAfterMs } from '../core/transient.js';
import { withHeader } from './with-header.js';

interface RetryOptions {
  /** Attempts in all, the first included. Default: 6. */
  attempts?: number;
  /** The longest pause after the first failure. It doubles with each one. Default: 100 ms. */
  baseDelayMs?: number;
  /** Where the doubling stops. Default: 5,000 ms. */
  maxDelayMs?: number;
  /**
   * Gives up on one attempt after this long, and tries again. The server is not told. A call that reports its
   * progress has this long after each step, so a large file is not cut off. Default: no limit.
   */
  attemptTimeoutMs?: number;
  /** Which errors are worth another attempt. Default: network faults, overload and timeouts. */
  when?: (error: RpcError) => boolean;
}

/** A server that asks for a longer pause than this is not waited for. */
const MAX_RETRY_AFTER_MS = 60_000;

const keys = new WeakMap<object, string>();

/** One key for a call, also when middleware further out, such as `bearer`, sends it through here again. */
function keyFor(call: ClientCall): string {
  const key = keys.get(identityOf(call)) ?? randomKey();
  keys.set(identityOf(call), key);
  return key;
}

/**
 * Repeats a query or a `retrySafe` mutation that failed for a passing reason, and never another mutation. It
 * honours `Retry-After`, and makes no attempt that the call's deadline has no room for.
 *
 * @example
 * createClient(todosApi, { baseUrl, middleware: [retry()] });
 */
export function retry(options: RetryOptions = {}): Middleware {
  const {
    attempts = 6,
    baseDelayMs = 100,
    maxDelayMs = 5000,
    attemptTimeoutMs,
    when = isTransient,
  } = options;
  return async (given, next) => {
    const { kind, retrySafe } = given.definition;
    if (kind !== 'query' && !retrySafe) return next(given);
    const needsKey = retrySafe && !given.headers.has(IDEMPOTENCY_HEADER);
    const call = needsKey ? withHeader(given, IDEMPOTENCY_HEADER, keyFor(given)) : given;

    for (let attempt = 1; ; attempt++) {
      try {
        return await (attemptTimeoutMs === undefined ? next(call) : within(attemptTimeoutMs, call, next));
      } catch (error) {
        if (attempt >= attempts || call.signal?.aborted || !isRpcError(error) || !when(error)) throw error;
        const askedMs = retryAfterMs(error);
        const pauseMs = askedMs + backoffMs(attempt, baseDelayMs, maxDelayMs);
        if (
          askedMs > MAX_RETRY_AFTER_MS ||
          Date.now() + pauseMs >= (call.deadline ?? Number.POSITIVE_INFINITY)
        )
          throw error;
        await sleep(pauseMs, call.signal);
      }
    }
  };
}

async function within(ms: number, call: ClientCall, next: Transport): Promise<Answer> {
  const controller = new AbortController();
  const stopListening = onAbort(call.signal, () => abortWith(controller, call.signal?.reason));
  const message = `${labelOf(call)}: an attempt took more than ${ms} ms.`;
  const startTimer = (): ReturnType<typeof setTimeout> =>
    setTimeout(() => abortWith(controller, new RpcError('Timeout', { message })), ms);
  let timer: ReturnType<typeof setTimeout> | undefined = startTimer();
  const extending = (report: ClientCall['onUploadProgress']): typeof report =>
    report &&
    ((progress) => {
      clearTimeout(timer);
      timer &&= startTimer();
      report(progress);
    });
  try {
    return await next({
      ...call,
      signal: controller.signal,
      onUploadProgress: extending(call.onUploadProgress),
      onDownloadProgress: extending(call.onDownloadProgress),
    });
  } finally {
    clearTimeout(timer);
    timer = undefined;
    stopListening();
  }
}
