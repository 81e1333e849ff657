import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/programs.js';

/** Each package's folders, in layers. A folder imports only from the layers before its own. */
const LAYERS = {
  shared: [['async', 'schema'], ['codec'], ['contract'], ['errors'], ['protocol']],
  client: [['core'], ['streams'], ['transports', 'middleware', 'query'], ['react-query']],
  server: [
    ['text'],
    ['zod'],
    ['values', 'model'],
    ['core', 'samples'],
    ['idempotency', 'topics', 'middleware', 'messages'],
    ['http', 'openapi', 'live'],
    ['docs', 'mcp', 'node', 'web'],
    ['adapters', 'redis', 'sql'],
  ],
  cli: [['support'], ['compare', 'compile'], ['commands', 'vite']],
};

function sourcesIn(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(node_modules|dist|\.turbo)$/.test(entry.name) ? [] : sourcesIn(path);
    const isSource = /\.tsx?$/.test(path) && !/\.(test|test-d|generated)\.ts$/.test(path);
    return isSource ? [{ path, text: readFileSync(join(ROOT, path), 'utf8') }] : [];
  });
}

const importsOf = (text) =>
  [...text.matchAll(/(?:from |import\(?\s*)'([^']+)'/g)].map(([, specifier]) => specifier);
const matching = (sources, pattern) =>
  sources.filter(({ text }) => pattern.test(text)).map(({ path }) => path);

describe.each(Object.entries(LAYERS))('in %s', (name, layers) => {
  const root = `packages/${name}/src`;
  const folderOf = (path) => relative(root, dirname(path)).split('/')[0];
  // What no layer names, as the entry points do, comes last.
  const layerOf = (folder) => layers.findIndex((layer) => layer.includes(folder)) + 1 || Infinity;

  test('folders import one way, types included', () => {
    const edges = sourcesIn(root).flatMap(({ path, text }) =>
      importsOf(text)
        .filter((specifier) => specifier.startsWith('.'))
        .map((specifier) => ({ path, from: folderOf(path), to: folderOf(join(dirname(path), specifier)) })),
    );
    const crossing = edges.filter(({ from, to }) => from !== to);
    expect(crossing.length).toBeGreaterThan(0);
    expect(crossing.filter(({ from, to }) => layerOf(to) >= layerOf(from))).toEqual([]);
  });

  test('no files import each other in a circle, types included', () => {
    const left = new Map(
      sourcesIn(root).map(({ path, text }) => [
        path,
        importsOf(text).map((specifier) => join(dirname(path), specifier).replace(/\.js$/, '.ts')),
      ]),
    );
    // A file that imports none of those left, or that none of them imports, is in no circle.
    const isFree = ([path, imports]) =>
      !imports.some((other) => left.has(other)) || ![...left.values()].flat().includes(path);
    for (let free = [...left].filter(isFree); free.length; free = [...left].filter(isFree))
      for (const [path] of free) left.delete(path);
    expect([...left.keys()]).toEqual([]);
  });
});

test("zod's internals are read in one folder of shared and one of server", () => {
  const readers = matching(sourcesIn('packages'), /\b_zod\b|\binternalsOf\(/);
  expect(new Set(readers.map(dirname))).toEqual(
    new Set(['packages/shared/src/schema', 'packages/server/src/zod']),
  );
});

test('live queries, topics and the built-in middleware see a call as any user does', () => {
  const features = ['live', 'topics', 'middleware'].flatMap((name) =>
    sourcesIn(`packages/server/src/${name}`),
  );
  expect(features.length).toBeGreaterThan(0);
  expect(matching(features, /\bServerCall\b/)).toEqual([]);
});

test('only node/ and what is made for Node use its modules', () => {
  const users = matching(
    sourcesIn('packages/server/src'),
    /'node:|\bBuffer[.<,;)\]]|: Buffer\b|\bsetImmediate\b|\bprocess\.\w/,
  );
  expect(new Set(users.map((path) => relative('packages/server/src', dirname(path))))).toEqual(
    new Set(['node', 'adapters/fastify', 'redis']),
  );
});

test('`as never` is rare, and each has its reason on the line before', () => {
  const casts = ['packages', 'apps', 'examples', 'bench'].flatMap(sourcesIn).flatMap(({ path, text }) => {
    const lines = text.split('\n');
    return lines.flatMap((line, index) =>
      (line.match(/\bas never\b/g) ?? []).map(() => ({ path, hasReason: lines[index - 1].includes('// ') })),
    );
  });
  expect(casts.length).toBeLessThanOrEqual(8);
  expect(casts.filter(({ hasReason }) => !hasReason)).toEqual([]);
});
