import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { farcallWebSocket } from '@farcall/server/websocket';
import { defineApi, mutation, query } from '@farcall/shared';
import websocket from '@fastify/websocket';
import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import * as z from 'zod';
import { cleanUp, host, settled } from '../support/serve.js';

const CALLS = 100;
const TEXT = 'x'.repeat(1_000_000);

/** Each makes all the calls and reads nothing. It gives the way to leave. */
const CALLERS = {
  async socket(baseUrl, name) {
    const socket = new WebSocket(`${baseUrl.replace('http', 'ws')}/api/_socket`);
    await once(socket, 'open');
    socket.pause();
    for (let id = 0; id < CALLS; id++)
      socket.send(JSON.stringify({ id: `${id}`, type: 'call', v: 1, api: 'Large', name }));
    return () => socket.terminate();
  },
  async batch(baseUrl, name) {
    const headers = { 'content-type': 'application/json' };
    const sent = request(`${baseUrl}/api/Large/_batch`, { method: 'POST', headers }).on('error', () => {});
    await once(sent.end(JSON.stringify(Array(CALLS).fill({ name }))), 'response');
    return () => sent.destroy();
  },
};

/** Has calls wait for room, then leaves. Gives what the server did from there on. */
async function leaveWaitingCalls(caller, name, { handler = () => TEXT, afterNext = () => {} } = {}) {
  const seen = { written: 0, ended: 0, mostHeld: 0, mostInOneTurn: 0 };
  let [held, inThisTurn] = [0, 0];
  const turns = setInterval(() => {
    inThisTurn = 0;
  });
  cleanUp(() => clearInterval(turns));
  const returns = z.string().refine(() => {
    seen.written++;
    seen.mostInOneTurn = Math.max(seen.mostInOneTurn, ++inThisTurn);
    return true;
  });
  const api = defineApi('Large', { read: query({ returns }), change: mutation({ returns }) });
  const service = implement(api)
    .use(async (call, next) => {
      call.onSettled(() => void seen.ended++);
      const passed = await next();
      seen.mostHeld = Math.max(seen.mostHeld, ++held);
      await afterNext();
      held--;
      return passed;
    })
    .handlers({ read: handler, change: handler });
  const options = { services: [service], limits: { connectionBytes: 2_000_000 } };
  const { baseUrl, logs } = await host(async (app) => {
    await app.register(websocket);
    await app.register(farcall({ ...options, batch: true }));
    await app.register(farcallWebSocket(options));
  });

  const leave = await CALLERS[caller](baseUrl, name);
  await expect.poll(() => seen.written).toBeGreaterThan(0);
  expect(await settled(() => seen.written)).toBeLessThan(CALLS / 3);
  leave();
  await expect.poll(() => seen.ended).toBe(CALLS);
  expect(logs.filter(({ level }) => level >= 50)).toEqual([]);
  return seen;
}

describe.each(Object.keys(CALLERS))('when a %s is left while its calls wait for room', (caller) => {
  test.each([
    ['before their handlers', () => TEXT],
    ['with their results', () => sleep(10, TEXT)],
  ])('the queries that wait %s are dropped', async (_when, handler) => {
    const { written } = await leaveWaitingCalls(caller, 'read', { handler });
    expect(written).toBeLessThan(CALLS / 2);
  });

  test('the mutations all run, and other work gets its turn between them', async () => {
    const { written, mostInOneTurn } = await leaveWaitingCalls(caller, 'change');
    expect(written).toBe(CALLS);
    expect(mostInOneTurn).toBeLessThan(CALLS / 3);
  });

  test('the answers that middleware holds stay within the limit', async () => {
    const { mostHeld } = await leaveWaitingCalls(caller, 'change', { afterNext: () => sleep(5) });
    expect(mostHeld).toBeLessThan(10);
  });
});
