import { httpTransport, type Middleware } from '@farcall/client';
import { isRpcError } from '@farcall/shared';

const isDown = (error: unknown): boolean =>
  isRpcError(error) && (error.code === 'Network' || error.status === 502 || error.status === 503);

/** Answers with a value of your own, by function name, while the server is down. */
export function fallback(values: Record<string, unknown>): Middleware {
  return async (call, next) => {
    try {
      return await next(call);
    } catch (error) {
      if (!isDown(error) || !Object.hasOwn(values, call.name)) throw error;
      return { value: values[call.name], status: 200, headers: new Headers() };
    }
  };
}

/** Sends a query to a second server while the first is down. A mutation may have run, so it is not sent again. */
export function secondServer(baseUrl: string): Middleware {
  const second = httpTransport({ baseUrl });
  return async (call, next) => {
    try {
      return await next(call);
    } catch (error) {
      if (!isDown(error) || call.definition.kind !== 'query') throw error;
      return second(call);
    }
  };
}
