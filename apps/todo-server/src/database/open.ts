import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Kysely, PostgresDialect, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import pg from 'pg';
import { migrate } from './migrations.js';
import type { Database, Dialect } from './tables.js';

function sqlite(url: string): SqliteDialect {
  const path = url.startsWith('file://') ? fileURLToPath(url) : url.replace(/^(file|sqlite):(\/\/)?/, '');
  mkdirSync(dirname(path), { recursive: true });
  const database = new Sqlite(path);
  // With `synchronous = full`, a write is on the disk before its call is answered.
  database.exec(
    'pragma busy_timeout = 5000; pragma journal_mode = wal; pragma synchronous = full; pragma foreign_keys = on',
  );
  return new SqliteDialect({ database });
}

function postgres(connectionString: string): PostgresDialect {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 5000 });
  // A lost connection is replaced by the pool, and a query that it breaks fails by itself.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  return new PostgresDialect({ pool });
}

/** Opens a SQLite file or a PostgreSQL database, and brings it up to today's format. */
export async function openDatabase(url: string): Promise<{ db: Database; dialect: Dialect }> {
  const isPostgres = /^postgres(ql)?:/i.test(url);
  const db: Database = new Kysely({ dialect: isPostgres ? postgres(url) : sqlite(url) });
  await migrate(db, isPostgres ? 'bytea' : 'blob');
  return { db, dialect: isPostgres ? 'postgres' : 'sqlite' };
}
