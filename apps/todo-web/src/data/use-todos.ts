import { useQueries, useSuspenseInfiniteQuery } from '@tanstack/react-query';
import type { Todo } from 'todo-contract';
import { useStore } from 'zustand';
import { todos } from './api';
import type { Draft } from './drafts';
import { type Filter, fits } from './filter';
import { usePage } from './page';

const PAGE_SIZE = 50;

const pagesOf = (filter: Filter) =>
  todos.getTodos.infiniteQueryOptions({
    args: (after: string | undefined) => [{ ...filter, after, limit: PAGE_SIZE }],
    initialPageParam: undefined,
    getNextPageParam: (page) => (page.length >= PAGE_SIZE ? page.at(-1)?.id : undefined),
  });

export interface Row {
  todo: Todo;
  draft?: Draft;
  /** It was deleted while it was being edited. */
  isGone?: boolean;
}

interface Rows {
  rows: Row[];
  hasNextPage: boolean;
  isFetchingNextPage: boolean;
  showMore(): Promise<void>;
}

/** A todo that is being edited stays on screen, and up to date, even if it no longer belongs here. */
function useStrayRows(drafts: Draft[]): Row[] {
  const loaded = useQueries({ queries: drafts.map(({ todo }) => todos.getTodo.queryOptions(todo.id)) });
  const rows = drafts.map((draft, index) => {
    const todo = loaded[index]?.data;
    return { todo: todo ?? draft.todo, draft, isGone: todo === null };
  });
  return rows.filter(({ draft, isGone }) => draft.isOpen || isGone);
}

export function useTodos(filter: Filter): Rows {
  const { data, hasNextPage, fetchNextPage, isFetchingNextPage } = useSuspenseInfiniteQuery(pagesOf(filter));
  const drafts = useStore(usePage().drafts.store, ({ byTodo }) => byTodo);
  const listed = data.pages.flat().filter((todo) => fits(todo, filter));
  const strays = useStrayRows(
    Object.values(drafts).filter(({ todo }) => !listed.some(({ id }) => id === todo.id)),
  );

  // While the pages are being refetched, a call for the next one only waits for that.
  async function showMore(): Promise<void> {
    const { data: now } = await fetchNextPage({ cancelRefetch: false });
    if (now?.pages.length === data.pages.length) await fetchNextPage({ cancelRefetch: false });
  }

  const rows = [...strays, ...listed.map((todo) => ({ todo, draft: drafts[todo.id] }))];
  return { rows, hasNextPage, showMore, isFetchingNextPage };
}
