import { createClients, retry } from '@farcall/client';
import { createQueries } from '@farcall/client/react-query';
import { MutationCache, QueryClient } from '@tanstack/react-query';
import { listsApi, todosApi } from 'todo-contract';

export const clients = createClients(
  { todos: todosApi, lists: listsApi },
  { middleware: [retry({ attempts: 4 })] },
);
export const { todos, lists } = createQueries(clients);

export const queryClient: QueryClient = new QueryClient({
  // `retry()` knows which calls are safe to repeat, and the server says when something is stale.
  defaultOptions: {
    queries: { retry: false, staleTime: 30_000, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
  // A mutation stays pending until what it invalidated is loaded, so its optimistic state gives way to the real one.
  mutationCache: new MutationCache({
    onSuccess: () => queryClient.refetchQueries({ fetchStatus: 'fetching' }, { cancelRefetch: false }),
  }),
});
