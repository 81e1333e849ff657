// Each input is read from where its route says, or the request is refused.
import { request } from 'node:http';
import { bytes } from '@farcall/shared';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { FORM, JSON_BODY, ON_EACH_HOST } from './one-route.js';

const Line = z.object({ n: z.int(), note: z.string().optional() });
const Filter = z
  .object({
    id: z.array(z.int()),
    tag: z.array(z.string()),
    state: z.array(z.enum(['open', 'closed'])),
    created: z.object({ gte: z.date(), in: z.array(z.int()).optional() }),
    lines: z.array(Line),
    meta: z.record(z.string(), z.string()),
    pair: z.tuple([z.int(), z.boolean()]),
    pay: z.discriminatedUnion('by', [
      z.object({ by: z.literal('card'), ref: z.string() }),
      z.object({ by: z.literal('bank'), ref: z.int() }),
    ]),
    loose: z.preprocess((value) => [value].flat(), z.array(z.string())),
    'a[b]': z.int(),
    limit: z.int(),
    paid: z.boolean(),
    any: z.unknown(),
  })
  .partial();

const formOf = (entries) => {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
};

describe.each(ON_EACH_HOST)('on %s', (_name, serve) => {
  test('keys are read by the schema, in a query string, a form and its parts alike', async () => {
    const get = await serve({ args: [Filter], rest: { method: 'GET' } });
    const post = await serve({ args: [Filter], rest: { form: true } });
    for (const [text, expected] of [
      ['id[]=1&id[]=2', { id: [1, 2] }],
      ['id%5B1%5D=2&id%5B0%5D=1', { id: [1, 2] }],
      ['id[10]=2&id[9]=1', { id: [1, 2] }],
      ['id=1,2&id=3', { id: [1, 2, 3] }],
      ['state=open,closed', { state: ['open', 'closed'] }],
      ['tag=a,b', { tag: ['a,b'] }],
      ['created[gte]=1970-01-01T00:00:00Z&created[in][]=4', { created: { gte: new Date(0), in: [4] } }],
      ['lines[0][n]=1&lines[1][n]=2&lines[1][note]=007', { lines: [{ n: 1 }, { n: 2, note: '007' }] }],
      ['lines=[{"n":1}]', { lines: [{ n: 1 }] }],
      ['meta[0]=a&meta[constructor]=b', { meta: { 0: 'a', constructor: 'b' } }],
      ['pair[0]=1&pair[1]=true', { pair: [1, true] }],
      ['pay[ref]=1&pay[by]=bank', { pay: { by: 'bank', ref: 1 } }],
      ['pay[ref]=1&pay[by]=card', { pay: { by: 'card', ref: '1' } }],
      ['loose=a&loose=b', { loose: ['a', 'b'] }],
      ['a[b]=1&other[[=1', { 'a[b]': 1 }],
    ]) {
      await get.send(`/run?${text}`);
      await post.send('/run', text, FORM);
      await post.send('/run', formOf(new URLSearchParams(text)));
      expect([...get.calls.splice(0), ...post.calls.splice(0)], text).toEqual(Array(3).fill([expected]));
    }
  });

  test('a key that cannot be read is refused by name', async () => {
    const { calls, send } = await serve({ args: [Filter], rest: { method: 'GET' } });
    for (const [text, words] of [
      ['id[1001]=1', 'id: expected an index of at most 1000'],
      ['id[x]=1', 'expected a number in the brackets'],
      ['id=1&id[0]=2', 'got both'],
      ['limit[gte]=1', 'limit: expected a key with no brackets'],
      ['lines[0][n]=x', 'n: expected a number'],
      ['lines[][n]=1', 'Write it as "items[0][price]"'],
      ['pair[1]=true', 'expected an item'],
      ['meta[__proto__]=1', '__proto__'],
      ['any[__proto__][polluted]=1', '__proto__'],
      [`any${'[a]'.repeat(9)}=1`, 'nested more than 8 deep'],
    ]) {
      const { status, detail } = await (await send(`/run?${text}`)).json();
      expect([status, detail], text).toEqual([400, expect.stringContaining(words)]);
    }
    expect(calls).toEqual([]);
    await send('/run?any[constructor][prototype][polluted]=1');
    expect({}.polluted).toBeUndefined();
  });

  test('.catch() decides about a text that is no number', async () => {
    const { calls, send } = await serve({
      args: [z.object({ page: z.int().catch(1) })],
      rest: { method: 'GET' },
    });
    await send('/run?page=x');
    await send('/run?page=2');
    expect(calls).toEqual([[{ page: 1 }], [{ page: 2 }]]);
  });

  test("a page's form: a checkbox, an empty field, a button, and a list as JSON in a part", async () => {
    const { calls, send } = await serve({ args: [Filter], rest: { form: true } });
    await send('/run', 'paid=on&limit=&tag=&submit=Save', FORM);
    await send('/run', formOf([['tag', '["a","b"]']]));
    expect(calls).toEqual([[{ paid: true, tag: [''] }], [{ tag: ['a', 'b'] }]]);
  });

  test.each([true, false])('JSON that is sent as a form is refused with a hint (form: %s)', async (form) => {
    const { calls, send } = await serve({ args: [Filter], rest: { form } });
    const { status, detail } = await (await send('/run', '{"limit":1}', FORM)).json();
    expect([status, detail, calls]).toEqual([415, expect.stringContaining('application/json'), []]);
  });

  test('the path, the query, headers and a whole body make one argument', async () => {
    const Sheet = z.object({
      id: z.int(),
      version: z.array(z.string()).optional(),
      since: z.date().optional(),
      dryRun: z.boolean().default(false),
      rows: z.array(Line),
    });
    const headers = { 'If-Match': 'version', 'If-Unmodified-Since': 'since' };
    const rest = { method: 'PUT', path: '/run/:id', query: ['dryRun'], headers, body: 'rows' };
    const { calls, send } = await serve({ args: [Sheet], rest });
    const sent = { 'if-match': '"a,b", "c"', 'if-unmodified-since': new Date(0).toUTCString() };
    await send('/run/7?dryRun=1&version=x&rows=x', '[{"n":1}]', { ...JSON_BODY, ...sent });
    await send('/run/7', '[]', JSON_BODY);
    expect(calls).toEqual([
      [{ id: 7, version: ['"a,b"', '"c"'], since: new Date(0), dryRun: true, rows: [{ n: 1 }] }],
      [{ id: 7, dryRun: false, rows: [] }],
    ]);
  });

  test('an input in the wrong place is refused, and not dropped', async () => {
    const Edit = z.object({ name: z.string(), dryRun: z.boolean(), version: z.string() }).partial();
    const rest = { query: ['dryRun'], headers: { 'If-Match': 'version' } };
    const { calls, send } = await serve({ args: [Edit], rest });
    const detail = async (path, body) => (await (await send(path, body, JSON_BODY)).json()).detail;
    expect(await detail('/run', '{"dryRun":true}')).toContain('"dryRun" in the query string');
    expect(await detail('/run', '{"version":"1"}')).toContain('"version" in the header If-Match');
    expect(await detail('/run?name=x', '{}')).toContain('"name" in its body');
    expect(calls).toEqual([]);
  });

  test("a header's input in the query string is refused, unless the header is there too", async () => {
    const { calls, send } = await serve({
      args: [z.object({ version: z.string().optional() })],
      rest: { method: 'DELETE', headers: { 'If-Match': 'version' } },
    });
    expect((await (await send('/run?version=3')).json()).detail).toBe(
      'A DELETE takes "version" in the header If-Match, and not in the query string.',
    );
    await send('/run?version=3', undefined, { 'if-match': '4' });
    expect(calls).toEqual([[{ version: '4' }]]);
  });

  test.each([
    ['a field', (fields) => fields, {}, (given) => given],
    ['a field of the whole body', (job) => z.object({ job }), { body: 'job' }, (job) => ({ job })],
  ])('a part named args is %s of that name', async (_what, around, rest, argumentOf) => {
    const { calls, send } = await serve({
      args: [around(z.object({ args: z.array(z.string()) }))],
      rest: { form: true, ...rest },
    });
    const form = new FormData();
    for (const value of ['-l', '{}']) form.append('args', value);
    await send('/run', form);
    expect(calls).toEqual([[argumentOf({ args: ['-l', '{}'] })]]);
  });

  test('with no `form`, that part holds all the arguments of an upload, whatever their names', async () => {
    const { calls, send } = await serve({
      args: [z.object({ script: z.file(), args: z.array(z.string()) })],
    });
    const form = new FormData();
    form.append('args', JSON.stringify({ script: { $file: 'one' }, args: ['-l'] }));
    form.append('one', new File(['ls'], 'run.sh'));
    await send('/run', form);
    expect(calls).toMatchObject([[{ script: { name: 'run.sh' }, args: ['-l'] }]]);
  });

  test('a DELETE takes the body that it declares, and the others in its query', async () => {
    const args = [z.object({ sha: z.string(), branch: z.string() })];
    const { calls, send } = await serve({ args, rest: { method: 'DELETE', body: ['sha'] } });
    await send('/run?branch=main', '{"sha":"1","other":2}', JSON_BODY);
    expect(calls).toEqual([[{ sha: '1', branch: 'main' }]]);
  });

  test('a field of the body is not lost to a path value of the same name', async () => {
    const args = [z.string().meta({ title: 'name' }), z.object({ name: z.string().optional() })];
    const { calls, send } = await serve({ args, rest: { method: 'PATCH', path: '/run/:name' } });
    await send('/run/old', '{"name":"new"}', JSON_BODY);
    await send('/run/old', '{}', JSON_BODY);
    expect(calls).toEqual([
      ['old', { name: 'new' }],
      ['old', {}],
    ]);
  });

  test('with all inputs in the path, a POST needs no body, and a stray one is passed over', async () => {
    const { calls, send } = await serve({
      args: [z.int().meta({ title: 'id' })],
      rest: { path: '/run/:id' },
    });
    await send('/run/1');
    await send('/run/2', '{"reason":"none"}', JSON_BODY);
    expect(calls).toEqual([[1], [2]]);
  });

  test.each(['/run', '/api/Some/run'])('a GET of %s with a JSON body is refused', async (path) => {
    const { base, calls } = await serve({ args: [Filter.default({})], rest: { method: 'GET' } });
    const body = '{"limit":1}';
    const headers = { ...JSON_BODY, 'content-length': body.length };
    const status = await new Promise((resolve) =>
      request(base + path, { headers }, (response) => resolve(response.resume().statusCode)).end(body),
    );
    expect([status, calls]).toEqual([400, []]);
  });

  test.each([
    ['bytes()', bytes(), (body) => [...body]],
    ['z.file()', z.file(), async (file) => [...new Uint8Array(await file.arrayBuffer())]],
  ])('%s gets the exact bytes, of any content type', async (_kind, schema, read) => {
    const { send } = await serve({
      args: [z.object({ body: schema })],
      returns: z.array(z.int()),
      rest: { body: 'body' },
      handler: ({ body }) => read(body),
      options: { limits: { bodyBytes: 100, uploadBytes: 100 } },
    });
    for (const type of ['application/json', 'multipart/form-data; boundary=x', 'text/plain', 'image/png']) {
      for (const sent of [[0xef, 0xbb, 0xbf, 0x7b, 0xff, 0], []])
        expect(await (await send('/run', new Uint8Array(sent), { 'content-type': type })).json()).toEqual(
          sent,
        );
    }
    expect((await send('/run', new Uint8Array(101))).status).toBe(413);
  });

  test('a POST that needed no preflight is judged by where the browser says that it comes from', async () => {
    const { origin, calls, send } = await serve({});
    const foreign = { origin: 'https://elsewhere.test' };
    for (const [headers, status] of [
      [{}, 204],
      [{ origin }, 204],
      [{ 'sec-fetch-site': 'same-origin', origin: 'null' }, 204],
      [{ 'sec-fetch-site': 'cross-site', ...JSON_BODY }, 204],
      [{ ...foreign, authorization: 'Bearer a' }, 204],
      [{ 'sec-fetch-site': 'same-site' }, 403],
      [{ 'sec-fetch-site': 'cross-site', origin }, 403],
      [{ origin: 'null' }, 403],
      [{ ...foreign, authorization: 'Basic a' }, 403],
      ...['text/plain;a="application/json"', 'TEXT/PLAIN', 'text/ping'].map((type) => [
        { ...foreign, 'content-type': type },
        403,
      ]),
    ]) {
      const answer = await send('/run', undefined, headers);
      expect([answer.status, calls.splice(0).length], JSON.stringify(headers)).toEqual([
        status,
        +(status < 300),
      ]);
    }
  });
});
