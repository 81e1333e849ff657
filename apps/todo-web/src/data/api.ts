import { createClient, retry } from '@farcall/client';
import { createQueries } from '@farcall/client/react-query';
import { QueryClient } from '@tanstack/react-query';
import { listsApi, todosApi } from 'todo-contract';

const options = { middleware: [retry({ attempts: 4 })] };

export const todosClient = createClient(todosApi, options);
export const todos = createQueries(todosClient);
export const lists = createQueries(createClient(listsApi, options));

// `retry()` knows which calls are safe to repeat, and the stream says when something is stale.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { retry: false, staleTime: 30_000, networkMode: 'always' },
    mutations: { networkMode: 'always' },
  },
});
