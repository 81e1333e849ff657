import { Readable } from 'node:stream';
import type { Service } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import fastify, { type FastifyInstance } from 'fastify';

/** For a host that reads the body before your code runs and keeps it as `rawBody`, as Cloud Functions does. */
export function appBehindParser(services: Service<unknown>[]): FastifyInstance {
  const app = fastify();
  app.addHook('preParsing', async ({ raw }, _reply, payload) =>
    'rawBody' in raw ? Readable.from([raw.rawBody]) : payload,
  );
  return app.register(farcall({ services }));
}
