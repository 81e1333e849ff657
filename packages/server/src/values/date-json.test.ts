import { expect, test } from 'vitest';
import { dateJson } from './date-json.js';

test('it writes what JSON.stringify writes, for every day of a 400-year cycle and at the edges', () => {
  const days = Array.from(
    { length: 146_100 },
    (_, day) => day * 86_400_000 + ((day * 7_654_321) % 86_400_000),
  );
  const times = [...days, -1, 253_402_300_799_999, 253_402_300_800_000, 8.64e15, -8.64e15];
  expect(times.filter((time) => dateJson(new Date(time)) !== JSON.stringify(new Date(time)))).toEqual([]);
});
