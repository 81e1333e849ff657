import { onAbort } from '@farcall/shared/internal';
import type { Middleware } from '../core/client-types.js';

interface ThrottleOptions {
  /** Calls in flight at once. A stream counts only while it opens. Default: no limit. */
  concurrency?: number;
  /** Calls started within any one second. Default: no limit. */
  perSecond?: number;
}

const UNLIMITED = Number.POSITIVE_INFINITY;

/**
 * Holds calls back, in order, to stay within limits. A call that is aborted while it waits is never sent.
 *
 * @example
 * createClient(todosApi, { middleware: [retry(), throttle({ concurrency: 4, perSecond: 20 })] });
 */
export function throttle({ concurrency = UNLIMITED, perSecond = UNLIMITED }: ThrottleOptions): Middleware {
  if (!(concurrency >= 1 && perSecond >= 1))
    throw new TypeError('concurrency and perSecond must be 1 or more.');
  const waiting = new Set<() => void>();
  const recentStarts: number[] = [];
  let running = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function admit(): void {
    clearTimeout(timer);
    for (const start of waiting) {
      if (running + 1 > concurrency) return;
      const now = performance.now();
      while (now - (recentStarts[0] ?? now) >= 1000) recentStarts.shift();
      if (recentStarts.length + 1 > perSecond) {
        timer = setTimeout(admit, (recentStarts[0] as number) + 1000 - now);
        return;
      }
      if (perSecond !== UNLIMITED) recentStarts.push(now);
      running++;
      waiting.delete(start);
      start();
    }
  }

  return async (call, next) => {
    await new Promise<void>((resolve, reject) => {
      const start = (): void => {
        stopListening();
        resolve();
      };
      waiting.add(start);
      const stopListening = onAbort(call.signal, () => {
        waiting.delete(start);
        reject(call.signal?.reason);
        admit();
      });
      admit();
    });
    try {
      return await next(call);
    } finally {
      running--;
      admit();
    }
  };
}
