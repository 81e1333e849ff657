import websocket from '@fastify/websocket';
import { createORPCClient } from '@orpc/client';
import { RPCLink } from '@orpc/client/fetch';
import { BatchLinkPlugin } from '@orpc/client/plugins';
import { RPCLink as WebSocketLink } from '@orpc/client/websocket';
import { os, type RouterClient } from '@orpc/server';
import { RPCHandler } from '@orpc/server/fastify';
import { BatchHandlerPlugin } from '@orpc/server/plugins';
import { RPCHandler as WebSocketHandler } from '@orpc/server/ws';
import { WebSocket } from 'ws';
import type { Contender, Setup } from './contender.ts';
import { more, NewTodo, Stored, store, Todo, Todos } from './workloads.ts';

function routerFor({ moreFunctions = 0 }: Setup) {
  const addTodo = (input: typeof NewTodo, output: typeof Todo) =>
    os
      .input(input)
      .output(output)
      .handler(({ input }) => store.addTodo(input));
  return {
    ...more(moreFunctions, addTodo),
    addTodo: addTodo(NewTodo, Todo),
    getTodos: os.output(Todos).handler(() => store.getTodos()),
    importTodos: os
      .input(Todos)
      .output(Stored)
      .handler(({ input }) => store.importTodos(input)),
  };
}

type Client = RouterClient<ReturnType<typeof routerFor>>;

// oRPC's batches hold 10 calls by default. Here they are as large as those of the others.
const maxSize = 100;

export const contender: Contender = {
  links: ['plain', 'batched', 'WebSocket'],

  async mount(app, setup) {
    const router = routerFor(setup);
    if (setup.link === 'WebSocket') {
      const handler = new WebSocketHandler(router);
      await app.register(websocket);
      app.get('/rpc', { websocket: true }, (socket) => handler.upgrade(socket));
      return;
    }
    const plugins = setup.link === 'batched' ? [new BatchHandlerPlugin({ maxSize })] : [];
    const handler = new RPCHandler(router, { plugins });
    app.addContentTypeParser('*', (_request, _payload, done) => done(null, undefined));
    app.all('/rpc/*', async (request, reply) => {
      const { matched } = await handler.handle(request, reply, { prefix: '/rpc', context: {} });
      if (!matched) reply.code(404).send('Not found');
    });
  },

  connect(baseUrl, link, fetch) {
    const url = `${baseUrl}/rpc`;
    const socket = link === 'WebSocket' ? new WebSocket(url.replace('http', 'ws')) : undefined;
    const groups = [{ condition: () => true, context: {} }] as const;
    const plugins = link === 'batched' ? [new BatchLinkPlugin({ groups, maxSize })] : [];
    const client = createORPCClient<Client>(
      socket
        ? // oRPC names the browser's WebSocket, which that of `ws` stands in for.
          new WebSocketLink({ websocket: socket as never })
        : new RPCLink({ url, plugins, fetch: (request, init) => fetch(request, init) }),
    );
    return {
      addTodo: (todo) => client.addTodo(todo),
      getTodos: () => client.getTodos(),
      importTodos: (todos) => client.importTodos(todos),
      close: () => socket?.close(),
    };
  },
};
