import type { Kysely } from 'kysely';
import type { Todo } from 'todo-contract';

// Only types that SQLite and PostgreSQL share: times are RFC 3339 text, and ids are UUIDv7, which sort by age.

export interface TodoRow {
  id: string;
  list_id: string | null;
  title: string;
  description: string | null;
  /** Title and description, folded by us, since SQLite folds the case of ASCII alone. */
  words: string;
  /** Equal to `version` while `words` is up to date. It falls behind when a server of an older release writes. */
  words_version: number;
  /** What servers of older releases search. */
  search: string;
  priority: Todo['priority'];
  status: Todo['status'];
  due_date: string | null;
  version: number;
  created_at: string;
  updated_at: string;
  /** Set while the todo is deleted: what brings it back. */
  undo_id: string | null;
}

export type Database = Kysely<{
  todos: TodoRow;
  lists: { id: string; name: string };
  attachments: { id: string; todo_id: string; name: string; type: string; size: number; content: Uint8Array };
  /** The changes still to be announced. With no todo, anything may have changed. */
  outbox: { id: string; todo_id: string | null };
}>;
