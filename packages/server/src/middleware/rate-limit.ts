import { RpcError } from '@farcall/shared';
import type { Call } from '../core/call.js';
import type { Middleware } from '../core/middleware.js';

/** What `rateLimit` needs of a limiter. Those of rate-limiter-flexible, in memory or on Redis, fit it. */
interface Limiter {
  /** Rejects with `{ msBeforeNext }` when the key has used up its allowance. */
  consume(key: string): Promise<unknown>;
}

interface RateLimitOptions<Context> {
  /** One limiter, or a function that picks one for a call. With `undefined` the call is not limited. */
  limiter: Limiter | ((call: Call<Context>) => Limiter | undefined);
  /** Names the caller: a user id, say, or an address. Each function is counted on its own. */
  key: (call: Call<Context>) => string;
}

/**
 * Refuses calls past a limit as `TooManyRequests`, with `Retry-After`. It counts calls and not requests, so a
 * batch or a WebSocket does not get round it.
 *
 * @example
 * .use(rateLimit({ limiter: new RateLimiterMemory({ points: 10, duration: 1 }), key: (call) => call.context.ip }))
 */
export function rateLimit<Context>({ limiter, key }: RateLimitOptions<Context>): Middleware<Context> {
  return async (call, next) => {
    const chosen = typeof limiter === 'function' ? limiter(call) : limiter;
    await chosen
      ?.consume(`${call.api}.${call.name}:${key(call)}`)
      .catch((refusal: { msBeforeNext?: unknown }) => {
        if (typeof refusal?.msBeforeNext !== 'number') {
          throw new RpcError('Unavailable', {
            message: 'The rate limit could not be checked.',
            cause: refusal,
          });
        }
        const seconds = Math.max(1, Math.ceil(refusal.msBeforeNext / 1000));
        call.responseHeaders.set('retry-after', `${seconds}`);
        throw new RpcError('TooManyRequests', { message: `Too many calls. Try again in ${seconds} s.` });
      });
    return next();
  };
}
