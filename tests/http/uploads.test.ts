import { readdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, mutation, query, RpcError } from '@farcall/shared';
import { beforeEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { run } from '../support/processes.js';
import { findProgram } from '../support/programs.js';
import { cleanUp, failure, get, raw, scratchFolder, serve } from '../support/serve.js';

const MIB = 1024 * 1024;
const api = defineApi('Files', {
  save: mutation({
    args: [z.file(), z.boolean().default(false)],
    returns: z.object({ size: z.int(), spilled: z.int() }),
  }),
  sole: mutation({ args: [z.file()], returns: z.string() }),
  locked: mutation({ args: [z.file()] }),
  page: query({ returns: z.file() }),
  big: query({ returns: z.file() }),
});
let folder: string;
const leftovers = () => readdirSync(folder);
const service = implement(api)
  .use((call, next) => (call.name === 'locked' ? Promise.reject(new RpcError('Forbidden')) : next()))
  .handlers({
    save: (file, fails) =>
      fails ? Promise.reject(new Error()) : { size: file.size, spilled: leftovers().length },
    sole: async (file) => `${file.name} ${await file.text()}`,
    locked() {},
    page: () => new File(['<script>alert(1)</script>'], 'a\r\nx-evil: 1.html', { type: 'text/html' }),
    big: () => new File([Buffer.alloc(2 * MIB)], 'big'),
  });
const { baseUrl } = await serve({ services: [service], limits: { uploadBytes: 5 * MIB } });
const client = createClient(api, { baseUrl });
const sized = (size) => new File([Buffer.alloc(size)], 'a.bin');
const MULTIPART = { 'content-type': 'multipart/form-data; boundary=x', 'farcall-upload': '1' };
const part = (name) => `--x\r\nContent-Disposition: form-data; name="${name}"; filename="a"\r\n\r\n`;

beforeEach(() => {
  folder = scratchFolder();
  vi.stubEnv('TMPDIR', folder);
  cleanUp(vi.unstubAllEnvs);
});

test('only a large upload spills to disk, and it is gone after the call', async () => {
  expect(await client.save(sized(10))).toEqual({ size: 10, spilled: 0 });
  expect(await client.save(sized(3 * MIB))).toEqual({ size: 3 * MIB, spilled: 1 });
  expect(leftovers()).toEqual([]);
});

test.each([
  ['the handler throws', 3 * MIB, true, 'Internal'],
  ['another argument is wrong', 3 * MIB, 'wrong', 'InvalidArguments'],
  ['it is past the limit, sent chunked', 6 * MIB, false, 'PayloadTooLarge'],
])('no temporary file is left when %s', async (_what, size, flag, code) => {
  expect((await failure(client.save(sized(size), flag))).code).toBe(code);
  expect(leftovers()).toEqual([]);
});

test('no temporary file is left when the caller goes away', async () => {
  const sent = request(`${baseUrl}/api/Files/sole`, { method: 'POST', headers: MULTIPART }).on(
    'error',
    () => {},
  );
  sent.write(part('f') + 'x'.repeat(3 * MIB));
  await expect.poll(leftovers).toHaveLength(1);
  sent.destroy();
  await expect.poll(leftovers).toEqual([]);
});

test('middleware refuses an upload before it has been sent', async () => {
  const sent = request(`${baseUrl}/api/Files/locked`, { method: 'POST', headers: MULTIPART }).on(
    'error',
    () => {},
  );
  sent.write(part('f'));
  expect(await new Promise((resolve) => sent.on('response', ({ statusCode }) => resolve(statusCode)))).toBe(
    403,
  );
  sent.destroy();
});

test.each([
  ['cut short', `${part('f')}abc`, 'not valid multipart'],
  ['with a part that no argument uses', `${part('args')}[]\r\n${part('f')}abc\r\n--x--`, 'No argument uses'],
  ['that names a part it lacks', `${part('args')}[{"$file":"f"}]\r\n--x--`, 'no file part'],
  ['with two parts of one name', `${part('f')}a\r\n${part('f')}b\r\n--x--`, 'Two parts'],
])('a multipart body %s is a 400', async (_what, body, words) => {
  expect((await raw(`${baseUrl}/api/Files/sole`, body, MULTIPART)).json).toMatchObject({
    status: 400,
    detail: expect.stringContaining(words),
  });
});

test.skipIf(!findProgram('curl'))('curl -F works, with and without the part "args"', async () => {
  const path = join(folder, 'note.txt');
  writeFileSync(path, 'hello');
  const curl = async (name, ...parts) =>
    JSON.parse(
      (
        await run('curl', [
          '-s',
          '-H',
          'Farcall-Upload: 1',
          ...parts.flatMap((each) => ['-F', each]),
          `${baseUrl}/api/Files/${name}`,
        ])
      ).stdout,
    );
  expect(await curl('sole', `file=@${path}`)).toBe('note.txt hello');
  expect(await curl('save', 'args=[{"$file":"note"},false]', `note=@${path}`)).toMatchObject({ size: 5 });
});

test('an HTML file is served so that it cannot run, and its name stays a name', async () => {
  const { headers } = await get(`${baseUrl}/api/Files/page`);
  expect(headers).toMatchObject({
    'content-disposition': expect.stringMatching(/^attachment/),
    'content-security-policy': expect.stringContaining('sandbox'),
    'x-content-type-options': 'nosniff',
  });
  expect(headers['x-evil']).toBeUndefined();
});

test('progress is reported in Node, up and down', async () => {
  const [up, down] = [[], []];
  await client.save.with({ onUploadProgress: (progress) => up.push(progress) })(sized(3 * MIB));
  await client.big.with({ onDownloadProgress: (progress) => down.push(progress) })();
  for (const steps of [up, down]) {
    expect(
      steps.filter(({ loaded, total }) => loaded > total / 10 && loaded < total * 0.9).length,
    ).toBeGreaterThan(0);
    expect(steps.at(-1).loaded).toBe(steps.at(-1).total);
  }
});
