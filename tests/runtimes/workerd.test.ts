import assert from 'node:assert';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { batchTransport, createClient } from '@farcall/client';
import { build } from 'esbuild';
import { Miniflare } from 'miniflare';
import { expect, test, vi } from 'vitest';
import { cleanUp, collect, failure, get, raw } from '../support/serve.js';
import { VALUES, valuesService } from '../support/value-table.js';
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
  host: '127.0.0.1',
  cf: false,
});
cleanUp(() => workerd.dispose());
const baseUrl = (await workerd.ready).origin;
const client = createClient(api, { baseUrl });

test("it runs with none of Node's globals", async () => {
  expect(await client.globals()).toEqual(['undefined', 'undefined']);
});

test.each(Object.entries(VALUES))('%s travels where code cannot be generated', async (name, { pairs }) => {
  const values = createClient(valuesService.api, { baseUrl });
  for (const [sent, received] of pairs) assert.deepStrictEqual(await values[name](sent), received);
});

test('errors are typed, and a crash tells nothing', async () => {
  expect(await Promise.all([client.refuse(), client.echo(''), client.crash()].map(failure))).toMatchObject([
    { code: 'Closed', data: new Date(1) },
    { code: 'InvalidArguments', issues: [{ path: [0] }] },
    { code: 'Internal', message: 'Internal' },
  ]);
});

test('a call with a key runs once', async () => {
  const count = client.count.with({ headers: { 'idempotency-key': 'k' } });
  expect([await count(), await count(), await client.count()]).toEqual([1, 1, 2]);
});

test('a batch is one request', async () => {
  const spy = vi.fn(fetch);
  const batched = createClient(api, { transport: batchTransport({ baseUrl, fetch: spy }) });
  expect(await Promise.all([batched.echo('a'), batched.echo('b'), failure(batched.refuse())])).toMatchObject([
    'a',
    'b',
    { code: 'Closed' },
  ]);
  expect(spy).toHaveBeenCalledOnce();
});

test('a long stream arrives whole', async () => {
  expect(await collect(client.days(2000))).toEqual(
    Array.from({ length: 2000 }, (_, day) => new Date(day + 1)),
  );
});

test('a GET has an ETag', async () => {
  const url = `${baseUrl}/api/Edge/globals`;
  expect((await get(url, { 'if-none-match': (await get(url)).headers.etag })).status).toBe(304);
});

test('the docs page and OpenAPI are served', async () => {
  expect((await get(`${baseUrl}/docs`)).text).toContain('/api/Edge/rename');
  expect((await get(`${baseUrl}/docs/page.js`)).status).toBe(200);
  expect((await get(`${baseUrl}/docs/openapi.json`)).json.paths).toHaveProperty(['/api/Edge/days']);
});

test('a file travels there and back', async () => {
  const content = Buffer.from(Array.from({ length: 3 * MIB }, (_, index) => index % 251));
  const file = await client.rename(new File([content], 'a', { type: 'application/pdf' }), '報告.pdf');
  expect([file.name, file.type]).toEqual(['報告.pdf', 'application/pdf']);
  expect(content.equals(Buffer.from(await file.arrayBuffer()))).toBe(true);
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
