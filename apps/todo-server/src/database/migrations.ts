import { idempotencyTable } from '@farcall/server/sql';
import { type Kysely, type Migration, Migrator, sql } from 'kysely';
import { searchTextOf003 } from './search-text.js';

const INDEXES = {
  newest: ['id'],
  by_status: ['status', 'id'],
  by_list: ['list_id', 'id'],
  by_list_status: ['list_id', 'status', 'id'],
};

/** SQLite has no `add column if not exists`. */
function unlessColumnExists(error: unknown): void {
  if (!/duplicate column name/.test(`${error}`)) throw error;
}

/**
 * The database's format version is the name of its last migration. Add new ones; never change one that has been
 * released. SQLite runs them outside a transaction, so each step must be safe to run twice.
 */
const migrations = (binary: 'blob' | 'bytea'): Record<string, Migration> => ({
  '001-todos': {
    async up({ schema }) {
      const table = (name: string) =>
        schema
          .createTable(name)
          .ifNotExists()
          .addColumn('id', 'text', (column) => column.primaryKey());
      await table('lists')
        .addColumn('name', 'text', (column) => column.notNull())
        .execute();
      await table('todos')
        .addColumn('list_id', 'text', (column) => column.references('lists.id').onDelete('set null'))
        .addColumn('title', 'text', (column) => column.notNull())
        .addColumn('description', 'text')
        .addColumn('search', 'text', (column) => column.notNull())
        .addColumn('priority', 'text', (column) => column.notNull())
        .addColumn('status', 'text', (column) => column.notNull())
        .addColumn('due_date', 'text')
        .addColumn('version', 'integer', (column) => column.notNull())
        .addColumn('created_at', 'text', (column) => column.notNull())
        .addColumn('updated_at', 'text', (column) => column.notNull())
        .addColumn('undo_id', 'text')
        .execute();
      await table('attachments')
        .addColumn('todo_id', 'text', (column) => column.notNull().references('todos.id').onDelete('cascade'))
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('type', 'text', (column) => column.notNull())
        .addColumn('size', 'integer', (column) => column.notNull())
        .addColumn('content', binary, (column) => column.notNull())
        .execute();
      await table('outbox').addColumn('todo_id', 'text').execute();

      const index = (name: string, on: string, columns: string[]) =>
        schema.createIndex(`${on}_${name}`).ifNotExists().on(on).columns(columns);
      for (const [name, columns] of Object.entries(INDEXES)) {
        await index(name, 'todos', columns).where(sql.ref('undo_id'), 'is', null).execute();
      }
      await index('deleted', 'todos', ['undo_id']).where('undo_id', 'is not', null).execute();
      await index('by_todo', 'attachments', ['todo_id']).execute();
    },
  },
  '002-idempotency': {
    async up(db) {
      for (const statement of idempotencyTable()) await sql.raw(statement).execute(db);
    },
  },
  '003-search-without-accents': {
    async up(db) {
      const todos = db
        .selectFrom('todos')
        .select(['id', 'title', 'description', 'search'])
        .orderBy('id')
        .limit(1000);
      for (let page = await todos.execute(); page.length; ) {
        for (const { id, title, description, search: stored } of page) {
          const search = searchTextOf003(title, description);
          if (search !== stored) await db.updateTable('todos').set({ search }).where('id', '=', id).execute();
        }
        page = await todos.where('id', '>', page.at(-1)?.id).execute();
      }
    },
  },
  // It leaves `words` to `refreshWords`, since PostgreSQL keeps other servers from the table until a migration ends.
  '004-search-by-words': {
    async up({ schema }) {
      const todos = schema.alterTable('todos');
      await todos
        .addColumn('words', 'text', (column) => column.notNull().defaultTo(''))
        .execute()
        .catch(unlessColumnExists);
      await todos
        .addColumn('words_version', 'integer', (column) => column.notNull().defaultTo(0))
        .execute()
        .catch(unlessColumnExists);
      await schema
        .createIndex('todos_words_behind')
        .ifNotExists()
        .on('todos')
        .column('id')
        .where(sql<boolean>`words_version <> version`)
        .execute();
    },
  },
});

export async function migrate<Tables>(db: Kysely<Tables>, binary: 'blob' | 'bytea'): Promise<void> {
  const migrator = new Migrator({ db, provider: { getMigrations: async () => migrations(binary) } });
  // PostgreSQL makes servers that start together take turns. On SQLite the loser of that race only has to look again.
  if (!(await migrator.migrateToLatest()).error) return;
  const { error } = await migrator.migrateToLatest();
  if (/previously executed migration/.test(`${error}`)) throw new Error('it was written by a newer release');
  if (error) throw error;
}
