import { isRpcError } from '@farcall/shared';
import type { Middleware } from '../core/client-types.js';
import { withHeader } from './with-header.js';

interface BearerOptions {
  /** The current token, read for each attempt. With none, no header is sent. */
  token: () => string | null | undefined | PromiseLike<string | null | undefined>;
  /**
   * Gets a new token and stores it where `token` reads. If it throws, the calls that waited fail with their 401.
   * It must not call through a client that has this middleware.
   */
  renew?: () => unknown;
}

/**
 * Sends `Authorization: Bearer`. After a 401 it renews the token, once for all the calls that met it together,
 * and repeats each call once. A call that has an `Authorization` of its own is left alone.
 *
 * @example
 * bearer({ token: () => session.token, renew: async () => { session = await auth.refresh(); } })
 */
export function bearer({ token, renew }: BearerOptions): Middleware {
  let latest: { renewed: Promise<boolean>; over: boolean } | undefined;

  function startRenewal(): NonNullable<typeof latest> {
    const outcome = (async () => renew?.())().then(
      () => true,
      () => false,
    );
    const renewal = {
      over: false,
      renewed: outcome.finally(() => Object.assign(renewal, { over: true })) as Promise<boolean>,
    };
    return renewal;
  }

  return async (call, next) => {
    if (call.headers.has('authorization')) return next(call);
    const send = (value: string | null | undefined) =>
      next(value ? withHeader(call, 'authorization', `Bearer ${value}`) : call);
    // A renewal that was over before this call read its token cannot help it. Any later one can.
    const spent = latest?.over ? latest : undefined;
    const used = await token();
    try {
      return await send(used);
    } catch (error) {
      if (!renew || !isRpcError(error) || error.status !== 401) throw error;
      // A declared error, such as a wrong password, comes from a handler that has run.
      if (error.code !== 'Unauthorized' && Object.hasOwn(call.definition.errors, error.code)) throw error;
      // The token may have been replaced from outside, by another tab for one.
      if ((await token()) === used && latest === spent) latest = startRenewal();
      if (latest !== spent && !(await latest?.renewed)) throw error;
      return send(await token());
    }
  };
}
