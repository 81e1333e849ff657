import { expect, test } from 'vitest';
import { inChunks } from './in-chunks.js';

const items = Array.from({ length: 10 }, (_, index) => index);

test('it keeps the order, with a bounded number of chunks in flight', async () => {
  const state = { running: 0, most: 0 };
  const send = async (chunk) => {
    state.most = Math.max(state.most, ++state.running);
    await new Promise((resolve) => setTimeout(resolve, 20 - chunk[0] * 2));
    state.running--;
    return chunk.join('');
  };
  expect([await inChunks(items, send, { size: 3, concurrency: 2 }), state.most]).toEqual([
    ['012', '345', '678', '9'],
    2,
  ]);
});

test('after a failure it starts no further chunk', async () => {
  const sent = [];
  const send = async ([item]) => (sent.push(item) === 2 ? Promise.reject(new Error('second')) : item);
  await expect(inChunks(items, send, { size: 1, concurrency: 1 })).rejects.toThrow('second');
  expect(sent).toEqual([0, 1]);
});
