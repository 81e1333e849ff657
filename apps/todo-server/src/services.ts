import { combine, implement, type Live, type Middleware, type Service, type Topic } from '@farcall/server';
import { RpcError } from '@farcall/shared';
import { conflictsOf, listsApi, type TodoChange, todosApi } from 'todo-contract';
import type { Database } from './database/tables.js';
import type { Stores } from './store/stores.js';

interface Parts {
  /** For queries. A mutation finds its own in its context. */
  reading: Stores;
  transaction: Middleware<unknown, { tx: Database }>;
  writing: Middleware<{ tx: Database }, Stores>;
  live: Live<unknown>;
  topic: Topic<TodoChange>;
}

function raise(error: Error): never {
  throw error;
}

const idTaken = (...path: (string | number)[]): Error =>
  new RpcError('InvalidArguments', { issues: [{ path, message: 'This id is in use already' }] });

const reset = (): TodoChange => ({ type: 'reset' });

export function todosService({ reading, transaction, writing, live, topic }: Parts): Service<unknown> {
  const queries = implement(todosApi).part({
    getTodos: (filter) => reading.todos.page(filter),
    getTodo: async (id) => (await reading.todos.find(id)) ?? null,
    countOpen: () => reading.todos.countOpen(),
    getAttachment: async (id, call) =>
      (await reading.attachments.read(id)) ?? raise(call.error('AttachmentNotFound')),
    changes: live.subscribe,
    watchTodos: (call) => topic.subscribe(call, { onStart: reset, onMissed: reset }),
  });

  const mutations = implement(todosApi)
    .use(live.middleware)
    .use(transaction)
    .use(writing)
    .part({
      async addTodo(todo, { context: { todos, lists }, error }) {
        if (todo.listId && !(await lists.hold(todo.listId))) throw error('ListNotFound');
        return (await todos.add(todo)) ?? raise(idTaken(0, 'id'));
      },

      async editTodo(id, version, changes, before, { context: { todos, lists }, error }) {
        if (changes.listId && !(await lists.hold(changes.listId))) throw error('ListNotFound');
        const current = (await todos.hold(id)) ?? raise(error('TodoNotFound', { id }));
        const isSameVersion = current.version === version;
        const isConflict = before
          ? conflictsOf(current, changes, isSameVersion ? { ...current, ...before } : before).length > 0
          : !isSameVersion;
        if (isConflict) return { type: 'Conflict', current };
        return {
          type: 'Updated',
          todo: (await todos.edit(current, changes)) ?? raise(error('TodoNotFound', { id })),
        };
      },

      setStatus: async (id, status, { context, error }) =>
        (await context.todos.setStatus(id, status)) ?? raise(error('TodoNotFound', { id })),

      async deleteTodo(id, { context, error }) {
        if (!(await context.todos.delete(id))) throw error('TodoNotFound', { id });
      },

      clearCompleted: (filter, { context }) => context.todos.clearCompleted(filter),

      async undoDelete(undoId, { context, error }) {
        if (!(await context.todos.undoDelete(undoId))) throw error('NothingToUndo');
      },

      addAttachment: async (id, file, { context, error }) =>
        (await context.attachments.add(id, file)) ?? raise(error('TodoNotFound', { id })),
      removeAttachment: async (id, { context, error }) =>
        (await context.attachments.remove(id)) ?? raise(error('AttachmentNotFound')),
    });

  return combine([queries, mutations]);
}

export function listsService({ reading, transaction, writing, live }: Parts): Service<unknown> {
  const lists = implement(listsApi);
  return combine([
    lists.part({ getLists: () => reading.lists.all() }),
    lists
      .use(live.middleware)
      .use(transaction)
      .use(writing)
      .part({
        addList: async (name, id, { context }) => (await context.lists.add(name, id)) ?? raise(idTaken(1)),
        renameList: async (id, name, { context, error }) =>
          (await context.lists.rename(id, name)) ?? raise(error('ListNotFound')),
        async deleteList(id, { context, error }) {
          if (!(await context.lists.delete(id))) throw error('ListNotFound');
        },
      }),
  ]);
}
