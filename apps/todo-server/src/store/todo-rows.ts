import type { Todo } from 'todo-contract';
import type { Database, TodoRow } from '../database/tables.js';

/** The todos of these rows, with their attachments. */
export async function todosOf(db: Database, rows: TodoRow[]): Promise<Todo[]> {
  if (!rows.length) return [];
  const ids = rows.map(({ id }) => id);
  const attachments = await db
    .selectFrom('attachments')
    .select(['id', 'todo_id', 'name', 'size'])
    .where('todo_id', 'in', ids)
    .orderBy('id')
    .execute();
  return rows.map((row) => ({
    id: row.id,
    listId: row.list_id,
    title: row.title,
    description: row.description,
    priority: row.priority,
    status: row.status,
    dueDate: row.due_date,
    attachments: attachments.filter(({ todo_id }) => todo_id === row.id),
    version: row.version,
    createdAt: new Date(row.created_at),
    updatedAt: new Date(row.updated_at),
  }));
}

export async function todoOf(db: Database, row: TodoRow | undefined): Promise<Todo | undefined> {
  return row && (await todosOf(db, [row]))[0];
}

/** Starts an update of todos that counts as a change to each. */
export const changing = (db: Database) =>
  db.updateTable('todos').set((row) => ({
    version: row('version', '+', 1),
    // It keeps step, so it is behind afterwards only if it was before.
    words_version: row('words_version', '+', 1),
    updated_at: new Date().toISOString(),
  }));

/** Starts a change to one todo that is not deleted. */
export const changingOne = (db: Database, id: string) =>
  changing(db).where('id', '=', id).where('undo_id', 'is', null).returningAll();
