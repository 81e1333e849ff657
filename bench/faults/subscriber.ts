import type { Client } from '@farcall/client';
import type { Todo, todosApi } from 'todo-contract';

type Todos = Client<typeof todosApi>;

export async function allTodos(todos: Todos): Promise<Todo[]> {
  const all: Todo[] = [];
  while (true) {
    const page = await todos.getTodos({ limit: 1000, after: all.at(-1)?.id });
    all.push(...page);
    if (page.length < 1000) return all;
  }
}

/** Keeps a copy of the todos from the stream alone, and loads them afresh only when the stream says to. */
export class Subscriber {
  readonly state = new Map<string, Todo>();
  reconnects = 0;
  /** The first is the one that every stream starts with. */
  resets = 0;
  readonly #stop = new AbortController();
  readonly #ended: Promise<unknown>;

  constructor(todos: Todos) {
    this.#ended = this.#follow(todos).catch((error: unknown) =>
      this.#stop.signal.aborted ? undefined : error,
    );
  }

  async #follow(todos: Todos): Promise<Error> {
    const onConnectionChange = (state: string): void => {
      if (state === 'live' && this.resets) this.reconnects++;
    };
    const options = { signal: this.#stop.signal, reconnects: 100, onConnectionChange };
    for await (const change of todos.watchTodos.with(options)()) {
      if (change.type === 'changed') this.state.set(change.todo.id, change.todo);
      else if (change.type === 'deleted') this.state.delete(change.id);
      else {
        this.state.clear();
        for (const todo of await allTodos(todos)) this.state.set(todo.id, todo);
        this.resets++;
      }
    }
    return new Error('The stream ended.');
  }

  /** Rejects if the stream had failed or ended. */
  async close(): Promise<void> {
    this.#stop.abort();
    const failure = await this.#ended;
    if (failure) throw failure;
  }
}
