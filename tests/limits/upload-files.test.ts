import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { raw, scratchFolder, settled } from '../support/serve.js';
import { smallServer } from './start.js';

const headers = { 'content-type': 'multipart/form-data; boundary=b', 'farcall-upload': '1' };
const unfinished = `--b\r\ncontent-disposition: form-data; name="f"; filename="f"\r\n\r\n${'x'.repeat(3e6)}`;

test('a temporary file that cannot be written is a logged fault of the server', async () => {
  const server = await smallServer({ TMPDIR: join(scratchFolder(), 'missing') });
  expect((await raw(server.url('file'), `${unfinished}\r\n--b--`, headers)).status).toBe(500);
  await expect.poll(server.output).toContain('ENOENT');
});

test("a restart sweeps the files of a killed process, and spares a live one's", async () => {
  const TMPDIR = scratchFolder();
  const [killed, live] = [await smallServer({ TMPDIR }), await smallServer({ TMPDIR })];
  for (const server of [killed, live])
    request(server.url('file'), { method: 'POST', headers })
      .on('error', () => {})
      .write(unfinished);
  await expect.poll(() => readdirSync(TMPDIR)).toHaveLength(2);
  await killed.stop();
  // Of a folder from another host, only its age tells.
  for (const name of ['farcall-upload-old', 'farcall-upload-new', 'other']) mkdirSync(join(TMPDIR, name));
  for (const name of ['farcall-upload-old', 'other']) utimesSync(join(TMPDIR, name), 0, 0);

  await smallServer({ TMPDIR });
  await settled(() => readdirSync(TMPDIR).length);
  expect(new Set(readdirSync(TMPDIR))).toEqual(
    new Set([expect.stringContaining(`-${live.child.pid}-`), 'farcall-upload-new', 'other']),
  );
});
