import { batchTransport, createClient } from '@farcall/client';
import { portTransport } from '@farcall/client/port';
import { createQueries, useStream } from '@farcall/client/react-query';
import { webSocketTransport } from '@farcall/client/websocket';
import { QueryClient } from '@tanstack/react-query';
import { createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { pageApi } from './contract.js';

const clients = {
  http: createClient(pageApi),
  batch: createClient(pageApi, { transport: batchTransport() }),
  socket: createClient(pageApi, { transport: webSocketTransport() }),
  worker: createClient(pageApi, { transport: portTransport(new Worker('/worker.js', { type: 'module' })) }),
};
const queries = createQueries(clients.http);

function Live({ prefix }) {
  const { status, data } = useStream(queries.count.streamOptions(prefix));
  return `${status} ${data}`;
}

const root = createRoot(document.querySelector('output'));
const show = (prefix) =>
  root.render(createElement(StrictMode, {}, prefix && createElement(Live, { prefix })));
Object.assign(globalThis, { clients, show, queries, queryClient: new QueryClient() });
