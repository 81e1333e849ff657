import type { Topic } from '@farcall/server';
import type { TodoChange } from 'todo-contract';
import { v7 as newId } from 'uuid';
import type { Database } from '../database/tables.js';
import { todosOf } from './todo-rows.js';

const SWEEP_MS = 1000;
const PAGE = 200;

/** Notes a write, in its transaction. `todoId` is `null` where more than one todo may have changed. */
export async function noteChange(tx: Database, todoId: string | null): Promise<void> {
  await tx.insertInto('outbox').values({ id: newId(), todo_id: todoId }).execute();
}

/**
 * Announces every write. A note of it goes into the write's own transaction and is only removed once it has been
 * published, so neither a crash nor a broker that is down loses an event.
 */
export class Changes {
  #relaying: Promise<void> | undefined;
  #again = false;
  #failing = false;
  readonly #sweep = setInterval(() => this.relay(), SWEEP_MS);

  constructor(
    private readonly db: Database,
    private readonly topic: Topic<TodoChange>,
    private readonly onFault: (error: unknown) => void,
  ) {}

  async close(): Promise<void> {
    clearInterval(this.#sweep);
    await this.#relaying;
  }

  /** Publishes what has been noted, without waiting for the next sweep. */
  relay(): void {
    this.#again = true;
    this.#relaying ??= this.#drain();
  }

  async #drain(): Promise<void> {
    try {
      while (this.#again) {
        this.#again = false;
        await this.#publishPage();
      }
      this.#failing = false;
    } catch (error) {
      // Said once for each outage. The next sweep tries again.
      if (!this.#failing) this.onFault(error);
      this.#failing = true;
    }
    this.#relaying = undefined;
  }

  async #publishPage(): Promise<void> {
    const { db, topic } = this;
    const notes = await db.selectFrom('outbox').selectAll().orderBy('id').limit(PAGE).execute();
    if (!notes.length) return;
    const ids = notes.flatMap(({ todo_id }) => todo_id ?? []);
    const rows = ids.length ? await db.selectFrom('todos').selectAll().where('id', 'in', ids).execute() : [];
    for (const [index, todo] of (await todosOf(db, rows)).entries()) {
      await topic.publish(
        rows[index]?.undo_id
          ? { type: 'deleted', id: todo.id, version: todo.version }
          : { type: 'changed', todo },
      );
    }
    if (ids.length < notes.length) await topic.publish({ type: 'reset' });
    await db
      .deleteFrom('outbox')
      .where(
        'id',
        'in',
        notes.map(({ id }) => id),
      )
      .execute();
    this.#again ||= notes.length === PAGE;
  }
}
