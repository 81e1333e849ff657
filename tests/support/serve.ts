import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { farcall } from '@farcall/server/fastify';
import fastify from 'fastify';
import { afterAll, onTestFinished, TestRunner } from 'vitest';

const afterFile = [];
afterAll(() => Promise.all(afterFile.map((close) => close())));

/** Runs `close` when the current test ends, or, outside a test, when the file does. */
export const cleanUp = (close) =>
  void (TestRunner.getCurrentTest()
    ? onTestFinished(async () => void (await close()))
    : afterFile.push(close));

/** A Fastify host on a free loopback port. `logs` holds what it logs, less its own lines about each request. */
export async function host(setUp, options = {}) {
  const logs = [];
  const logger = {
    level: 'info',
    stream: { write: (line) => /"(req|res)":/.test(line) || logs.push(JSON.parse(line)) },
  };
  const app = fastify({ logger, ...options });
  await setUp(app);
  const sessions = [];
  app.server.on('session', (session) => sessions.push(session));
  const baseUrl = await app.listen({ host: '127.0.0.1', port: 0 });
  cleanUp(async () => {
    const closed = app.close();
    app.server.closeAllConnections?.();
    for (const session of sessions) session.destroy();
    await closed;
  });
  return { app, baseUrl, logs };
}

export const serve = (options) => host((app) => app.register(farcall(options)));

export async function listen(server) {
  // As Fastify has it. With Node's 5 s, a test that computes for longer would send its next call on a closed connection.
  server.keepAliveTimeout = 72_000;
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  cleanUp(() => {
    server.closeAllConnections?.();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A request with nothing added to it, as `fetch` would. */
export function raw(url, body, headers = { 'content-type': 'application/json' }, method = 'POST') {
  return new Promise((resolve, reject) => {
    const sent = request(url, { method, headers }, async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      const text = bytes.toString();
      const isJson =
        /[/+]json/.test(response.headers['content-type']) && !response.headers['content-encoding'] && text;
      resolve({
        status: response.statusCode,
        headers: response.headers,
        bytes,
        text,
        json: isJson ? JSON.parse(text) : undefined,
      });
    });
    sent.on('error', reject).end(body);
  });
}

export const get = (url, headers = {}) => raw(url, undefined, headers, 'GET');

/** What a promise rejects with. */
export const failure = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error('Expected a failure, and got a value.', { cause: value })),
    (error) => error,
  );

export async function collect(iterable, into = []) {
  for await (const item of iterable) into.push(item);
  return into;
}

/** A promise that the test settles. */
export function gate() {
  const parts = {};
  const promise = new Promise((resolve) => {
    parts.open = resolve;
  });
  return Object.assign(promise, parts);
}

export const aborted = (signal) =>
  new Promise((resolve) => (signal.aborted ? resolve() : signal.addEventListener('abort', resolve)));

/** Waits until `read` has given the same value for a while, and gives it. */
export async function settled(read) {
  for (let last = Symbol(); ; ) {
    const now = read();
    if (now === last) return now;
    last = now;
    await new Promise((resolve) => setTimeout(resolve, 250));
  }
}

/** An empty folder outside the checkout. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'farcall-test-'));
  cleanUp(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}
