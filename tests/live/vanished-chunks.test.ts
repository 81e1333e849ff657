import { basename, join } from 'node:path';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { noBrowser, visit } from '../support/browser.js';
import { ROOT } from '../support/programs.js';
import { host } from '../support/serve.js';
import { board } from './board.js';

const FUNCTIONS = {
  plain: 'query({ returns: z.int() })',
  tick: 'stream({ yields: z.int() })',
  send: 'mutation({ args: [z.object({ file: z.file() })], returns: z.int() })',
  get: 'query({ returns: z.file() })',
};
const api = defineApi('Some', {
  plain: query({ returns: z.int() }),
  tick: stream({ yields: z.int() }),
  send: mutation({ args: [z.object({ file: z.file() })], returns: z.int() }),
  get: query({ returns: z.file() }),
});
const some = implement(api).handlers({
  plain: () => 1,
  async *tick() {
    yield 2;
  },
  send: ({ file }) => file.size,
  get: () => new File(['four'], 'four.txt'),
});

const clientWith = (name) => `
  import { createClient } from '@farcall/client';
  import { defineApi, mutation, query, stream } from '@farcall/shared';
  import * as z from 'zod/mini';
  const client = createClient(defineApi('Some', { ${name}: ${FUNCTIONS[name]} }));`;

/** Opens a split bundle. Its lazy chunks are gone from the start, or else once it has loaded. */
async function open(contents, { goneAtStart }) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(ROOT, 'tests/live') },
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'out',
    write: false,
    metafile: true,
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  const lazy = imports.filter(({ kind }) => kind === 'dynamic-import').map(({ path }) => basename(path));
  expect(lazy).not.toEqual([]);
  let areGone = goneAtStart;
  const asked = [];
  const { baseUrl } = await host(async (app) => {
    await app.register(farcall({ services: [some, ...board().services] }));
    app.get('/', (_request, reply) =>
      reply.type('text/html').send('<output></output><script type="module" src="/stdin.js"></script>'),
    );
    for (const { path, text } of outputFiles) {
      const name = basename(path);
      app.get(`/${name}`, (_request, reply) => {
        if (lazy.includes(name)) asked.push(name.replace(/-\w+\.js$/, ''));
        if (areGone && lazy.includes(name)) return reply.code(404).send();
        return reply.type('text/javascript').send(text);
      });
    }
  });
  const page = await visit(baseUrl, { allowed: /404/ });
  await page.waitForLoadState('networkidle');
  areGone = true;
  return { asked, result: await page.evaluate(() => globalThis.run()) };
}

describe.skipIf(noBrowser)('after a deploy has removed the lazy chunks', { timeout: 60_000 }, () => {
  test('followLive needs none', async () => {
    const page = `
      import { createClient } from '@farcall/client';
      import { createQueries, followLive } from '@farcall/client/query';
      import { QueryClient } from '@tanstack/react-query';
      import { boardApi } from './contract.js';
      const { changes } = createQueries(createClient(boardApi, { headers: { authorization: 'a' } }));
      globalThis.run = () => new Promise((onStatus) => followLive(new QueryClient(), changes, { onStatus }));`;
    expect((await open(page, { goneAtStart: true })).result).toBe('live');
  });

  test('useStream needs none', async () => {
    const page = `${clientWith('tick')}
      import { createQueries, useStream } from '@farcall/client/react-query';
      import { createElement } from 'react';
      import { createRoot } from 'react-dom/client';
      const Ticks = ({ onValue }) => useStream({ ...createQueries(client).tick.streamOptions(), onValue }).status;
      globalThis.run = () =>
        new Promise((onValue) => createRoot(document.querySelector('output')).render(createElement(Ticks, { onValue })));`;
    expect((await open(page, { goneAtStart: true })).result).toBe(2);
  });

  const CALLS = [
    ['tick', '(await client.tick().next()).value', 2, ['stream-code-chunk']],
    ['send', "client.send({ file: new File(['abc'], 'a') })", 3, ['files']],
    ['get', '(await client.get()).size', 4, ['files']],
  ];

  test.each([...CALLS, ['plain', 'client.plain()', 1, []]])(
    'a client of `%s` has loaded what it needs, and no more',
    async (name, call, result, asked) => {
      const page = `${clientWith(name)} globalThis.run = async () => ${call};`;
      expect(await open(page, { goneAtStart: false })).toEqual({ result, asked });
    },
  );

  test.each(CALLS)('`%s` fails for good if its chunk never came', async (name, call) => {
    const page = `${clientWith(name)}
      globalThis.run = () => (async () => ${call})().catch(({ code, message }) => code + ': ' + message);`;
    expect((await open(page, { goneAtStart: true })).result).toMatch(/^BadRequest: .* Reload the page/);
  });
});
