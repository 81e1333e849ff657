import { expect, test } from 'vitest';
import { typeCost } from '../bench/measures/type-cost.js';
import { farcallPage, weigh } from '../bench/measures/weight.js';

// The aim is tRPC with superjson, at 11.4 kB. Until that is reached, these keep the weight from growing.
test('a page with one function stays within its weight', async () => {
  const { atStart, whole, sources } = await weigh(farcallPage('zod'), { withZod: false });
  expect(sources.join()).toContain('superjson');
  expect(atStart).toBeLessThanOrEqual(14_600);
  expect(whole).toBeLessThanOrEqual(17_400);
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
