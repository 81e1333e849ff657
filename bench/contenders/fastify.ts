import type { Contender } from './contender.ts';
import { type NewTodo, type Stored, store, type Todo } from './workloads.ts';

const object = (properties: Record<string, object>, optional?: string): object => ({
  type: 'object',
  properties,
  required: Object.keys(properties).filter((key) => key !== optional),
  additionalProperties: false,
});

const title = { type: 'string', minLength: 1, maxLength: 200 };
const priority = { type: 'string', enum: ['low', 'normal', 'high'] };
const date = { type: 'string', format: 'date-time' };
const todo = (): object =>
  object(
    {
      id: { type: 'string', format: 'uuid' },
      title,
      description: { type: 'string' },
      priority,
      done: { type: 'boolean' },
      position: { type: 'integer' },
      createdAt: date,
      updatedAt: date,
    },
    'description',
  );
const todos = { type: 'array', items: todo() };
const stored = object({ count: { type: 'integer' }, newest: date });

/** JSON schemas leave dates as text, so hand-written code turns them back, in place. */
function withDates(row: Todo): Todo {
  row.createdAt = new Date(row.createdAt);
  row.updatedAt = new Date(row.updatedAt);
  return row;
}

export const contender: Contender = {
  links: ['plain'],

  async mount(app, { moreFunctions = 0 }) {
    for (const name of [...Array.from({ length: moreFunctions }, (_, index) => `more${index}`), 'addTodo']) {
      const schema = { body: object({ title, priority }), response: { 200: todo() } };
      app.post<{ Body: NewTodo }>(`/${name}`, { schema }, ({ body }) => store.addTodo(body));
    }
    app.get('/getTodos', { schema: { response: { 200: todos } } }, () => store.getTodos());
    app.post<{ Body: Todo[] }>(
      '/importTodos',
      { schema: { body: todos, response: { 200: stored } } },
      ({ body }) => store.importTodos(body.map(withDates)),
    );
  },

  connect(baseUrl, _link, fetch) {
    async function send<Value>(name: string, body?: unknown): Promise<Value> {
      const headers = { 'content-type': 'application/json' };
      const init = body ? { method: 'POST', headers, body: JSON.stringify(body) } : undefined;
      const response = await fetch(`${baseUrl}/${name}`, init);
      if (!response.ok) throw new Error(`${name} answered ${response.status}`);
      return (await response.json()) as Value;
    }
    return {
      addTodo: async (added) => withDates(await send('addTodo', added)),
      getTodos: async () => (await send<Todo[]>('getTodos')).map(withDates),
      async importTodos(rows) {
        const { count, newest } = await send<Stored>('importTodos', rows);
        return { count, newest: new Date(newest) };
      },
    };
  },
};
