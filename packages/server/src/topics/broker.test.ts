import { expect, test } from 'vitest';
import { Watchers } from './broker.js';

test('many watchers are woken over several turns, each after the last news, and none once it has stopped', async () => {
  const watchers = new Watchers();
  let news = 1;
  const heard = Array.from({ length: 1000 }, () => 0);
  const stops = heard.map((_, index) =>
    watchers.add('topic', () => {
      heard[index] = news;
    }),
  );
  watchers.wake('topic');
  expect([heard[0], heard.at(-2)]).toEqual([1, 0]);

  news = 2;
  watchers.wake('topic');
  stops.at(-1)();
  await expect.poll(() => heard).toEqual([...Array(999).fill(2), 0]);
});
