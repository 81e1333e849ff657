import type { Database } from '../database/tables.js';
import { AttachmentStore } from './attachment-store.js';
import { ListStore } from './list-store.js';
import { TodoStore } from './todo-store.js';

export interface Stores {
  todos: TodoStore;
  lists: ListStore;
  attachments: AttachmentStore;
}

/** To write through them, give a transaction: a write is several statements. */
export const storesOn = (db: Database): Stores => ({
  todos: new TodoStore(db),
  lists: new ListStore(db),
  attachments: new AttachmentStore(db),
});
