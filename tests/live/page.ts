import { createClient } from '@farcall/client';
import { createQueries, useLive } from '@farcall/client/react-query';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { boardApi } from './contract.js';

const queries = createQueries(createClient(boardApi, { headers: { authorization: location.hash.slice(1) } }));
const client = new QueryClient({ defaultOptions: { queries: { staleTime: Number.POSITIVE_INFINITY } } });

const Board = () => `${useLive(queries.changes)} ${useQuery(queries.cached.queryOptions()).data}`;

createRoot(document.querySelector('output')).render(
  createElement(StrictMode, {}, createElement(QueryClientProvider, { client }, createElement(Board))),
);
Object.assign(globalThis, {
  load: (number) => client.fetchQuery(queries.cached.queryOptions(number)),
  client,
});
