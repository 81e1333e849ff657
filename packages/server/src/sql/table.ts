export const DEFAULT_TABLE = 'farcall_idempotency';

/** The format of the rows that this release writes. It passes over those of any other. */
export const FORMAT = 1;

export function checkTableName(table: string): void {
  // It goes into statements as it is.
  if (!/^[a-z_][a-z\d_]*$/.test(table))
    throw new TypeError(`"${table}" cannot be the table's name. Use lower-case letters, digits and "_".`);
}

/**
 * The statements that make the table of `sqlIdempotencyStore`, for a migration. They suit PostgreSQL and SQLite
 * alike, and may be run twice.
 *
 * @example
 * for (const statement of idempotencyTable()) await pool.query(statement);
 */
export function idempotencyTable(table: string = DEFAULT_TABLE): string[] {
  checkTableName(table);
  return [
    `create table if not exists ${table} (
  key text primary key,
  format integer not null,
  fingerprint text not null,
  owner text not null,
  outcome text,
  expires_at bigint not null
)`,
    `create index if not exists ${table}_expiry on ${table} (expires_at)`,
  ];
}
