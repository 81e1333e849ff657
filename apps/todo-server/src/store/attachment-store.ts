import type { Todo } from 'todo-contract';
import { v7 as newId } from 'uuid';
import type { Database } from '../database/tables.js';
import { noteChange } from './changes.js';
import { changingOne, todoOf } from './todo-rows.js';

/** Files are kept in the database, so that every server sees them and one backup holds everything. */
export class AttachmentStore {
  constructor(private readonly db: Database) {}

  async add(todoId: string, file: File): Promise<Todo | undefined> {
    const name = file.name.replace(/\p{Cc}/gu, '_');
    const attachment = {
      id: newId(),
      todo_id: todoId,
      name,
      type: file.type,
      size: file.size,
      content: Buffer.from(await file.arrayBuffer()),
    };
    return this.#change(todoId, (db) => db.insertInto('attachments').values(attachment).execute());
  }

  async read(id: string): Promise<File | undefined> {
    const row = await this.#find(id).select(['name', 'type', 'content']).executeTakeFirst();
    return row && new File([new Uint8Array(row.content)], row.name, { type: row.type });
  }

  async remove(id: string): Promise<Todo | undefined> {
    const row = await this.#find(id).select('todo_id').executeTakeFirst();
    return (
      row && this.#change(row.todo_id, (db) => db.deleteFrom('attachments').where('id', '=', id).execute())
    );
  }

  #find(id: string) {
    return this.db
      .selectFrom('attachments')
      .innerJoin('todos', 'todos.id', 'todo_id')
      .where('attachments.id', '=', id)
      .where('undo_id', 'is', null);
  }

  async #change(todoId: string, work: (db: Database) => Promise<unknown>): Promise<Todo | undefined> {
    const row = await changingOne(this.db, todoId).executeTakeFirst();
    if (!row) return undefined;
    await work(this.db);
    await noteChange(this.db, todoId);
    return todoOf(this.db, row);
  }
}
