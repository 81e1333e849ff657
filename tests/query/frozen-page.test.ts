import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { createClient } from '@farcall/client';
import { webSocketTransport } from '@farcall/client/websocket';
import { defineApi, stream } from '@farcall/shared';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import * as z from 'zod';
import { cleanUp, settled } from '../support/serve.js';

const api = defineApi('Slow', { twice: stream({ yields: z.int() }) });

test.each([
  ['HTTP', (baseUrl) => ({ baseUrl })],
  ['a WebSocket', (baseUrl) => ({ transport: webSocketTransport({ baseUrl, WebSocket }) })],
])('a stream over %s outlasts a page that was frozen for many heartbeats', async (_name, optionsFor) => {
  const server = new Worker(new URL('../support/steady-server.js', import.meta.url));
  cleanUp(() => server.terminate());
  const options = optionsFor((await once(server, 'message'))[0]);
  cleanUp(() => options.transport?.close());
  const values = createClient(api, options).twice();
  await values.next();
  const second = values.next();
  await settled(() => 0);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2500);
  expect((await second).value).toBe(2);
});
