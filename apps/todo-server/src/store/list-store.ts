import type { List } from 'todo-contract';
import { v7 as newId } from 'uuid';
import type { Database } from '../database/tables.js';
import type { Changes } from './changes.js';
import { changing } from './todo-rows.js';

/** A function gives `undefined` where its list does not exist. */
export class ListStore {
  constructor(
    private readonly db: Database,
    private readonly changes: Changes,
  ) {}

  all(): Promise<List[]> {
    return this.db.selectFrom('lists').selectAll().orderBy('id').execute();
  }

  find(id: string): Promise<List | undefined> {
    return this.db.selectFrom('lists').selectAll().where('id', '=', id).executeTakeFirst();
  }

  add(name: string): Promise<List> {
    return this.#write((db) =>
      db.insertInto('lists').values({ id: newId(), name }).returningAll().executeTakeFirstOrThrow(),
    );
  }

  rename(id: string, name: string): Promise<List | undefined> {
    return this.#write((db) =>
      db.updateTable('lists').set({ name }).where('id', '=', id).returningAll().executeTakeFirst(),
    );
  }

  delete(id: string): Promise<List | undefined> {
    return this.#write(async (db) => {
      await changing(db).where('list_id', '=', id).set({ list_id: null }).execute();
      return db.deleteFrom('lists').where('id', '=', id).returningAll().executeTakeFirst();
    });
  }

  #write<Value>(work: (db: Database) => Promise<Value>): Promise<Value> {
    return this.changes.write(work, (list) => (list ? null : undefined));
  }
}
