import type { PoolEvents } from './outlive-cuts.js';
import { type CommonOptions, createTransactions, type Transactions } from './transactions.js';

interface PgClient {
  query(text: string, values?: unknown[]): Promise<{ command: string; rows: unknown[] }>;
  release(destroy?: boolean): void;
}

interface PgPool<Client> extends PoolEvents {
  connect(): Promise<Client>;
  // The compiler pairs overloads from the last, and `pg` has this one too.
  connect(callback: never): unknown;
}

const ISOLATIONS = ['read committed', 'repeatable read', 'serializable'] as const;

interface PgOptions extends CommonOptions {
  /** Above `read committed`, calls can lose conflicts, so give `attempts` too. Default: the database's. */
  isolation?: (typeof ISOLATIONS)[number];
}

/**
 * Transactions on a pool of `pg`. `context.tx` is the client that the call has to itself.
 *
 * @example
 * const db = pgTransactions(pool);
 * implement(api).use(db.middleware).handlers({ add: (title, { context: { tx } }) => tx.query(…) });
 * farcall({ services, idempotency: { store: db.store } });
 */
export function pgTransactions<Client extends PgClient>(
  pool: PgPool<Client>,
  { isolation, ...options }: PgOptions = {},
): Transactions<Client> {
  // A lone Client has `connect` too.
  if (typeof pool?.connect !== 'function' || 'connectionParameters' in pool)
    throw new TypeError('pgTransactions takes a Pool of `pg`. For another driver, use createTransactions.');
  if (isolation !== undefined && !ISOLATIONS.includes(isolation))
    throw new TypeError(`isolation must be one of: ${ISOLATIONS.join(', ')}.`);
  const begin = isolation ? `begin isolation level ${isolation}` : 'begin';

  return createTransactions<Client>({
    ...options,
    dialect: 'postgres',
    pool,
    run: async (work) => inTransaction(await pool.connect(), begin, work),
    sql: async (tx, text, values) => (await tx.query(text, values)).rows,
  });
}

async function inTransaction<Client extends PgClient>(
  client: Client,
  begin: string,
  work: (tx: Client) => Promise<unknown>,
): Promise<void> {
  try {
    await client.query(begin);
    await lend(client, work);
    const { command } = await client.query('commit');
    if (command !== 'COMMIT') throw Object.assign(new Error('COMMIT became a rollback.'), { code: '25P02' });
  } catch (error) {
    // A connection that cannot roll back is in an unknown state, and so is closed.
    await client.query('rollback').then(
      () => client.release(),
      () => client.release(true),
    );
    throw error;
  }
  client.release();
}

/** Once `work` is over the connection serves other calls, so a late statement would run in their transactions. */
async function lend<Client extends PgClient>(
  client: Client,
  work: (tx: Client) => Promise<unknown>,
): Promise<void> {
  let isLent = true;
  const query: PgClient['query'] = (...statement) => {
    if (isLent) return client.query(...statement);
    return Promise.reject(new Error("This call's transaction is over. Use the pool."));
  };
  const get = (target: Client, key: string | symbol): unknown => {
    if (key === 'query') return query;
    if (key === 'release') return refuseRelease;
    return Reflect.get(target, key);
  };
  try {
    await work(new Proxy(client, { get }));
  } finally {
    isLent = false;
  }
}

/** The pool would hand the connection to another call, with this one's transaction still open on it. */
function refuseRelease(): never {
  throw new Error('db.middleware gives the connection back by itself. Remove the call of tx.release().');
}
