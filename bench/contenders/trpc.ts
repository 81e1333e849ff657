import websocket from '@fastify/websocket';
import { createTRPCClient, createWSClient, httpBatchLink, httpLink, wsLink } from '@trpc/client';
import { initTRPC } from '@trpc/server';
import { fastifyTRPCPlugin } from '@trpc/server/adapters/fastify';
import superjson from 'superjson';
import { WebSocket } from 'ws';
import type { Contender, Setup } from './contender.ts';
import { more, NewTodo, Stored, store, Todo, Todos } from './workloads.ts';

function routerFor({ moreFunctions = 0 }: Setup) {
  const t = initTRPC.create({ transformer: superjson });
  const addTodo = (input: typeof NewTodo, output: typeof Todo) =>
    t.procedure
      .input(input)
      .output(output)
      .mutation(({ input }) => store.addTodo(input));
  return t.router({
    ...more(moreFunctions, addTodo),
    addTodo: addTodo(NewTodo, Todo),
    getTodos: t.procedure.output(Todos).query(() => store.getTodos()),
    importTodos: t.procedure
      .input(Todos)
      .output(Stored)
      .mutation(({ input }) => store.importTodos(input)),
  });
}

export const contender: Contender = {
  links: ['plain', 'batched', 'WebSocket'],

  async mount(app, setup) {
    const useWSS = setup.link === 'WebSocket';
    if (useWSS) await app.register(websocket);
    await app.register(fastifyTRPCPlugin, {
      prefix: '/trpc',
      useWSS,
      trpcOptions: { router: routerFor(setup) },
    });
  },

  connect(baseUrl, link, fetch) {
    const url = `${baseUrl}/trpc`;
    const socket =
      link === 'WebSocket'
        ? // tRPC names the browser's WebSocket, which that of `ws` stands in for.
          createWSClient({ url: url.replace('http', 'ws'), WebSocket: WebSocket as never })
        : undefined;
    const overHttp = link === 'batched' ? httpBatchLink : httpLink;
    const client = createTRPCClient<ReturnType<typeof routerFor>>({
      links: [
        socket
          ? wsLink({ client: socket, transformer: superjson })
          : // tRPC declares a `fetch` type of its own.
            overHttp({ url, fetch: fetch as never, transformer: superjson }),
      ],
    });
    return {
      addTodo: (todo) => client.addTodo.mutate(todo),
      getTodos: () => client.getTodos.query(),
      importTodos: (todos) => client.importTodos.mutate(todos),
      close: () => void socket?.close(),
    };
  },
};
