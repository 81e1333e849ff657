import { implement, type Service, type Topic } from '@farcall/server';
import { listsApi, type TodoChange, todosApi } from 'todo-contract';
import type { AttachmentStore } from './store/attachment-store.js';
import type { ListStore } from './store/list-store.js';
import type { TodoStore } from './store/todo-store.js';

interface Stores {
  todos: TodoStore;
  lists: ListStore;
  attachments: AttachmentStore;
  topic: Topic<TodoChange>;
}

function raise(error: Error): never {
  throw error;
}

const reset = (): TodoChange => ({ type: 'reset' });

export function todosService({ todos, lists, attachments, topic }: Stores): Service<unknown> {
  return implement(todosApi).handlers({
    getTodos: (filter) => todos.page(filter),
    countOpen: () => todos.countOpen(),

    async addTodo(todo, call) {
      if (todo.listId && !(await lists.find(todo.listId))) throw call.error('ListNotFound');
      return todos.add(todo);
    },

    async editTodo(id, version, changes, call) {
      if (changes.listId && !(await lists.find(changes.listId))) throw call.error('ListNotFound');
      const base = await todos.find(id);
      const todo = base?.version === version && (await todos.edit(base, changes));
      if (todo) return { type: 'Updated', todo };
      return {
        type: 'Conflict',
        current: (await todos.find(id)) ?? raise(call.error('TodoNotFound', { id })),
      };
    },

    setStatus: async (id, status, call) =>
      (await todos.setStatus(id, status)) ?? raise(call.error('TodoNotFound', { id })),

    async deleteTodo(id, call) {
      if (!(await todos.delete(id))) throw call.error('TodoNotFound', { id });
    },

    clearCompleted: (filter) => todos.clearCompleted(filter),

    async undoDelete(undoId, call) {
      if (!(await todos.undoDelete(undoId))) throw call.error('NothingToUndo');
    },

    addAttachment: async (id, file, call) =>
      (await attachments.add(id, file)) ?? raise(call.error('TodoNotFound', { id })),
    getAttachment: async (id, call) =>
      (await attachments.read(id)) ?? raise(call.error('AttachmentNotFound')),
    removeAttachment: async (id, call) =>
      (await attachments.remove(id)) ?? raise(call.error('AttachmentNotFound')),

    watchTodos: (call) => topic.subscribe(call, { onStart: reset, onMissed: reset }),
  });
}

export function listsService({ lists }: Stores): Service<unknown> {
  return implement(listsApi).handlers({
    getLists: () => lists.all(),
    addList: (name) => lists.add(name),
    renameList: async (id, name, call) => (await lists.rename(id, name)) ?? raise(call.error('ListNotFound')),
    async deleteList(id, call) {
      if (!(await lists.delete(id))) throw call.error('ListNotFound');
    },
  });
}
