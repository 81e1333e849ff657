// Serves the conformance service on whatever runs this file: serve.js fastify|fetch
import { fetchHandler } from '@farcall/server/fetch';
import { options } from './service.js';

const hostname = '127.0.0.1';
const announce = ({ port }) => console.log(`http://${hostname}:${port}`);

if (process.argv.at(-1) === 'fastify') {
  const [{ default: fastify }, { farcall }] = await Promise.all([
    import('fastify'),
    import('@farcall/server/fastify'),
  ]);
  const app = fastify({ logger: { level: 'silent' } }).register(farcall(options));
  console.log(await app.listen({ host: hostname, port: 0 }));
} else {
  const fetch = fetchHandler(options);
  if (globalThis.Bun) announce(globalThis.Bun.serve({ fetch, hostname, port: 0 }));
  else if (globalThis.Deno) globalThis.Deno.serve({ hostname, port: 0, onListen: announce }, fetch);
  else (await import('@hono/node-server')).serve({ fetch, hostname, port: 0 }, announce);
}
