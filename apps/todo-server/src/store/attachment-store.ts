import type { Todo } from 'todo-contract';
import { v7 as newId } from 'uuid';
import type { Database } from '../database/tables.js';
import type { Changes } from './changes.js';
import { changingOne, todoOf } from './todo-rows.js';

/** Files are kept in the database, so that every server sees them and one backup holds everything. */
export class AttachmentStore {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
  ) {}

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

  #change(todoId: string, work: (db: Database) => Promise<unknown>): Promise<Todo | undefined> {
    return this.changes.write(
      async (db) => {
        const row = await changingOne(db, todoId).executeTakeFirst();
        if (row) await work(db);
        return todoOf(db, row);
      },
      (todo) => todo?.id,
    );
  }
}
