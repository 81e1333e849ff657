import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Kysely, PostgresDialect, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import pg from 'pg';
import { migrate } from './migrations.js';
import { refreshWords } from './refresh-words.js';
import type { Database } from './tables.js';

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

export interface OpenDatabase {
  readonly db: Database;
  /** The pool under it, on PostgreSQL. */
  readonly pool: pg.Pool | undefined;
}

function connect(url: string): OpenDatabase {
  if (!/^postgres(ql)?:/i.test(url)) return { db: new Kysely({ dialect: sqlite(url) }), pool: undefined };
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 5000 });
  return { db: new Kysely({ dialect: new PostgresDialect({ pool }) }), pool };
}

/** Opens a SQLite file or a PostgreSQL database, and brings it up to today's format. */
export async function openDatabase(url: string): Promise<OpenDatabase> {
  const opened = connect(url);
  await migrate(opened.db, opened.pool ? 'bytea' : 'blob');
  await refreshWords(opened.db);
  return opened;
}
