import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from '../../tests/support/programs.ts';
import { number, type Report, table } from '../harness/report.ts';

/** `more` declares a second function. */
export const farcallPage = (zod: 'zod' | 'zod/mini', more?: string): string => `
  import { createClient } from '@farcall/client';
  import { bytes, defineApi, query, stream } from '@farcall/shared';
  import * as z from '${zod}';
  const api = defineApi('Todos', {
    getTodo: query({ args: [z.string()], returns: z.object({ at: z.date() }) }),
    ${more ? `more: ${more},` : ''}
  });
  console.log(await createClient(api).getTodo('1'));`;

const TRPC_PAGE = `
  import { createTRPCClient, httpLink } from '@trpc/client';
  import superjson from 'superjson';
  const client = createTRPCClient({ links: [httpLink({ url: '/trpc', transformer: superjson })] });
  console.log(await client.getTodo.query('1'));`;

const ORPC_PAGE = `
  import { createORPCClient } from '@orpc/client';
  import { RPCLink } from '@orpc/client/fetch';
  console.log(await createORPCClient(new RPCLink({ url: '/rpc' })).getTodo('1'));`;

interface Weight {
  /** Gzipped bytes of what the page loads before its first call. */
  atStart: number;
  /** Gzipped bytes of one bundle that also holds what is otherwise loaded on first use. */
  whole: number;
  /** The source files that have code in the bundle. */
  sources: string[];
  /** Those among them that are loaded at the start. */
  sourcesAtStart: string[];
}

/** Bundles a page for the browser, minified. */
export async function weigh(page: string, { withZod }: { withZod: boolean }): Promise<Weight> {
  const bundle = (splitting: boolean) =>
    build({
      stdin: { contents: page, resolveDir: join(ROOT, 'bench') },
      bundle: true,
      minify: true,
      format: 'esm',
      external: withZod ? [] : ['zod'],
      splitting,
      absWorkingDir: ROOT,
      outdir: 'out',
      write: false,
      metafile: true,
    });
  const [whole, split] = await Promise.all([bundle(false), bundle(true)]);
  const atStart = new Set(['out/stdin.js']);
  for (const file of atStart) {
    for (const { path, kind, external } of split.metafile.outputs[file]?.imports ?? [])
      if (kind === 'import-statement' && !external) atStart.add(path);
  }
  const gzipped = (files: { contents: Uint8Array }[]): number =>
    files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0);
  const sourcesOf = ({ metafile }: typeof whole, file: string): string[] =>
    Object.entries(metafile.outputs[file]?.inputs ?? {})
      .filter(([, { bytesInOutput }]) => bytesInOutput)
      .map(([path]) => path);
  return {
    atStart: gzipped(
      split.outputFiles.filter(({ path }) => [...atStart].some((file) => join(ROOT, file) === path)),
    ),
    whole: gzipped(whole.outputFiles),
    sources: sourcesOf(whole, 'out/stdin.js'),
    sourcesAtStart: [...atStart].flatMap((file) => sourcesOf(split, file)),
  };
}

export async function measure(): Promise<Report> {
  const pages = [
    ['Farcall with superjson, zod left out', farcallPage('zod'), false],
    ['tRPC with superjson', TRPC_PAGE, false],
    ['oRPC', ORPC_PAGE, false],
    ['Farcall with superjson and a `zod/mini` contract', farcallPage('zod/mini'), true],
    ['Farcall with superjson and a classic zod contract', farcallPage('zod'), true],
  ] as const;
  const rows: string[][] = [];
  for (const [title, page, withZod] of pages) {
    const { atStart, whole } = await weigh(page, { withZod });
    rows.push([title, number(atStart / 1000, 1), number(whole / 1000, 1)]);
  }
  return { markdown: table(['kB, minified and gzipped', 'Loaded at the start', 'As one file'], rows) };
}
