import * as z from 'zod';

export const Todo = z.object({
  id: z.uuid(),
  title: z.string().min(1).max(200),
  description: z.string().optional(),
  priority: z.enum(['low', 'normal', 'high']),
  done: z.boolean(),
  position: z.int(),
  createdAt: z.date(),
  updatedAt: z.date(),
});
export const Todos = z.array(Todo);
export const NewTodo = Todo.pick({ title: true, priority: true });
export const Stored = z.object({ count: z.int(), newest: z.date() });

export type Todo = z.output<typeof Todo>;
export type NewTodo = z.output<typeof NewTodo>;
export type Stored = z.output<typeof Stored>;

const HOUR_MS = 3_600_000;
const START_MS = Date.UTC(2026, 0, 1, 9, 30, 15, 250);

export function makeTodos(count: number): Todo[] {
  return Array.from({ length: count }, (_, index) => ({
    id: `6f1c2a9e-4b7d-4c3a-9e21-${index.toString(16).padStart(12, '0')}`,
    title: `Todo number ${index}`,
    description: `What there is to say about todo ${index}`,
    priority: (['low', 'normal', 'high'] as const)[index % 3] ?? 'normal',
    done: index % 2 === 0,
    position: index,
    createdAt: new Date(START_MS + index * 7 * HOUR_MS),
    updatedAt: new Date(START_MS + index * 9 * HOUR_MS + index),
  }));
}

const listed = makeTodos(100);

/** The functions that every contender serves, and every client calls. */
export interface Functions {
  addTodo(todo: NewTodo): Promise<Todo>;
  getTodos(): Promise<Todo[]>;
  importTodos(todos: Todo[]): Promise<Stored>;
}

export const store: Functions = {
  addTodo: async ({ title, priority }) => ({ ...(listed[0] as Todo), title, priority }),
  getTodos: async () => listed,
  importTodos: async (todos) => ({
    count: todos.length,
    newest: new Date(todos.reduce((newest, todo) => Math.max(newest, todo.updatedAt.getTime()), 0)),
  }),
};

export type Workload = (functions: Functions) => Promise<unknown>;

const imported = makeTodos(1000);

export const workloads = {
  small: (functions) => functions.addTodo({ title: 'Buy milk', priority: 'high' }),
  list: (functions) => functions.getTodos(),
  bulk: (functions) => functions.importTodos(imported),
} satisfies Record<string, Workload>;

/** Makes `count` more functions, named `more0` and so on, each from schemas of its own. */
export function more<Made>(
  count: number,
  make: (input: typeof NewTodo, output: typeof Todo) => Made,
): Record<string, Made> {
  const made = Array.from({ length: count }, (_, index) => [
    `more${index}`,
    make(NewTodo.extend({}), Todo.extend({})),
  ]);
  return Object.fromEntries(made);
}
