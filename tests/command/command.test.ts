import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@farcall/client';
import { localTransport } from '@farcall/server/local';
import { defineApi, query } from '@farcall/shared';
import fc from 'fast-check';
import { todosApi } from 'todo-contract';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { mockService } from '../../packages/cli/src/support/mock-service.js';
import { run, start } from '../support/processes.js';
import { ROOT } from '../support/programs.js';
import { schemas, seeded } from '../support/random-schemas.js';
import { cleanUp, failure, get, scratchFolder } from '../support/serve.js';
import { logger } from '../support/transports.js';
import { VALUES } from '../support/value-table.js';

const BIN = join(ROOT, 'packages/cli/bin.js');
const cwd = scratchFolder();
symlinkSync(join(ROOT, 'tests/node_modules'), join(cwd, 'node_modules'));
const farcall = (...args) => run(process.execPath, [BIN, ...args], { cwd });
const write = (name, text) => writeFileSync(join(cwd, name), text) ?? name;
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const contract = (name, functions) =>
  write(
    name,
    `import { defineApi, query } from '@farcall/shared'; import * as z from 'zod';\nexport const api = defineApi('A', { ${functions} });`,
  );

const old = contract(
  'old.ts',
  'a: query({ args: [z.string() as z.ZodString] }), b: query({ returns: z.object({ x: z.int(), y: z.int() }) })',
);

test('openapi --routes rest writes only the REST routes', async () => {
  const mixed = contract('mixed.ts', "a: query(), b: query({ rest: { method: 'GET', path: '/b' } })");
  const { paths } = JSON.parse((await farcall('openapi', mixed, '--routes', 'rest')).stdout);
  expect(Object.keys(paths)).toEqual(['/b']);
  expect(paths['/b'].get.operationId).toBe('A_b');
});

test('openapi writes to standard output or to a file, from TypeScript or JavaScript', async () => {
  expect(Object.keys(JSON.parse((await farcall('openapi', old)).stdout).paths)).toEqual([
    '/api/A/a',
    '/api/A/b',
  ]);
  await farcall('openapi', contract('plain.mjs', 'c: query()'), '--out', 'out/openapi.json');
  expect(Object.keys(JSON.parse(read('out/openapi.json')).paths)).toEqual(['/api/A/c']);
});

test('a snapshot has a version, and does not change with order or wording', async () => {
  const reworded = contract(
    'same.ts',
    'b: query({ summary: "B", returns: z.object({ y: z.int().describe("Y"), x: z.int() }) }), a: query({ args: [z.string()] })',
  );
  await Promise.all([
    farcall('snapshot', old, '--out', 'one.json'),
    farcall('snapshot', reworded, '--out', 'two.json'),
  ]);
  expect(read('one.json')).toBe(read('two.json'));
  expect(JSON.parse(read('one.json'))).toMatchObject({ format: 'farcall-snapshot', version: 1 });
});

test('check exits with 0 or 1, and says where and why', async () => {
  await farcall('snapshot', old, '--out', 'old.json');
  const narrower = contract(
    'new.ts',
    'a: query({ args: [z.string().max(3)] }), b: query({ returns: z.object({ x: z.int(), y: z.int() }) })',
  );
  expect((await farcall('check', old, '--against', 'old.json')).status).toBe(0);
  expect(await farcall('check', narrower, '--against', 'old.json')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(
      'A.a.args[0]: the maximum went from none to 3 characters. A deployed client may send',
    ),
  });
  const { stdout } = await farcall('check', narrower, '--against', 'old.json', '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    compatible: false,
    changes: [{ path: 'A.a.args[0]', verdict: 'breaking' }],
  });
});

