import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { noBrowser, visit } from '../support/browser.js';
import { ROOT } from '../support/programs.js';
import { host } from '../support/serve.js';

const { outputFiles } = await build({
  entryPoints: [join(ROOT, 'tests/browser/page/local.ts')],
  bundle: true,
  format: 'esm',
  write: false,
});
const { baseUrl } = await host((app) => {
  app.get('/', (_request, reply) =>
    reply.type('text/html').send('<script type="module" src="/local.js"></script>'),
  );
  app.get('/favicon.ico', (_request, reply) => reply.code(204).send());
  app.get('/local.js', (_request, reply) => reply.type('text/javascript').send(outputFiles[0].text));
});

/** Reads a stream to its end in a page whose timers never fire, the worst that a hidden tab does to them. */
async function readWithoutTimers(name) {
  const page = await visit(baseUrl);
  return page.evaluate((key) => {
    globalThis.setTimeout = () => 0;
    return Array.fromAsync(globalThis.client[key]());
  }, name);
}

describe.skipIf(noBrowser)('a service that runs in a hidden tab', () => {
  test('does not hold up a stream that waits between its events', async () => {
    expect(await readWithoutTimers('waiting')).toEqual([1, 2, 3]);
  });

  test('lets other work run beside a stream that never waits', async () => {
    expect(new Set(await readWithoutTimers('busy'))).toEqual(new Set([0]));
  });
});
