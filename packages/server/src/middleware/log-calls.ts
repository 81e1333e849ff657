import type { Middleware } from '../core/middleware.js';
import { errorCode } from './error-code.js';

/**
 * Logs one line for each call through `call.log`, which under Fastify is the request's logger: the function,
 * how it ended and how long it took. Never arguments, results or headers.
 */
export function logCalls(): Middleware {
  return async (call, next) => {
    const started = performance.now();
    let outcome = 'ok';
    try {
      return await next();
    } catch (error) {
      outcome = errorCode(error);
      throw error;
    } finally {
      const { api, name, kind, requestId } = call;
      const durationMs = Math.round((performance.now() - started) * 100) / 100;
      call.log.info(
        { api, function: name, kind, outcome, durationMs, requestId },
        `${api}.${name} ${outcome}`,
      );
    }
  };
}
