import { batchTransport, createClient } from '@farcall/client';
import { undiciTransport } from '@farcall/client/undici';
import { webSocketTransport } from '@farcall/client/websocket';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { farcallWebSocket } from '@farcall/server/websocket';
import { defineApi, mutation, query } from '@farcall/shared';
import websocket from '@fastify/websocket';
import { WebSocket } from 'ws';
import type { Contender } from './contender.ts';
import { more, NewTodo, Stored, store, Todo, Todos } from './workloads.ts';

const functions = {
  addTodo: mutation({ args: [NewTodo], returns: Todo }),
  getTodos: query({ returns: Todos }),
  importTodos: mutation({ args: [Todos], returns: Stored }),
};

export const contender: Contender = {
  links: ['plain', 'batched', 'WebSocket', 'undici'],

  async mount(app, { moreFunctions = 0, link }) {
    const others = more(moreFunctions, (input, returns) => mutation({ args: [input], returns }));
    const builder = implement(defineApi('Todos', { ...others, ...functions }));
    const handlers = Object.fromEntries(Object.keys(others).map((name) => [name, store.addTodo]));
    const services = [builder.handlers({ ...handlers, ...store })];
    if (link === 'WebSocket') await app.register(websocket).register(farcallWebSocket({ services }));
    else await app.register(farcall({ services, batch: link === 'batched' }));
  },

  connect(baseUrl, link, fetch) {
    const api = defineApi('Todos', functions);
    if (link === 'plain') return createClient(api, { baseUrl, fetch });
    if (link === 'undici') return createClient(api, { transport: undiciTransport({ baseUrl }) });
    if (link === 'batched') return createClient(api, { transport: batchTransport({ baseUrl, fetch }) });
    const transport = webSocketTransport({ baseUrl, WebSocket });
    return { ...createClient(api, { transport }), close: () => transport.close() };
  },
};
