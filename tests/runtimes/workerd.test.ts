import assert from 'node:assert';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { createClient } from '@farcall/client';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { Agent, fetch } from 'undici';
import { expect, test } from 'vitest';
import { cleanUp, failure, get, raw } from '../support/serve.js';
import { VALUES, valuesService } from '../support/value-table.js';
import { CHECK_NAMES, conform, passed } from './conformance.js';
import { api } from './contract.js';

const MIB = 1024 * 1024;

// As Wrangler bundles. An import of a Node module fails here, and `nodejs_compat` is off below.
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL('worker.js', import.meta.url))],
  conditions: ['workerd', 'worker', 'browser'],
  format: 'esm',
  bundle: true,
  write: false,
});
const workerd = new Miniflare({
  modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
  compatibilityDate: '2025-06-01',
  compatibilityFlags: ['enable_request_signal'],
  host: '127.0.0.1',
  // Straight to the Worker, since miniflare's own front passes no disconnect on.
  unsafeDirectSockets: [{ host: '127.0.0.1' }],
  cf: false,
});
cleanUp(() => workerd.dispose());
const baseUrl = (await workerd.ready).origin;
const client = createClient(api, { baseUrl });

// No connection is kept: workerd closes one after 5 idle seconds, and comparing a large value can take longer.
const dispatcher = new Agent({ pipelining: 0 });
const unpooled = { baseUrl, fetch: (url, init) => fetch(url, { ...init, dispatcher }) };

test("it runs with none of Node's globals", async () => {
  expect(await client.globals()).toEqual(['undefined', 'undefined']);
});

test.each(Object.entries(VALUES))('%s travels where code cannot be generated', async (name, { pairs }) => {
  const values = createClient(valuesService.api, unpooled);
  for (const [sent, received] of pairs) assert.deepStrictEqual(await values[name](sent), received);
});

test('it conforms', async () => {
  // workerd notices that a caller has left only when it next writes to it, so no Worker hears of a cancelled call.
  const names = CHECK_NAMES.filter((name) => name !== 'cancel');
  expect(await conform((await workerd.unsafeGetDirectURL()).origin, names)).toEqual(passed(names));
}, 60_000);

test('a GET has an ETag', async () => {
  const url = `${baseUrl}/api/Edge/globals`;
  expect((await get(url, { 'if-none-match': (await get(url)).headers.etag })).status).toBe(304);
});

test('an upload may have 32 MiB', async () => {
  const sized = (size) => new File([Buffer.alloc(size)], 'a');
  expect(await client.size(sized(31 * MIB))).toBe(31 * MIB);
  expect(await failure(client.size(sized(32 * MIB)))).toMatchObject({
    code: 'PayloadTooLarge',
    message: expect.stringContaining(`${32 * MIB} bytes`),
  });
});

test.each([
  ['gzip', gzipSync('"é"'), 200, 'é'],
  ['deflate', deflateSync('"é"'), 200, 'é'],
  ['deflate', deflateRawSync('"é"'), 200, 'é'],
  ['gzip', Buffer.from('"é"'), 400, 'not valid gzip'],
  ['gzip', gzipSync(Buffer.alloc(200 * MIB)), 413, 'The decompressed body'],
  ['br', brotliCompressSync('"é"'), 415, 'Use gzip, deflate or none'],
])('a body in %s (%#) is answered', async (encoding, body, status, words) => {
  const headers = { 'content-type': 'application/json', 'content-encoding': encoding };
  expect(await raw(`${baseUrl}/api/Edge/echo`, body, headers)).toMatchObject({
    status,
    text: expect.stringContaining(words),
  });
});
