import { sql } from 'kysely';
import { searchTextOf } from 'todo-contract';
import type { Database } from './tables.js';

const PAGE = 1000;

/**
 * Brings `words` up to date in the todos that a server of an older release has written, which raises `version` and knows
 * no `words_version`. An index holds just those todos, so this costs one look-up where there are none.
 */
export async function refreshWords(db: Database): Promise<void> {
  const behind = db
    .selectFrom('todos')
    .select(['id', 'version', 'title', 'description'])
    .whereRef('words_version', '<>', 'version')
    .orderBy('id')
    .limit(PAGE);

  for (let rows = await behind.execute(); rows.length; rows = await behind.execute()) {
    const values = rows.map(
      ({ id, version, title, description }) =>
        sql`(${id}, cast(${version} as integer), ${searchTextOf(title, description)})`,
    );
    const ids = rows.map(({ id }) => id);
    const { numUpdatedRows } = await db
      .updateTable('todos')
      .from(sql`(values ${sql.join(values)})`.as('fresh'))
      .set({ words: sql`fresh.column3`, words_version: sql`fresh.column2` })
      // Without this, SQLite reads the whole table for each page.
      .where('todos.id', 'in', ids)
      // A todo that has changed since it was read is left for the next round.
      .where(sql<boolean>`todos.id = fresh.column1 and todos.version <= fresh.column2`)
      .executeTakeFirstOrThrow();
    if (rows.length < PAGE && Number(numUpdatedRows) === rows.length) return;
  }
}
