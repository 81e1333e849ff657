import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';

/** Bundles a contract with this one function, runs it where there is no `process`, and gives what it said. */
async function saidBy(definition, platform, nodeEnv) {
  const contents = `
    import { defineApi, query } from '@farcall/shared';
    import * as z from 'zod/mini';
    try { defineApi('A', { f: ${definition} }); } catch (error) { console.warn(error.message); }`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(ROOT, 'tests') },
    platform,
    define: { 'process.env.NODE_ENV': nodeEnv ? `"${nodeEnv}"` : 'process.env.NODE_ENV' },
    bundle: true,
    format: 'iife',
    write: false,
  });
  const said = [];
  runInNewContext(outputFiles[0].text, { Blob, console: { warn: (text) => said.push(text) } });
  return said;
}

const FAULTY = 'query({ args: [z.symbol()] })';

test.each([
  ['a development bundle for a browser', 'browser', 'development'],
  ['a test that resolves as a browser does', 'browser', 'test'],
  ['a browser with no NODE_ENV', 'browser', undefined],
  ['a production bundle for Node', 'node', 'production'],
])('in %s, a faulty contract is refused', async (_name, platform, nodeEnv) => {
  expect(await saidBy(FAULTY, platform, nodeEnv)).toEqual(['A.f: args.0 is a symbol, which cannot travel.']);
});

test('a production bundle for a browser leaves the check to the server and to development', async () => {
  expect(await saidBy(FAULTY, 'browser', 'production')).toEqual([]);
});
