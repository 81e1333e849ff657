import { Readable } from 'node:stream';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { collect } from '../http/read-body.js';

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
  expect(await collect(Readable.from(byteByByte()), body.length, (bytes) => bytes.equals(body))).toBe(true);
  expect(growth).toBeLessThan(body.length * 10);
});

test('a stream of text is read as UTF-8, and its bytes count against the limit', async () => {
  const read = (limit) => collect(Readable.from(['é', '€']), limit, String);
  expect(await read(5)).toBe('é€');
  await expect(read(4)).rejects.toMatchObject({ code: 'PayloadTooLarge' });
});
