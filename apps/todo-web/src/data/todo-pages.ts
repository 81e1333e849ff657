import type { InfiniteData } from '@tanstack/react-query';
import type { Todo, TodoFilter } from 'todo-contract';
import { queryClient, todos } from './api';

export type Filter = Pick<TodoFilter, 'listId' | 'status' | 'search'>;

const PAGE_SIZE = 50;

export const pagesOf = (filter: Filter) => ({
  ...todos.getTodos.infiniteQueryOptions({
    args: (after: string | undefined) => [{ ...filter, after, limit: PAGE_SIZE }],
    initialPageParam: undefined,
    getNextPageParam: (page) => (page.length >= PAGE_SIZE ? page.at(-1)?.id : undefined),
  }),
  meta: { filter },
});

export function matches({ listId, status, search = '' }: Filter, todo: Todo): boolean {
  const text = `${todo.title}\n${todo.description ?? ''}`.toLowerCase();
  return (
    (listId === undefined || listId === todo.listId) &&
    (!status || status === todo.status) &&
    text.includes(search.toLowerCase())
  );
}

/** The highest version heard of each todo. Changes can come late, and twice. */
const newest = new Map<string, number>();

/** Puts a todo's new state into every list that is loaded. With no `todo`, takes it out. */
export function store(id: string, version: number, todo?: Todo): void {
  if (version <= (newest.get(id) ?? 0)) return;
  newest.set(id, version);
  for (const query of queryClient.getQueryCache().findAll({ queryKey: todos.getTodos.queryKey() })) {
    const { queryKey, state, meta } = query;
    const data = state.data as InfiniteData<Todo[]> | undefined;
    const pages =
      data &&
      withTodo(data.pages, id, version, todo && matches(meta?.filter as Filter, todo) ? todo : undefined);
    if (data && pages) queryClient.setQueryData(queryKey, { ...data, pages });
    // An answer that is on its way may be older than this change.
    if (state.fetchStatus === 'fetching') {
      const refetch = () =>
        queryClient.invalidateQueries({ queryKey, exact: true }, { cancelRefetch: false });
      query.promise?.then(refetch, () => {});
    } else if (!pages || state.isInvalidated) void queryClient.invalidateQueries({ queryKey, exact: true });
  }
}

export const storeTodo = (todo: Todo): void => store(todo.id, todo.version, todo);

/** Gives `undefined` where only the server can tell: a full last page that got shorter would look like the end. */
function withTodo(
  pages: Todo[][],
  id: string,
  version: number,
  todo: Todo | undefined,
): Todo[][] | undefined {
  if (pages.flat().some((each) => each.id === id && each.version > version)) return pages;
  const last = pages.at(-1) ?? [];
  const isComplete = last.length < PAGE_SIZE;
  const index = pages.findIndex((page) => page.some((each) => each.id <= id));
  const target = index < 0 && isComplete ? pages.length - 1 : index;
  const changed = pages.map((page, at) => {
    const others = page.filter((each) => each.id !== id);
    return todo && at === target ? [...others, todo].sort((a, b) => (a.id < b.id ? 1 : -1)) : others;
  });
  return isComplete || (changed.at(-1)?.length ?? 0) >= PAGE_SIZE ? changed : undefined;
}
