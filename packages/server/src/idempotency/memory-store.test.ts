import { expect, test } from 'vitest';
import { memoryIdempotencyStore } from './memory-store.js';

test.each([{ maxRecords: 2 }, { maxSize: 6 }])('past %j the oldest outcome is dropped', async (options) => {
  const store = memoryIdempotencyStore(options);
  for (const key of ['a', 'b', 'c']) await (await store.claim(key, 'f')).finish('xyz');
  expect([(await store.claim('c', 'f')).state, (await store.claim('a', 'f')).state]).toEqual([
    'done',
    'claimed',
  ]);
});

test('a running call is never dropped to make room', async () => {
  const store = memoryIdempotencyStore({ maxRecords: 1 });
  await store.claim('a', 'f');
  await expect(store.claim('b', 'f')).rejects.toThrow('running calls');
  expect((await store.claim('a', 'f')).state).toBe('running');
});
