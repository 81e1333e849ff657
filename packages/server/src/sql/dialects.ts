/**
 * Runs one statement, and gives its rows as objects. Each of `values` has one placeholder in `text`, in order:
 * `$1`, `$2` on PostgreSQL, and `?` on SQLite.
 */
export type RunSql = (
  text: string,
  values: unknown[],
) => readonly unknown[] | PromiseLike<readonly unknown[]>;

interface Dialect {
  placeholder(position: number): string;
  /** Rejects only if the database cannot be asked. */
  isInTransaction(run: RunSql, table: string): Promise<boolean>;
}

/** Query builders wrap the driver's error, some more than once. */
function mentions(error: unknown, pattern: RegExp): boolean {
  const { code, message, cause } = (error ?? {}) as { code?: unknown; message?: unknown; cause?: unknown };
  return pattern.test(`${code} ${message}`) || (cause !== undefined && mentions(cause, pattern));
}

export const lacksTable = (error: unknown): boolean => mentions(error, /\b42P01\b|no such table/);

export const DIALECTS = {
  postgres: {
    placeholder: (position) => `$${position}`,
    async isInTransaction(run, table) {
      try {
        // The lock that the insert takes anyway. Only a transaction may ask for it by name.
        await run(`lock table ${table} in row exclusive mode`, []);
        return true;
      } catch (error) {
        if (mentions(error, /\b25P01\b/)) return false;
        throw error;
      }
    },
  },
  sqlite: {
    placeholder: () => '?',
    async isInTransaction(run) {
      try {
        // SQLite has no statement that asks. This one fails in a transaction, and leaves it unharmed.
        await run('begin', []);
      } catch (error) {
        if (mentions(error, /within a transaction/)) return true;
        throw error;
      }
      await run('rollback', []);
      return false;
    },
  },
} satisfies Record<string, Dialect>;
