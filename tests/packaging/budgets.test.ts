import { expect, test } from 'vitest';
import { typeCost } from '../../bench/measures/type-cost.js';
import { farcallPage, weigh } from '../../bench/measures/weight.js';

test('a page with one function that is not compiled loads at most 17 kB', async () => {
  const { atStart, sourcesAtStart } = await weigh(farcallPage('zod'), { withZod: false });
  expect(sourcesAtStart.join()).toContain('superjson');
  expect(atStart).toBeLessThanOrEqual(17_000);
});

test.each(['eventsource-parser', 'read-stream', 'transports/files'])(
  '%s is in a chunk of its own',
  async (source) => {
    const page = farcallPage('zod', 'stream({ args: [z.file()], yields: z.string() })');
    const { sources, sourcesAtStart } = await weigh(page, { withZod: false });
    expect(sources.join()).toContain(source);
    expect(sourcesAtStart.join()).not.toContain(source);
  },
);

test('only a contract with bytes() carries base64', async () => {
  const sources = async (more) => (await weigh(farcallPage('zod', more), { withZod: false })).sources.join();
  expect(await sources()).not.toContain('base64');
  expect(await sources('query({ returns: bytes() })')).toContain('base64');
});

test('a zod/mini contract does not pull classic zod in', async () => {
  const classic = async (zod) =>
    (await weigh(farcallPage(zod), { withZod: true })).sources.filter((path) => path.includes('/classic/'));
  expect(await classic('zod/mini')).toEqual([]);
  expect(await classic('zod')).not.toEqual([]);
});

test("1,000 functions take at most 0.7 of oRPC's type instantiations", async () => {
  const count = async (...program) => (await typeCost(...program)).instantiations;
  const orpc = await count('oRPC');
  expect(await count('Farcall')).toBeLessThanOrEqual(orpc * 0.7);
  expect(await count('Farcall', 'a default or a transform in each')).toBeLessThanOrEqual(orpc * 0.7);
}, 120_000);
