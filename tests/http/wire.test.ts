import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { implement } from '@farcall/server';
import { msgpack } from '@farcall/server/msgpack';
import { bytes, defineApi, mutation, query } from '@farcall/shared';
import { decode, encode } from '@msgpack/msgpack';
import { beforeEach, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { get, raw, serve } from '../support/serve.js';

const Rich = z.object({
  at: z.date(),
  n: z.bigint(),
  set: z.set(z.int()),
  map: z.map(z.int(), z.string()),
  data: bytes(),
  gone: z.int().optional(),
});
const api = defineApi('Wire', {
  echo: query({ args: [z.string()], returns: z.string() }),
  rich: query({ returns: Rich }),
  raw: query({ args: [bytes()], returns: bytes() }),
  write: mutation({ args: [z.int()] }),
  ping: mutation(),
  cached: query({
    args: [z.int()],
    returns: z.int(),
    cache: { maxAgeSeconds: 60 },
    errors: { Odd: { status: 404 } },
  }),
  shared: query({ returns: z.int(), cache: { maxAgeSeconds: 5, public: true } }),
});
let runs = 0;
const service = implement(api).handlers({
  echo: (text) => text,
  rich: () => ({
    at: new Date(0),
    n: 5n,
    set: new Set([1]),
    map: new Map([[1, 'a']]),
    data: Uint8Array.of(1, 2),
    gone: undefined,
  }),
  raw: (data) => data,
  write: () => void runs++,
  ping() {},
  cached: (n, call) => (n % 2 ? Promise.reject(call.error('Odd')) : n),
  shared: () => 1,
});
const { baseUrl } = await serve({
  services: [service],
  formats: [msgpack()],
  limits: { bodyBytes: 100_000 },
});
const url = (name) => `${baseUrl}/api/Wire/${name}`;
const typed = (type, more) => ({ 'content-type': type, ...more });
const JSON_TYPE = 'application/json';

beforeEach(() => {
  runs = 0;
});

describe('a call', () => {
  test('answers with the bare value, and no type tags', async () => {
    expect((await get(url('rich'))).text).toBe(
      '{"at":"1970-01-01T00:00:00.000Z","n":"5","set":[1],"map":[[1,"a"]],"data":"AQI="}',
    );
  });

  test('takes a list, a sole argument, or a query', async () => {
    const answers = [
      raw(url('echo'), '["a+b"]'),
      raw(url('echo'), '"a+b"'),
      get(`${url('echo')}?args=${encodeURIComponent('["a+b"]')}`),
    ];
    expect((await Promise.all(answers)).map(({ json }) => json)).toEqual(['a+b', 'a+b', 'a+b']);
  });

  test.each(['', '[]', '{}', 'null', ' \r\n'])(
    'takes %j as no arguments, and answers void with 204',
    async (body) => {
      expect(await raw(url('ping'), body)).toMatchObject({ status: 204, text: '' });
    },
  );

  test.each([
    ['malformed JSON', '[1', typed(JSON_TYPE), 400, 'BadRequest', 'not valid JSON'],
    ['a trailing comma', '[1,]', typed(JSON_TYPE), 400, 'BadRequest', 'Remove the trailing comma'],
    ['a wrong argument', '["1"]', typed(JSON_TYPE), 400, 'InvalidArguments', 'expected number'],
    ['too many arguments', '[1,2]', typed(JSON_TYPE), 400, 'InvalidArguments', 'it takes 1, and got 2'],
    [
      'a form',
      'a=1',
      typed('application/x-www-form-urlencoded'),
      415,
      'UnsupportedMediaType',
      'Content-Type: application/json',
    ],
    [
      'plain text',
      '[1]',
      typed('text/plain; x=application/json'),
      415,
      'UnsupportedMediaType',
      'Content-Type: application/json',
    ],
    ['no content type', '[1]', {}, 415, 'UnsupportedMediaType', 'no Content-Type'],
    ['no content type and no body', '', {}, 415, 'UnsupportedMediaType', 'no Content-Type'],
    [
      'a multipart form',
      '--x--',
      typed('multipart/form-data; boundary=x'),
      415,
      'UnsupportedMediaType',
      'Farcall-Upload',
    ],
    [
      'Windows-1252 with no charset',
      Buffer.from('["é"]', 'latin1'),
      typed(JSON_TYPE),
      400,
      'BadRequest',
      'not valid UTF-8',
    ],
    [
      'an unknown charset',
      '[1]',
      typed(`${JSON_TYPE}; charset=ebcdic`),
      415,
      'UnsupportedMediaType',
      'ebcdic',
    ],
    [
      'gzip that is not declared',
      gzipSync('[1]'),
      typed(JSON_TYPE),
      400,
      'BadRequest',
      'Content-Encoding: gzip',
    ],
    [
      'broken gzip',
      '[1]',
      typed(JSON_TYPE, { 'content-encoding': 'gzip' }),
      400,
      'BadRequest',
      'not valid gzip',
    ],
    ['a large body', ' '.repeat(100_001), typed(JSON_TYPE), 413, 'PayloadTooLarge', '100000 bytes'],
    [
      'a large chunked body',
      ' '.repeat(300_000),
      typed(JSON_TYPE, { 'transfer-encoding': 'chunked' }),
      413,
      'PayloadTooLarge',
      '100000 bytes',
    ],
    [
      'a gzip bomb',
      gzipSync(Buffer.alloc(5e7)),
      typed(JSON_TYPE, { 'content-encoding': 'gzip' }),
      413,
      'PayloadTooLarge',
      'decompressed',
    ],
    [
      'a bad timeout',
      '[1]',
      typed(JSON_TYPE, { 'farcall-timeout': 'soon' }),
      400,
      'BadRequest',
      'milliseconds',
    ],
  ])(
    'refuses %s, says what to change, and runs no handler',
    async (_what, body, headers, status, code, words) => {
      const answer = await raw(url('write'), body, headers);
      expect([answer.status, answer.headers['content-type']]).toEqual([
        status,
        'application/problem+json; charset=utf-8',
      ]);
      expect(answer.json).toMatchObject({
        status,
        code,
        title: expect.any(String),
        requestId: expect.any(String),
        detail: expect.stringContaining(words),
      });
      expect(runs).toBe(0);
    },
  );

  test.each(['GET', 'PUT', 'DELETE'])('refuses %s on a mutation', async (method) => {
    expect(await raw(`${url('write')}?args=[1]`, undefined, {}, method)).toMatchObject({
      headers: { allow: 'POST' },
      json: { status: 405, code: 'MethodNotAllowed' },
    });
    expect(runs).toBe(0);
  });
});

const clean = '[\r\n"café"\r\n]\r\n';
const utf16 = Buffer.from(`\ufeff${clean}`, 'utf16le');
test.each([
  ['a UTF-8 BOM', `\ufeff${clean}`, typed(JSON_TYPE)],
  ['UTF-16 with a BOM', utf16, typed(JSON_TYPE)],
  ['big-endian UTF-16', Buffer.from(utf16).swap16(), typed(JSON_TYPE)],
  ['UTF-16 with no BOM', utf16.subarray(2), typed(`${JSON_TYPE}; charset=utf-16`)],
  ['ISO-8859-1', Buffer.from(clean, 'latin1'), typed(`${JSON_TYPE}; charset=iso-8859-1`)],
  ['capitals', clean, typed('Application/JSON; Charset="UTF-8"')],
  ['gzip', gzipSync(clean), typed(JSON_TYPE, { 'content-encoding': 'GZIP' })],
  ['deflate', deflateSync(clean), typed(JSON_TYPE, { 'content-encoding': 'deflate' })],
  ['raw deflate', deflateRawSync(clean), typed(JSON_TYPE, { 'content-encoding': 'deflate' })],
  ['brotli', brotliCompressSync(clean), typed(JSON_TYPE, { 'content-encoding': 'br' })],
])('a body with %s reads as the clean one', async (_what, body, headers) => {
  expect((await raw(url('echo'), body, headers)).json).toBe('café');
});

describe('caching', () => {
  test('is private unless said, and honours If-None-Match', async () => {
    const { headers } = await get(`${url('cached')}?args=2`);
    expect(headers).toMatchObject({
      'cache-control': 'private, max-age=60',
      vary: expect.stringContaining('authorization'),
    });
    expect(await get(`${url('cached')}?args=2`, { 'if-none-match': headers.etag })).toMatchObject({
      status: 304,
      text: '',
    });
    expect((await get(`${url('cached')}?args=4`, { 'if-none-match': headers.etag })).status).toBe(200);
    expect((await get(url('shared'))).headers['cache-control']).toBe('public, max-age=5');
  });

  test('gives every GET an ETag, and lets nothing be reused unasked', async () => {
    const { headers } = await get(url('rich'));
    expect(headers['cache-control']).toBe('private, no-cache');
    expect((await get(url('rich'), { 'if-none-match': headers.etag })).status).toBe(304);
  });

  test('never keeps an error', async () => {
    const { headers } = await get(`${url('cached')}?args=1`);
    expect([headers['cache-control'], headers.etag]).toEqual(['no-store', undefined]);
  });
});

describe('MessagePack', () => {
  const TYPE = 'application/msgpack';

  test('is chosen by content type in each direction, with bytes raw', async () => {
    const body = encode([Uint8Array.of(1, 2)]);
    expect(decode((await raw(url('raw'), body, typed(TYPE, { accept: TYPE }))).bytes)).toEqual(
      Buffer.of(1, 2),
    );
    expect((await raw(url('raw'), body, typed(TYPE))).json).toBe('AQI=');
  });

  test.each([
    ['cut short', Buffer.of(0x91)],
    ['claiming four billion items', Buffer.of(0xdd, 0xff, 0xff, 0xff, 0xff)],
    ['with broken UTF-8', Buffer.of(0x91, 0xa1, 0xff)],
  ])('is refused when %s', async (_what, body) => {
    expect((await raw(url('echo'), body, typed(TYPE))).json.code).toBe('BadRequest');
  });
});