test('check --routes rest passes over what a REST caller does not see', async () => {
  const route = "query({ rest: { method: 'GET', path: '/b' } })";
  await farcall('snapshot', contract('before.ts', `a: query(), b: ${route}`), '--out', 'before.json');
  const check = ['check', contract('after.ts', `c: ${route}`), '--against', 'before.json'];
  expect((await farcall(...check)).status).toBe(1);
  expect(await farcall(...check, '--routes', 'rest')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('A.b: the operation id went from A_b to A_c'),
  });
});

test.each([
  [[], 'Give a command'],
  [['fly', old], 'no command "fly"'],
  [['openapi'], 'Give the module'],
  [['openapi', 'absent.ts'], 'no file absent.ts'],
  [['openapi', write('empty.ts', 'export const a = 1;')], 'exports no API'],
  [['openapi', write('broken.ts', 'export const =')], 'could not be loaded'],
  [['openapi', old, '--nope'], '--nope'],
  [['openapi', old, '--routes', 'some'], '--routes must be'],
  [['check', old, '--against', 'absent.json', '--routes', 'some'], '--routes must be'],
  [['snapshot', old], '--out is missing'],
  [['check', old, '--against', 'absent.json'], 'could not be read'],
  [['check', old, '--against', write('other.json', '{}')], 'not a contract snapshot'],
  [['check', old, '--against', write('future.json', '{"format":"farcall-snapshot","version":4}')], 'Upgrade'],
  [['mock', old, '--port', 'x'], '--port must be'],
])('%j is a usage error', async (args, words) => {
  expect(await farcall(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});

describe('mock', () => {
  async function mock(seed) {
    const server = await start(
      process.execPath,
      [BIN, 'mock', join(ROOT, 'apps/todo-contract/src/index.ts'), '--port', '0', '--seed', seed],
      /http:\S+(?=\/docs)/,
    );
    cleanUp(server.stop);
    return { baseUrl: server.match, client: createClient(todosApi, { baseUrl: server.match }) };
  }

  test('serves docs, checks arguments, and knows files and streams', async () => {
    const { baseUrl, client } = await mock('1');
    const id = crypto.randomUUID();
    expect((await get(`${baseUrl}/docs`)).status).toBe(200);
    expect((await failure(client.addTodo({ title: '' }))).code).toBe('InvalidArguments');
    expect((await client.addAttachment(id, new File(['a'], 'a'))).title).toMatch(/^[A-Z]\w+ \w+/);
    expect(await client.getAttachment(id)).toBeInstanceOf(File);
    expect((await client.watchTodos().next()).value.type).toMatch(/changed|deleted|reset/);
  });

  test('answers the same for one seed, and otherwise for another', async () => {
    const [a, b, c] = await Promise.all(
      ['1', '1', '2'].map(async (seed) => (await mock(seed)).client.getTodos()),
    );
    expect(a).toEqual(b);
    expect(a).not.toEqual(c);
  });

  const mocked = (returns) => {
    const api = defineApi('A', { f: query({ returns }) });
    return createClient(api, {
      transport: localTransport({ services: [mockService(api, '1')], logger }),
    }).f();
  };

  test('serves REST routes', async () => {
    const { baseUrl } = await mock('1');
    expect((await get(`${baseUrl}/v1/todos?limit=5`)).json[0]).toHaveProperty('title');
  });

  test("serves a REST route's bindings", async () => {
    const module = write(
      'bound.ts',
      `import { bytes, defineApi, mutation, query } from '@farcall/shared'; import * as z from 'zod';
      export const api = defineApi('A', {
        put: mutation({
          args: [z.object({ id: z.int(), content: bytes() })],
          returns: z.object({ status: z.literal([201, 202]), version: z.uuid(), sheet: z.object({ n: z.int() }) }),
          rest: { method: 'PUT', path: '/sheets/:id', body: 'content',
            response: { status: 'status', headers: { ETag: 'version' }, body: 'sheet' } },
        }),
        csv: query({ returns: z.literal('a,b'), rest: { method: 'GET', path: '/csv', response: { type: 'text/csv' } } }),
      }, { rest: { errors: { schema: z.object({ why: z.string() }), write: ({ code }) => ({ why: code }), invalidStatus: 422 } } });`,
    );
    const server = await start(
      process.execPath,
      [BIN, 'mock', join(cwd, module), '--port', '0'],
      /http:\S+(?=\/docs)/,
    );
    cleanUp(server.stop);
    const headers = { 'content-type': 'image/png', origin: 'http://localhost:5173' };
    const put = (id) => fetch(`${server.match}/sheets/${id}`, { method: 'PUT', headers, body: 'not JSON' });

    const sheet = await put(1);
    expect([201, 202]).toContain(sheet.status);
    expect(sheet.headers.get('etag')).toMatch(/^[\da-f-]{36}$/);
    expect(sheet.headers.get('access-control-expose-headers')).toMatch(/etag/i);
    expect(await sheet.json()).toEqual({ n: expect.any(Number) });

    const csv = await fetch(`${server.match}/csv`);
    expect([csv.headers.get('content-type'), await csv.text()]).toEqual([
      expect.stringMatching(/^text\/csv/),
      'a,b',
    ]);

    const refused = await put('x');
    expect([refused.status, await refused.json()]).toEqual([422, { why: 'InvalidArguments' }]);
  });

  test('leaves out an optional field that it cannot make up, and names a required one', async () => {
    const never = z.custom((value) => value.isNever());
    const optional = Object.fromEntries([...'abcdefgh'].map((key) => [key, never.optional()]));
    expect(await mocked(z.object(optional))).toEqual({});
    expect(
      (await failure(mocked(z.object({ a: z.object({ b: z.custom(() => false) }) })))).message,
    ).toContain('at a.b');
  });

  const rules = [
    z.string().regex(/^[A-Z]{2}-\d{4}$/),
    z.string().startsWith('sk_').endsWith('!').min(8),
    z.string().min(8).regex(/[A-Z]/).regex(/\d/),
    z.string().length(40).uppercase(),
    z.tuple([
      z.ipv4(),
      z.ipv6(),
      z.iso.date(),
      z.iso.time(),
      z.iso.duration(),
      z.base64(),
      z.jwt(),
      z.e164(),
      z.ulid(),
      z.uuidv7(),
      z.nanoid(),
      z.emoji(),
    ]),
    z.number().gt(0).lt(0.001),
    z.int().negative().multipleOf(7),
    z
      .int()
      .min(1e9)
      .refine((value) => value % 2 === 0),
    z.date().max(new Date(0)),
    z.set(z.int().min(1).max(5)).min(5),
    z
      .string()
      .refine((text) => text === 'rare')
      .meta({ examples: ['rare'] }),
  ];
  const table = Object.entries(VALUES).filter(([name]) => !/nan|instanceOf|custom/.test(name));
  test.each([...table.map(([name, { schema }]) => [name, schema]), ...rules.entries()])(
    'makes up a valid result (%s)',
    async (_name, schema) => {
      expect((await Promise.allSettled([mocked(schema)]))[0].reason).toBeUndefined();
    },
  );

  test('makes up a valid result for any schema', () =>
    fc.assert(
      fc.asyncProperty(schemas, async ({ schema }) => Array.isArray(await mocked(z.array(schema)))),
      seeded(300),
    ));

  test('ends a recursive union at its leaves', async () => {
    const Expression = z.lazy(() =>
      z.discriminatedUnion('op', [
        z.object({ op: z.literal('if'), test: Expression, yes: Expression, no: Expression }),
        z.object({ op: z.literal('add'), left: Expression, right: Expression }),
        z.object({ op: z.literal('number'), value: z.int() }),
      ]),
    );
    expect(JSON.stringify(await mocked(z.array(Expression))).length).toBeLessThan(10_000);
  });

  test('says what to do where it cannot', async () => {
    expect((await failure(mocked(z.string().refine(() => false)))).message).toContain('.meta({ examples');
  });
});
