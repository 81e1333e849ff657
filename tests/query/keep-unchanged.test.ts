import { isDeepStrictEqual } from 'node:util';
import { createClient } from '@farcall/client';
import { createQueries } from '@farcall/client/query';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boardApi } from '../live/contract.js';

const options = createQueries(createClient(boardApi)).count.queryOptions();
const keep = options.structuralSharing;

function linkedRows(titles) {
  const rows = new Map(titles.map((title, id) => [id, { title }]));
  for (const row of rows.values()) Object.assign(row, { all: rows, others: new Set(rows.values()) });
  return rows;
}

test('`select` may give a Map of rows that link to each other', () => {
  const client = new QueryClient();
  const select = (count) => linkedRows(['a', 'b', 'c', count > 1 ? 'many' : 'few']);
  const observer = new QueryObserver(client, { ...options, enabled: false, select });
  observer.subscribe(() => {});
  const [first, second, third] = [0, 1, 2].map((count) => {
    client.setQueryData(options.queryKey, count);
    return observer.getCurrentResult().data;
  });
  expect(second).toBe(first);
  expect(third.get(3).title).toBe('many');
  expect(third.get(0).all).toBe(third);
});

test('links lead to the rows of the result, and what is unchanged is kept', () => {
  const make = (title) => {
    const rows = [{ title, at: new Date(1) }, { title: 'b' }];
    rows[1].parent = rows[0];
    rows[0].rows = rows;
    return rows;
  };
  const previous = make('old');
  const result = keep(previous, make('new'));
  expect(result[0].at).toBe(previous[0].at);
  expect(result[1].parent).toBe(result[0]);
  expect(result[0].rows).toBe(result);
});

test.each([
  ['arrays', (inner) => [inner, inner]],
  ['objects', (inner) => ({ left: inner, right: inner })],
  ['Maps', (inner) => new Map([[inner, inner]])],
  ['Sets', (inner) => new Set([inner, [inner]])],
])('%s that share their parts 10,000 levels deep are compared to the end', (_kind, wrap) => {
  const tower = (leaf) => Array.from({ length: 10_000 }).reduce(wrap, [leaf]);
  const previous = tower(1);
  expect(keep(previous, tower(1)) === previous).toBe(true);
  expect(keep(previous, tower(2)) === previous).toBe(false);
});

test('a shared object equals two copies of it, and equal members of a Set stay apart', () => {
  const row = { id: 1 };
  const copies = [{ id: 1 }, { id: 1 }];
  expect(keep(copies, [row, row])).toBe(copies);
  expect(keep(new Set([row]), new Set([{ id: 1 }, row])).size).toBe(2);
});

test('the result equals the new value, and is the old one exactly when they are equal', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, undefined),
      fc.nat(1).map((ms) => new Date(ms)),
      fc.nat(1).map((byte) => Uint8Array.of(byte)),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.tuple(fc.constantFrom('a', '__proto__'), tie('value')).map((entry) => Object.fromEntries([entry])),
      fc.tuple(tie('value'), tie('value')).map((entry) => new Map([entry])),
      tie('value').map((member) => new Set([member])),
    ),
  }));
  const holds = (same, before, after) => {
    const [previous, next] = [[same, before], structuredClone([same, after])];
    const result = keep(previous, next);
    expect(isDeepStrictEqual(result, next)).toBe(true);
    expect(result === previous).toBe(isDeepStrictEqual(previous, next));
    expect(result[0]).toBe(same);
  };
  fc.assert(fc.property(value, value, value, holds), { seed: 1, numRuns: 2000 });
});
