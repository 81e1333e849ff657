import { type QueryKey, useMutationState, useSuspenseInfiniteQuery } from '@tanstack/react-query';
import type { Todo } from 'todo-contract';
import { todos } from './api';
import { type Filter, matches, pagesOf } from './todo-pages';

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
    .filter(
      (todo) =>
        matches(filter, todo) && !deleted.includes(todo.id) && !(isClearing && todo.status === 'done'),
    );
  // The stream may bring a new todo before its call has returned. `context` is the newest id from before the call.
  const adding = added.filter(
    ({ variables, context }) =>
      !shown.some(({ id, title }) => title === variables.title && id > `${context ?? ''}`),
  );

  return { shown, adding: adding.toReversed(), hasNextPage, fetchNextPage, isFetchingNextPage };
}
