import type { Call } from '../core/call.js';
import type { Middleware } from '../core/middleware.js';
import type { DeclaredStore } from '../idempotency/declared-store.js';
import { type DialectName, dialectNamed, type RunSql } from './dialects.js';
import { outliveCuts, type PoolEvents } from './outlive-cuts.js';
import { type RecordOptions, Records } from './records.js';
import type { Driver } from './transact.js';
import { TransactionRunner } from './transaction-runner.js';

/** What `work` resolves to. Its only use is to tell the compiler the type of the driver's transaction. */
interface Worked<Tx> {
  readonly tx: Tx;
}

export interface CommonOptions extends RecordOptions {
  /**
   * How often a call is run in all, if it loses a conflict or meets a deadlock. After the last, its caller gets
   * `Unavailable`. Default: 1.
   */
  attempts?: number;
}

interface TransactionsOptions<Tx> extends CommonOptions {
  dialect: DialectName;
  /** Begins a transaction and calls `work`. It commits if that resolves, and rolls back if it rejects. */
  run(
    work: <Given>(tx: Given) => Promise<Worked<Given>>,
    call: Call,
  ): PromiseLike<Worked<Tx>> | PromiseLike<unknown>;
  /**
   * Runs one statement in `tx`, and gives its rows as objects. Each of `values` has one placeholder in `text`, in
   * order: `$1`, `$2` on PostgreSQL, and `?` on SQLite.
   */
  sql(tx: Tx, text: string, values: unknown[]): ReturnType<RunSql>;
  /** The `pg` pool under the driver, if it has one. A connection that is cut then cannot end the process. */
  pool?: PoolEvents;
}

/** A database's transactions. `Tx` is the driver's type for one. */
export interface Transactions<Tx> {
  /** Runs the rest of a call in one transaction, which it adds to the context as `tx`. */
  readonly middleware: Middleware<unknown, { tx: Tx }>;
  /**
   * For `idempotency: { store }`. The record of a `retrySafe` call commits with its writes, so it takes effect
   * exactly once. `idempotencyTable()` makes its table.
   */
  readonly store: { readonly kind: 'transactions' };
}

/**
 * Transactions on any driver for PostgreSQL or SQLite.
 *
 * @example
 * const db = createTransactions({
 *   dialect: 'postgres',
 *   pool,
 *   run: (work) => kysely.transaction().execute(work),
 *   sql: async (tx, text, values) => (await tx.executeQuery(CompiledQuery.raw(text, values))).rows,
 * });
 */
export function createTransactions<Tx>(options: TransactionsOptions<Tx>): Transactions<Tx> {
  const dialect = dialectNamed(options?.dialect);
  const { attempts = 1, pool } = options;
  if (typeof options.run !== 'function')
    throw new TypeError('run must be a function that calls `work` in a transaction: (work) => ….');
  if (typeof options.sql !== 'function')
    throw new TypeError('sql must be a function that runs a statement: (tx, text, values) => rows.');
  if (!Number.isSafeInteger(attempts) || attempts < 1)
    throw new TypeError('attempts must be a whole number, 1 or more.');
  const records = new Records(dialect, options);
  if (pool) outliveCuts(pool);

  const driverFor = (call: Call): Driver<Tx> => ({
    dialect,
    run: (work) =>
      options.run(async (tx) => {
        // `Tx` is whatever `run` hands to `work`.
        await work(tx as unknown as Tx);
        return { tx };
      }, call),
    sqlIn: (tx) => (text, values) => options.sql(tx, text, values),
  });
  const runner = new TransactionRunner(driverFor, records, attempts);
  const middleware: Middleware<unknown, { tx: Tx }> = (call, next) => runner.run(call, next);
  const store: DeclaredStore = {
    kind: 'transactions',
    middleware,
    remember: (keyed) => runner.remember(keyed),
  };
  return { middleware, store };
}
