import { expect, test } from 'vitest';
import { readDate } from './read-date.js';

test('it reads what toISOString writes, for every day of a 400-year cycle and at the edges', () => {
  const days = Array.from(
    { length: 146_100 },
    (_, day) => (day - 40_000) * 86_400_000 + ((day * 7_654_321) % 86_400_000),
  );
  const edges = ['0000-01-01', '0999-12-31', '1000-01-01', '9999-12-31'].map(Date.parse);
  const times = [...days, ...edges, -1, 0, 8.64e15, -8.64e15];
  expect(times.filter((time) => readDate(new Date(time).toISOString()).getTime() !== time)).toEqual([]);
});

test.each([
  '2026-02-29T00:00:00.000Z',
  '2100-02-29T00:00:00.000Z',
  '2024-02-30T00:00:00.000Z',
  '2026-04-31T00:00:00.000Z',
  '2026-13-01T00:00:00.000Z',
  '2026-01-00T00:00:00.000Z',
  '2026-01-01T24:00:00.000Z',
  '2026-01-01T00:60:00.000Z',
  '2026-01-01T00:00:00.000Z\n',
])('%j is refused', (text) => {
  expect(readDate(text)).not.toBeInstanceOf(Date);
});

test.each(['10:00:00+02:00', '10:00:00+0200', '10:00:00+02', '04:30:00-0330', '08:00:00z'])(
  'the time %s is read',
  (time) => {
    expect(readDate(`2026-01-31 ${time}`)).toEqual(new Date('2026-01-31T08:00:00Z'));
  },
);
