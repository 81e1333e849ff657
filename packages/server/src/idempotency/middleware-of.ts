import { IDEMPOTENCY_HEADER } from '@farcall/shared/internal';
import type { Call } from '../core/call.js';
import { asServerMiddleware, type ServerMiddleware } from '../core/run-middleware.js';
import type { ServerCall } from '../core/server-call.js';
import { rememberAfterSettling } from './after-settling.js';
import { rememberInTransaction } from './in-transaction.js';
import { KeyedCall } from './keyed-call.js';
import { memoryIdempotencyStore } from './memory-store.js';
import type { IdempotencyOptions } from './store.js';

const credentialsOf = ({ headers }: Call): string =>
  JSON.stringify([headers.get('authorization'), headers.get('cookie')]);

/** Gives each call its function's middleware. One with an idempotency key also gets that of each store. */
export function middlewareWithIdempotency({
  store = memoryIdempotencyStore(),
  caller = credentialsOf,
}: IdempotencyOptions = {}): (call: ServerCall) => readonly ServerMiddleware[] {
  const stores = [store].flat();
  if (!stores.length || !stores.every((each) => each && ('claim' in each || 'recordsOf' in each)))
    throw new TypeError(
      'idempotency.store takes a store, such as memoryIdempotencyStore(), or a list of them.',
    );

  return (call) => {
    const { definition, implementation } = call.endpoint;
    const own = asServerMiddleware(implementation.middleware);
    const key = definition.retrySafe ? call.incoming.header(IDEMPOTENCY_HEADER) : undefined;
    if (key === undefined) return own;
    const keyed = new KeyedCall(call, key, caller);
    return stores.reduce(
      (chain, each) =>
        'claim' in each
          ? rememberAfterSettling(keyed, each, chain)
          : rememberInTransaction(keyed, each, chain),
      own,
    );
  };
}
