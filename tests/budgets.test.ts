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

test("beyond what zod itself costs, 1,000 functions take at most half of oRPC's type instantiations", async () => {
  const count = async (framework) => (await typeCost(framework)).instantiations;
  const [ours, orpc, zod] = [await count('Farcall'), await count('oRPC'), await count('zod alone')];
  expect(ours - zod).toBeLessThanOrEqual((orpc - zod) / 2);
  expect(ours).toBeLessThanOrEqual(orpc * 0.65);
}, 120_000);
