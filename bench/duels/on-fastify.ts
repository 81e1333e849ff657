import type { AddressInfo } from 'node:net';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, mutation, query } from '@farcall/shared';
import fastify, { type FastifyInstance } from 'fastify';
import * as z from 'zod';
import { contender } from '../contenders/fastify.ts';
import { NewTodo, store, Todo } from '../contenders/workloads.ts';

const TIMEOUT_MS = 10_000;

async function portOf(app: FastifyInstance): Promise<number> {
  await app.listen({ host: '127.0.0.1', port: 0 });
  return (app.server.address() as AddressInfo).port;
}

export function listing(refined: 'nothing' | 'row' | 'field'): Promise<number> {
  const Row = {
    nothing: Todo,
    row: Todo.refine(({ createdAt, updatedAt }) => createdAt.getTime() <= updatedAt.getTime()),
    field: Todo.extend({ title: Todo.shape.title.refine((title) => !title.startsWith(' ')) }),
  }[refined];
  const api = defineApi('Todos', { getTodos: query({ returns: z.array(Row) }) });
  return portOf(fastify().register(farcall({ services: [implement(api).handlers(store)] })));
}

export function farcallWithHooks(): Promise<number> {
  const service = implement(defineApi('Todos', { addTodo: mutation({ args: [NewTodo], returns: Todo }) }))
    .context<{ token?: string }>()
    .use(async (call, next) => next({ user: call.context.token ?? 'anyone' }))
    .use(async (call, next) => next({ team: call.context.user.length }))
    .handlers(store);
  const plugin = farcall({
    services: [service],
    context: ({ headers }) => ({ token: headers.authorization }),
    limits: { timeoutMs: TIMEOUT_MS },
  });
  return portOf(fastify().register(plugin));
}

export function fastifyWithHooks(): Promise<number> {
  const app = fastify({ handlerTimeout: TIMEOUT_MS });
  for (const name of ['token', 'user', 'team']) app.decorateRequest(name, '');
  app.addHook('onRequest', (request, _reply, done) => {
    request.setDecorator('token', request.headers.authorization);
    done();
  });
  app.addHook('preHandler', async (request) =>
    request.setDecorator('user', request.getDecorator('token') ?? 'anyone'),
  );
  app.addHook('preHandler', async (request) =>
    request.setDecorator('team', request.getDecorator<string>('user').length),
  );
  return portOf(app.register((routes) => contender.mount(routes, {}), { prefix: '/api/Todos' }));
}
