// Uses each optional peer once: peers.js <Redis URL>
import { createClient, httpTransport } from '@farcall/client';
import { msgpack } from '@farcall/client/msgpack';
import { tracing as clientTracing } from '@farcall/client/opentelemetry';
import { createQueries, useLive } from '@farcall/client/react-query';
import { undiciTransport } from '@farcall/client/undici';
import { webSocketTransport } from '@farcall/client/websocket';
import { createTopic, implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { farcallMcp } from '@farcall/server/mcp';
import { msgpack as servedMsgpack } from '@farcall/server/msgpack';
import { tracing } from '@farcall/server/opentelemetry';
import { redisBroker, redisIdempotencyStore } from '@farcall/server/redis';
import { farcallWebSocket } from '@farcall/server/websocket';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import websocket from '@fastify/websocket';
import {
  MutationObserver,
  QueryClient,
  QueryClientProvider,
  skipToken,
  useQuery,
} from '@tanstack/react-query';
import fastify from 'fastify';
import * as z from 'zod';

// These have no types here.
const load = (name: string) => import(name);
const [{ createElement }, { renderToString }, { WebSocket }, ioredis] = await Promise.all(
  ['react', 'react-dom/server', 'ws', 'ioredis'].map(load),
);

const api = defineApi('Old', {
  state: query({ returns: z.object({ at: z.date(), total: z.int() }) }),
  add: mutation({ args: [z.int()], returns: z.int(), retrySafe: true, invalidates: ['state'], tool: true }),
  totals: stream({ yields: z.int() }),
});
const redis = new ioredis.default(process.argv[2]);
const topic = createTopic('totals', z.int(), { broker: redisBroker(redis) });
let total = 0;
const service = implement(api)
  .use(tracing())
  .handlers({
    state: () => ({ at: new Date(0), total }),
    async add(by) {
      total += by;
      await topic.publish(total);
      return total;
    },
    totals: (call) => topic.subscribe(call, { onStart: () => total }),
  });

const options = { services: [service], idempotency: { store: redisIdempotencyStore(redis) } };
const app = fastify();
await app.register(websocket);
await app.register(farcall({ ...options, formats: [servedMsgpack()] }));
await app.register(farcallWebSocket(options));
await app.register(farcallMcp(options));
const baseUrl = await app.listen({ host: '127.0.0.1', port: 0 });

const client = createClient(api, {
  transport: httpTransport({ baseUrl, format: msgpack() }),
  middleware: [clientTracing()],
});
const queries = createQueries(client);
const queryClient = new QueryClient();
await new MutationObserver(queryClient, queries.add.mutationOptions()).mutate(2);
await queryClient.prefetchQuery(queries.state.queryOptions());
function Page(): unknown {
  const { data } = useQuery(queries.state.queryOptions());
  return createElement('p', {}, `${useLive(skipToken)} ${data?.at.getUTCFullYear()} ${data?.total}`);
}
const page = renderToString(createElement(QueryClientProvider, { client: queryClient }, createElement(Page)));

const totals = createClient(api, { transport: webSocketTransport({ baseUrl, WebSocket }) }).totals();
await totals.next();
await createClient(api, { transport: undiciTransport({ baseUrl }) }).add(1);
const heard = (await totals.next()).value;

async function mcp(method: string, params: object): Promise<string> {
  const headers = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' };
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params });
  return (await fetch(`${baseUrl}/mcp`, { method: 'POST', headers, body })).text();
}
const called = /"text":"(\d+)"/.exec(
  await mcp('tools/call', { name: 'Old_add', arguments: { input: 1 } }),
)?.[1];
console.log(page, heard, called, /"name":"(\w+)"/.exec(await mcp('tools/list', {}))?.[1]);
await app.close();
process.exit();
