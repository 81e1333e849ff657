import type { List } from 'todo-contract';
import { v7 as newId } from 'uuid';
import type { Database } from '../database/tables.js';
import { noteChange } from './changes.js';
import { changing } from './todo-rows.js';

/** A function gives `undefined` where its list does not exist. */
export class ListStore {
  constructor(private readonly db: Database) {}

  all(): Promise<List[]> {
    return this.db.selectFrom('lists').selectAll().orderBy('id').execute();
  }

  /** Finds a list, and keeps it from being deleted until the transaction ends. An update does that on both databases. */
  hold(id: string): Promise<List | undefined> {
    return this.db
      .updateTable('lists')
      .set((row) => ({ name: row.ref('name') }))
      .where('id', '=', id)
      .returningAll()
      .executeTakeFirst();
  }

  /** Gives `undefined` if the id is in use. */
  async add(name: string, id = newId()): Promise<List | undefined> {
    await noteChange(this.db, null);
    return this.db
      .insertInto('lists')
      .values({ id: id.toLowerCase(), name })
      .onConflict((conflict) => conflict.column('id').doNothing())
      .returningAll()
      .executeTakeFirst();
  }

  async rename(id: string, name: string): Promise<List | undefined> {
    await noteChange(this.db, null);
    return this.db.updateTable('lists').set({ name }).where('id', '=', id).returningAll().executeTakeFirst();
  }

  async delete(id: string): Promise<List | undefined> {
    // Held first, so that the todos which are being added to it move too.
    if (!(await this.hold(id))) return undefined;
    await noteChange(this.db, null);
    await changing(this.db).where('list_id', '=', id).set({ list_id: null }).execute();
    return this.db.deleteFrom('lists').where('id', '=', id).returningAll().executeTakeFirst();
  }
}
