import { implement } from '@farcall/server';
import { fetchHandler } from '@farcall/server/fetch';
import { defineApi, mutation, query } from '@farcall/shared';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { compareContracts } from '../../packages/cli/src/compare/compare-contracts.js';
import { snapshotOf } from '../../packages/cli/src/support/snapshot-format.js';

const stored = (apis) => JSON.parse(JSON.stringify(snapshotOf([apis].flat())));
const api = (functions, name = 'A') => defineApi(name, functions);

/** Each name in the path is a string, unless `schemas` says otherwise. */
function route(text, schemas = {}) {
  const [method, path] = text.split(' ');
  const names = path.match(/(?<=[:*])\w+/g) ?? [];
  const fields = Object.fromEntries(names.map((name) => [name, schemas[name] ?? z.string()]));
  const define = method === 'GET' ? query : mutation;
  return define({ args: [z.object(fields)], returns: z.string(), rest: { method, path } });
}

describe.each(['all', 'rest'])('with routes: %s', (routes) => {
  const changes = (before, after) => compareContracts(stored(before), stored(after), { routes });
  const breaks = (before, after) => changes(before, after).filter(({ verdict }) => verdict === 'breaking');
  const takes = (old, added) => breaks(api({ old }), api({ old, added })).length > 0;
  const doc = route('GET /:db/:id');
  const stats = route('GET /:db/stats');

  test('a route that takes requests is one breaking line, which names them', () => {
    expect(changes(api({ doc }), api({ doc, stats }))).toEqual([
      {
        path: 'A.stats',
        verdict: 'breaking',
        change: 'its route GET /:db/stats takes requests from GET /:db/:id',
        why: 'A deployed client that asks for /…/stats no longer reaches A.doc.',
      },
    ]);
  });

  test.each([
    ['stats', z.string(), true],
    ['stats', z.string().refine(Boolean), true],
    ['stats', z.string().max(4), false],
    ['stats', z.string().regex(/^\d+$/).transform(Number), false],
    ['stats', z.string().pipe(z.uuid()), false],
    ['stats', z.uuid(), false],
    ['stats', z.enum(['a', 'b']), false],
    ['stats', z.enum(['a', 'stats']), true],
    ['stats', z.int(), false],
    ['stats', z.coerce.number(), false],
    ['stats', z.int().catch(0), true],
    ['stats', z.bigint(), false],
    ['stats', z.boolean(), false],
    ['stats', z.union([z.int(), z.literal('stats')]), true],
    ['stats', z.unknown(), true],
    ['v1', z.date(), false],
    ['0', z.int(), true],
    ['0', z.int().positive(), false],
    ['true', z.boolean(), true],
    ['null', z.int().nullable(), true],
    ['größe', z.literal('größe'), true],
  ])('/p/%s is taken from an input only if it could be that text (%#)', (text, id, expected) => {
    expect(takes(route('GET /p/:id', { id }), route(`GET /p/${text}`))).toBe(expected);
  });

  test.each([
    ['GET /p/:id', 'POST /p/stats', {}, false],
    ['GET /p/:id', 'GET /', {}, false],
    ['GET /:id', 'GET /', {}, true],
    ['GET /:id', 'GET /', { id: z.string().min(1) }, false],
    ['GET /p/*a', 'GET /p/:b', { a: z.int() }, true],
    ['GET /p/*a', 'GET /p/:b', { a: z.enum(['x/y']) }, false],
    ['GET /p/*a', 'GET /p/:b/y', { a: z.enum(['x/y']) }, true],
    ['GET /p/*a', 'GET /p/:b/y', { a: z.uuid() }, false],
    ['GET /p/*a', 'GET /p/x/*b', { a: z.int() }, false],
    ['GET /:a/:b', 'GET /x/y', { b: z.int() }, false],
  ])('%s beside a new %s (%#)', (old, added, schemas, expected) => {
    expect(takes(route(old, schemas), route(added))).toBe(expected);
  });

  test("another API's route takes requests too", () => {
    expect(breaks(api({ doc }), [api({ doc }), api({ stats }, 'B')])).toMatchObject([{ path: 'B.stats' }]);
  });

  test('so does a function that gains a route, or changes its own', () => {
    const plain = query({ args: stats.args, returns: z.string() });
    const taking = expect.objectContaining({ change: expect.stringContaining('takes requests') });
    expect(changes(api({ doc, stats: plain }), api({ doc, stats }))).toEqual([taking]);
    expect(breaks(api({ doc, stats: route('GET /x/y/:db') }), api({ doc, stats }))).toContainEqual(taking);
  });

  test('requests that a route never got are not taken from it', () => {
    const before = { doc, stats };
    expect(breaks(api(before), api(before))).toEqual([]);
    expect(breaks(api(before), api({ ...before, own: route('GET /own/stats') }))).toMatchObject([
      { change: 'its route GET /own/stats takes requests from GET /:db/stats' },
    ]);
  });

  test('an ordinary route takes requests where it is served, but not in a folder that its API had', () => {
    const file = route('GET /*path');
    expect(takes(file, query())).toBe(false);
    expect(takes(route('GET /api/A/:id'), query())).toBe(routes === 'all');
    expect(breaks(api({ file }), [api({ file }), api({ f: query() }, 'B')]).length > 0).toBe(
      routes === 'all',
    );
  });

  test('two functions on one route are breaking', () => {
    expect(takes(doc, doc)).toBe(true);
  });
});

test('for each pair of paths, it says what the router does', async () => {
  const paths = [
    '/x',
    '/:a',
    '/*a',
    '/x/y',
    '/x/:b',
    '/:a/y',
    '/:a/:b',
    '/x/*b',
    '/:a/*b',
    '/x/y/:c',
    '/:a/y/*c',
  ];
  const longer = (starts) => starts.flatMap((start) => ['x', 'y', 'z'].map((text) => `${start}/${text}`));
  const requests = [longer(['']), longer(longer([''])), longer(longer(longer([''])))].flat();
  function answersOf(contract) {
    const handlers = Object.fromEntries(Object.keys(contract.functions).map((name) => [name, () => name]));
    const handle = fetchHandler({ services: [implement(contract).handlers(handlers)], routes: 'rest' });
    return Promise.all(
      requests.map(async (path) => (await handle(new Request(`http://localhost${path}`))).json()),
    );
  }

  for (const oldPath of paths) {
    const old = route(`GET ${oldPath}`);
    const before = await answersOf(api({ old }));
    for (const newPath of paths.filter((path) => path !== oldPath)) {
      const both = api({ old, added: route(`GET ${newPath}`) });
      const isTaken = (await answersOf(both)).some(
        (name, index) => name === 'added' && before[index] === 'old',
      );
      const [{ verdict }] = compareContracts(stored(api({ old })), stored(both), { routes: 'rest' });
      expect(verdict, `${newPath} beside ${oldPath}`).toBe(isTaken ? 'breaking' : 'compatible');
    }
  }
});
