import { matchesSearch, type Todo, type TodoFilter } from 'todo-contract';

export type Filter = Pick<TodoFilter, 'listId' | 'status' | 'search'>;

/** The server's rule, for a todo that a waiting change has added or changed. */
export function fits(todo: Todo, { listId = todo.listId, status = todo.status, search }: Filter): boolean {
  return todo.listId === listId && todo.status === status && matchesSearch(todo, search);
}
