// A server on a thread of its own, so that it goes on while a test is frozen.
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort } from 'node:worker_threads';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { farcallWebSocket } from '@farcall/server/websocket';
import { defineApi, stream } from '@farcall/shared';
import websocket from '@fastify/websocket';
import fastify from 'fastify';
import * as z from 'zod';

const service = implement(defineApi('Slow', { twice: stream({ yields: z.int() }) })).handlers({
  async *twice() {
    yield 1;
    yield await sleep(3500, 2);
  },
});
const options = { services: [service], heartbeatMs: 100 };
const app = fastify();
await app.register(websocket);
// A browser answers pings even for a frozen page.
app.websocketServer.on('connection', (socket) => setInterval(() => socket.emit('pong'), 50));
await app.register(farcall(options));
await app.register(farcallWebSocket(options));
parentPort.postMessage(await app.listen({ host: '127.0.0.1', port: 0 }));
