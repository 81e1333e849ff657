import type { Middleware } from '@farcall/server';
import { type RunSql, type SqlIdempotencyStore, sqlIdempotencyStore } from '@farcall/server/sql';
import { CompiledQuery } from 'kysely';
import type { Database, Dialect } from './database/tables.js';
import { type Stores, storesOn } from './store/stores.js';

export type InTransaction = Stores & { tx: Database };

/** Runs a mutation in one transaction, which commits unless the call fails or is no longer wanted. */
export function transaction(db: Database, onCommit: () => void): Middleware<unknown, InTransaction> {
  return async (call, next) => {
    // Read first, so that a slow upload holds no connection.
    await call.args();
    call.onSettled(({ ok }) => ok && onCommit());
    return db.transaction().execute(async (tx) => {
      const passed = await next({ tx, ...storesOn(tx) });
      call.signal.throwIfAborted();
      return passed;
    });
  };
}

export const sqlOn =
  (db: Database): RunSql =>
  async (text, values) =>
    (await db.executeQuery(CompiledQuery.raw(text, values))).rows;

/** The record of a `retrySafe` call commits with its writes, so no crash can make it run twice. */
export const idempotencyStore = (dialect: Dialect): SqlIdempotencyStore =>
  sqlIdempotencyStore<InTransaction>({
    dialect,
    transaction: ({ context }) => context.tx && sqlOn(context.tx),
  });
