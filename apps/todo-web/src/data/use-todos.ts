import { type QueryKey, useMutationState, useSuspenseInfiniteQuery } from '@tanstack/react-query';
import type { Todo, TodoFilter } from 'todo-contract';
import { todos } from './api';

export type Filter = Pick<TodoFilter, 'listId' | 'status' | 'search'>;

const PAGE_SIZE = 50;

const pagesOf = (filter: Filter) =>
  todos.getTodos.infiniteQueryOptions({
    args: (after: string | undefined) => [{ ...filter, after, limit: PAGE_SIZE }],
    initialPageParam: undefined,
    getNextPageParam: (page) => (page.length >= PAGE_SIZE ? page.at(-1)?.id : undefined),
  });

/** The variables of the calls of one mutation that are under way. */
function usePending<Variables>({
  mutationKey,
}: {
  mutationKey: QueryKey;
  mutationFn(variables: Variables, ...rest: never[]): unknown;
}) {
  return useMutationState({
    filters: { mutationKey, status: 'pending' },
    select: ({ mutationId, state }) => ({
      key: mutationId,
      variables: state.variables as Variables,
      context: state.context,
    }),
  });
}

/**
 * The todos to show. Changes that are under way are laid over the server's state and never written into it, so one
 * that fails rolls back by itself.
 */
export function useTodos(filter: Filter) {
  const { data, hasNextPage, fetchNextPage, isFetchingNextPage } = useSuspenseInfiniteQuery(pagesOf(filter));
  const statuses = new Map(usePending(todos.setStatus.mutationOptions()).map(({ variables }) => variables));
  const deleted = usePending(todos.deleteTodo.mutationOptions()).map(({ variables }) => variables);
  const isClearing = usePending(todos.clearCompleted.mutationOptions()).length > 0;
  const added = usePending(todos.addTodo.mutationOptions());

  const shown: Todo[] = data.pages
    .flat()
    .map((todo) => ({ ...todo, status: statuses.get(todo.id) ?? todo.status }))
    .filter(({ status }) => status === (filter.status ?? status) && !(isClearing && status === 'done'))
    .filter(({ id }) => !deleted.includes(id));
  // A new todo may be loaded before its call has returned. `context` is the newest id from before the call.
  const adding = added.filter(
    ({ variables, context }) =>
      !shown.some(({ id, title }) => title === variables.title && id > `${context ?? ''}`),
  );

  // While the pages are being refetched, a call for the next one only waits for that.
  const showMore = async (): Promise<void> => {
    const { data: now } = await fetchNextPage({ cancelRefetch: false });
    if (now?.pages.length === data.pages.length) await fetchNextPage({ cancelRefetch: false });
  };

  return { shown, adding: adding.toReversed(), hasNextPage, showMore, isFetchingNextPage };
}
