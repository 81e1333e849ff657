import { type ExpressionBuilder, sql } from 'kysely';
import {
  type NewTodo,
  searchTextOf,
  searchWords,
  type Todo,
  type TodoFields,
  type TodoFilter,
} from 'todo-contract';
import { v7 as newId } from 'uuid';
import { refreshWords } from '../database/refresh-words.js';
import { searchTextOf003 } from '../database/search-text.js';
import type { Database, TodoRow } from '../database/tables.js';
import { noteChange } from './changes.js';
import { changing, changingOne, todoOf, todosOf } from './todo-rows.js';

const UNDO_MS = 7 * 24 * 60 * 60 * 1000;

function columnsOf({ title, description = null, priority, dueDate = null, listId = null }: NewTodo) {
  const words = searchTextOf(title, description);
  const search = searchTextOf003(title, description);
  return { title, description, words, search, priority, due_date: dueDate, list_id: listId };
}

function matching({ listId, status, search, after }: Partial<TodoFilter>) {
  const patterns = searchWords(search).map((word) => `%${word.replace(/[!%_]/g, '!$&')}%`);
  return (row: ExpressionBuilder<{ todos: TodoRow }, 'todos'>) =>
    row.and([
      row('undo_id', 'is', null),
      ...(listId === undefined ? [] : [row('list_id', listId ? '=' : 'is', listId)]),
      ...(status ? [row('status', '=', status)] : []),
      ...(after ? [row('id', '<', after)] : []),
      ...patterns.map((pattern) => sql<boolean>`words like ${pattern} escape '!'`),
    ]);
}

/** A function gives `undefined` where its todo does not exist. */
export class TodoStore {
  constructor(private readonly db: Database) {}

  async page(filter: TodoFilter): Promise<Todo[]> {
    if (filter.search) await refreshWords(this.db);
    const rows = this.db
      .selectFrom('todos')
      .selectAll()
      .where(matching(filter))
      .orderBy('id', 'desc')
      .limit(filter.limit);
    return todosOf(this.db, await rows.execute());
  }

  async find(id: string): Promise<Todo | undefined> {
    return todoOf(
      this.db,
      await this.db
        .selectFrom('todos')
        .selectAll()
        .where(matching({}))
        .where('id', '=', id)
        .executeTakeFirst(),
    );
  }

  async countOpen(): Promise<Map<string | null, number>> {
    const counts = this.db.selectFrom('todos').select(['list_id', (row) => row.fn.countAll().as('count')]);
    const rows = await counts
      .where(matching({ status: 'open' }))
      .groupBy('list_id')
      .execute();
    return new Map(rows.map(({ list_id, count }) => [list_id, Number(count)]));
  }

  /** Gives `undefined` if the id is in use. */
  add(fields: NewTodo): Promise<Todo | undefined> {
    const now = new Date().toISOString();
    const row = {
      id: fields.id?.toLowerCase() ?? newId(),
      ...columnsOf(fields),
      status: 'open',
      version: 1,
      words_version: 1,
      created_at: now,
      updated_at: now,
    } as const;
    return this.#writeOne((db) =>
      db
        .insertInto('todos')
        .values(row)
        .onConflict((conflict) => conflict.column('id').doNothing())
        .returningAll()
        .executeTakeFirst(),
    );
  }

  /** Finds a todo, and keeps others from changing it until the transaction ends. An update does that on both databases. */
  async hold(id: string): Promise<Todo | undefined> {
    const row = await this.db
      .updateTable('todos')
      .set((todo) => ({ version: todo.ref('version') }))
      .where(matching({}))
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirst();
    return todoOf(this.db, row);
  }

  /** `base` is what `hold` gave. */
  edit(base: Todo, changes: Partial<TodoFields>): Promise<Todo | undefined> {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    const columns = columnsOf({ ...base, ...Object.fromEntries(given) });
    return this.#writeOne((db) => changingOne(db, base.id).set(columns).executeTakeFirst());
  }

  setStatus(id: string, status: Todo['status']): Promise<Todo | undefined> {
    return this.#writeOne((db) => changingOne(db, id).set({ status }).executeTakeFirst());
  }

  delete(id: string): Promise<Todo | undefined> {
    return this.#writeOne((db) => changingOne(db, id).set({ undo_id: id }).executeTakeFirst());
  }

  async clearCompleted(
    filter: Pick<TodoFilter, 'listId' | 'search'>,
  ): Promise<{ count: number; undoId: string }> {
    if (filter.search) await refreshWords(this.db);
    const undoId = newId();
    const ids = await this.#writeMany((db) =>
      changing(db)
        .where(matching({ ...filter, status: 'done' }))
        .set({ undo_id: undoId }),
    );
    return { count: ids.length, undoId };
  }

  /** Gives how many came back. */
  async undoDelete(undoId: string): Promise<number> {
    return (await this.#writeMany((db) => changing(db).where('undo_id', '=', undoId).set({ undo_id: null })))
      .length;
  }

  /** Removes for good what was deleted too long ago to be brought back. */
  async purge(): Promise<void> {
    const before = new Date(Date.now() - UNDO_MS).toISOString();
    await this.db
      .deleteFrom('todos')
      .where('undo_id', 'is not', null)
      .where('updated_at', '<', before)
      .execute();
  }

  async #writeOne(work: (db: Database) => Promise<TodoRow | undefined>): Promise<Todo | undefined> {
    const row = await work(this.db);
    if (row) await noteChange(this.db, row.id);
    return todoOf(this.db, row);
  }

  async #writeMany(update: (db: Database) => ReturnType<typeof changing>): Promise<{ id: string }[]> {
    const rows = await update(this.db).returning('id').execute();
    const [first, second] = rows;
    if (first) await noteChange(this.db, second ? null : first.id);
    return rows;
  }
}
