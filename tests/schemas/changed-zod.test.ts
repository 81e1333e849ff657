// A zod whose internals have other names is refused at start-up.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { implement } from '@farcall/server';
import { fetchHandler } from '@farcall/server/fetch';
import { defineApi, query } from '@farcall/shared';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import * as z from 'zod';

const REFUSAL = 'its internals are not those that Farcall knows';

/** The exports of `contents`, on a copy of zod in which `name` is spelled otherwise. Functions keep their names. */
async function withRenamed(name, contents) {
  const rename = ({ path }) => ({
    contents: readFileSync(path, 'utf8').replaceAll(
      new RegExp(`(?<!function )\\b${name}\\b`, 'g'),
      `${name}Renamed`,
    ),
  });
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    plugins: [
      { name: 'rename', setup: (bundler) => bundler.onLoad({ filter: /node_modules.zod.*\.js$/ }, rename) },
    ],
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

const SERVER = `export { fetchHandler } from '@farcall/server/fetch';`;

test.each(['reverseTransform', 'catchall', 'rest', 'valueType', 'innerType', 'catchValue', 'optin', 'tx'])(
  "the server's own zod is refused if %s has another name",
  async (name) => {
    const server = await withRenamed(name, SERVER);
    expect(() => server.fetchHandler({ services: [] })).toThrow(REFUSAL);
  },
);

test('a name that Farcall does not read may change', async () => {
  const server = await withRenamed('defChecks', SERVER);
  expect(() => server.fetchHandler({ services: [] })).not.toThrow();
});

async function startWithCodecOf(renamed) {
  const other = await withRenamed(renamed, `export { codec, int, string } from 'zod/mini';`);
  const count = other.codec(other.string(), other.int(), { decode: Number, encode: String });
  const api = defineApi('Counts', { get: query({ returns: z.object({ count }) }) });
  return fetchHandler({ services: [implement(api).handlers({ get: () => ({ count: '1' }) })] });
}

test('a contract may hold schemas of another copy of zod, unless its internals differ', async () => {
  await expect(startWithCodecOf('defChecks')).resolves.toBeDefined();
  await expect(startWithCodecOf('reverseTransform')).rejects.toThrow(REFUSAL);
});
