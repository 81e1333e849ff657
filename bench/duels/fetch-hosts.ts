import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { NewTodo, store, Todo } from '../contenders/workloads.ts';

const PATH = '/api/Todos/addTodo';
const hostname = '127.0.0.1';

declare const Bun: { serve(options: object): { port: number } };

async function portOf(server: Pick<Server, 'address'> & NodeJS.EventEmitter): Promise<number> {
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

async function farcallHandler(): Promise<(request: Request) => Promise<Response>> {
  const { implement } = await import('@farcall/server');
  const { fetchHandler } = await import('@farcall/server/fetch');
  const { defineApi, mutation } = await import('@farcall/shared');
  const api = defineApi('Todos', { addTodo: mutation({ args: [NewTodo], returns: Todo }) });
  return fetchHandler({ services: [implement(api).handlers(store)] });
}

export async function farcallOnNode(): Promise<number> {
  const { serve } = await import('@hono/node-server');
  return portOf(serve({ fetch: await farcallHandler(), hostname, port: 0 }));
}

/** Hono's validator covers the request. The result is parsed by hand, so that both sides check the same. */
export async function hono(): Promise<number> {
  const [{ serve }, { zValidator }, { Hono }] = await Promise.all([
    import('@hono/node-server'),
    import('@hono/zod-validator'),
    import('hono'),
  ]);
  const app = new Hono().post(PATH, zValidator('json', NewTodo), async (context) =>
    context.json(Todo.parse(await store.addTodo(context.req.valid('json')))),
  );
  return portOf(serve({ fetch: app.fetch, hostname, port: 0 }));
}

/** The limit: it reads nothing, and sends the same bytes each time. */
export async function constant(): Promise<number> {
  const body = JSON.stringify(await store.addTodo({ title: 'Buy milk', priority: 'high' }));
  const server = createServer((_request, response) =>
    response.setHeader('content-type', 'application/json').end(body),
  );
  return portOf(server.listen(0, hostname));
}

export const farcallOnBun = async (): Promise<number> =>
  Bun.serve({ fetch: await farcallHandler(), hostname, port: 0 }).port;

export async function elysia(): Promise<number> {
  const { Elysia } = await import('elysia');
  const app = new Elysia().post(PATH, ({ body }) => store.addTodo(body), { body: NewTodo, response: Todo });
  return app.listen({ hostname, port: 0 }).server?.port ?? 0;
}
