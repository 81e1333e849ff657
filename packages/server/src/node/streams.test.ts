import { Readable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { readWhole } from './streams.js';

setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

function liveHeap() {
  gc();
  return process.memoryUsage().heapUsed;
}

test('a body that comes byte by byte arrives whole, and is not held as one object for each', async () => {
  const body = Buffer.from(Array.from({ length: 200_000 }, (_, index) => index % 251));
  let growth: number | undefined;
  function* byteByByte() {
    const before = liveHeap();
    for (const byte of body) yield Buffer.of(byte);
    growth = liveHeap() - before;
  }
  expect(body.equals(await readWhole(Readable.from(byteByByte()), body.length, { aborted: false }))).toBe(
    true,
  );
  expect(growth).toBeLessThan(body.length * 10);
});

test('a stream of text is read as UTF-8, and its bytes count against the limit', async () => {
  const read = async (limit) =>
    Buffer.from(await readWhole(Readable.from(['é', '€']), limit, { aborted: false })).toString();
  expect(await read(5)).toBe('é€');
  await expect(read(4)).rejects.toMatchObject({ code: 'PayloadTooLarge' });
});
