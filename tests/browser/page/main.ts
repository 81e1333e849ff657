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

function Answer({ startOver }) {
  const reduce = (text, token) => `${text} ${token}`;
  const { status, data, restart } = useStream({
    ...queries.tokens.streamOptions(),
    initial: ':',
    reduce,
    startOver,
  });
  globalThis.restart = restart;
  return status + data;
}

const root = createRoot(document.querySelector('output'));
const show = (prefix) =>
  root.render(createElement(StrictMode, {}, prefix && createElement(Live, { prefix })));
const showAnswer = (startOver) => root.render(createElement(Answer, { startOver }));
Object.assign(globalThis, { clients, show, showAnswer, queries, queryClient: new QueryClient() });
