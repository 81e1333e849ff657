import { relative, sep } from 'node:path';
import { farcall } from '@farcall/server/fastify';
import { describeContract } from '@farcall/server/internal';
import type { Api } from '@farcall/shared';
import cors from '@fastify/cors';
import fastify from 'fastify';
import { loadExportedApis } from '../support/load-apis.js';
import { mockService } from '../support/mock-service.js';
import { reasonOf, UsageError } from '../support/usage-error.js';
import type { Command } from './command.js';

/** A front end's dev server is on another port, and so another origin. */
const LOCAL_ORIGINS = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/;

/** A page on another origin can read only the headers that are named to it. */
function boundHeadersOf(apis: readonly Api[]): string[] {
  const functions = describeContract(apis).apis.flatMap((api) => api.functions);
  return [...new Set(functions.flatMap(({ rest }) => Object.keys(rest?.response?.headers ?? {})))];
}

export const mock: Command = {
  usage: '[--port 3000] [--seed 1]',
  summary: 'Serves the APIs on 127.0.0.1 with made-up answers, and their docs.',
  options: { port: { type: 'string' }, seed: { type: 'string' } },
  async run(module, { port = '3000', seed = '1' }) {
    const exported = await loadExportedApis(module);
    const apis = [...exported.keys()];
    const from = `./${relative('.', module).replaceAll(sep, '/')}`;
    const docs = { contractImport: (api: Api) => ({ name: exported.get(api) as string, from }) };
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw new UsageError(`--port must be from 0 to 65535, not "${port}".`);
    const app = fastify();
    await app.register(cors, {
      origin: LOCAL_ORIGINS,
      credentials: true,
      exposedHeaders: boundHeadersOf(apis),
      methods: 'GET,HEAD,POST,PUT,PATCH,DELETE',
    });
    await app.register(farcall({ services: apis.map((api) => mockService(api, seed)), docs, batch: true }));
    const address = await app.listen({ host: '127.0.0.1', port: Number(port) }).catch((error: unknown) => {
      throw new UsageError(`Port ${port} cannot be used (${reasonOf(error)}). Choose another with --port.`);
    });
    console.log(`Mock of ${apis.map((api) => api.name).join(', ')} at ${address}\nDocs at ${address}/docs`);
    return 'serving';
  },
};
