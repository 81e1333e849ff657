import { expect, test } from 'vitest';
import { typeCost } from '../bench/measures/type-cost.js';
import { farcallPage, TRPC_PAGE, weigh } from '../bench/measures/weight.js';

test('a page with one function loads no more than tRPC with superjson does', async () => {
  const { atStart, whole, sources } = await weigh(farcallPage('zod'), { withZod: false });
  expect(sources.join()).toContain('superjson');
  expect(atStart).toBeLessThanOrEqual((await weigh(TRPC_PAGE, { withZod: false })).atStart);
  expect(Math.round(atStart / 100) / 10).toBeLessThanOrEqual(11.4);
  // A bundle that is not split also holds the code for files.
  expect(whole).toBeLessThanOrEqual(12_500);
});

test.each([
  ['stream({ yields: z.string() })', 'eventsource-parser'],
  ['query({ returns: bytes() })', 'base64'],
])('only a contract with %s carries %s', async (declared, source) => {
  const sources = async (more) => (await weigh(farcallPage('zod', more), { withZod: false })).sources.join();
  expect(await sources()).not.toContain(source);
  expect(await sources(declared)).toContain(source);
});

test('a zod/mini contract does not pull classic zod in', async () => {
  const classic = async (zod) =>
    (await weigh(farcallPage(zod), { withZod: true })).sources.filter((path) => path.includes('/classic/'));
  expect(await classic('zod/mini')).toEqual([]);
  expect(await classic('zod')).not.toEqual([]);
});

test("1,000 functions take at most half of oRPC's type instantiations", async () => {
  const count = async (...program) => (await typeCost(...program)).instantiations;
  const orpc = await count('oRPC');
  expect(await count('Farcall')).toBeLessThanOrEqual(orpc / 2);
  // Where both sides of every object must be worked out, zod alone takes 0.45.
  expect(await count('Farcall', 'a default or a transform in each')).toBeLessThanOrEqual(orpc * 0.65);
}, 120_000);
