import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { ROOT } from '../../tests/support/programs.ts';
import { number, type Report, table } from '../harness/report.ts';
import { largeContract } from '../lab/large-contract.ts';

/** `more` declares a second function. */
const smallContract = (zod: 'zod' | 'zod/mini', more?: string): string => `
  import { bytes, defineApi, query, stream } from '@farcall/shared';
  import * as z from '${zod}';
  const api = defineApi('Todos', {
    getTodo: query({ args: [z.string()], returns: z.object({ at: z.date() }) }),
    ${more ? `more: ${more},` : ''}
  });`;

/** `contract` is code that declares or imports `api`. */
const pageWith = (contract: string): string => `
  import { createClient } from '@farcall/client';
  ${contract}
  console.log(await createClient(api).getTodo('1'));`;

export const farcallPage = (zod: 'zod' | 'zod/mini', more?: string): string =>
  pageWith(smallContract(zod, more));

/** It also has the options for TanStack Query, optimistic updates and live queries. TanStack's own code is not in it. */
const livePageWith = (contract: string): string => `${pageWith(contract)}
  import { createQueries, followLive } from '@farcall/client/query';
  console.log(createQueries(createClient(api)), followLive);`;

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

interface Bundling {
  withZod: boolean;
  /** Whether the bundler says that the page's contracts are compiled. */
  isCompiled?: boolean;
}

/** Bundles a page for the browser, minified. */
export async function weigh(page: string, { withZod, isCompiled }: Bundling): Promise<Weight> {
  const define: Record<string, string> = isCompiled ? { FARCALL_COMPILED: 'true' } : {};
  const bundle = (splitting: boolean) =>
    build({
      stdin: { contents: page, resolveDir: join(ROOT, 'bench') },
      bundle: true,
      minify: true,
      format: 'esm',
      external: withZod ? [] : ['zod'],
      define,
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

/** Weighs a page whose contract has been through `farcall compile`. */
async function weighCompiled(contract: string, pageOf = pageWith): Promise<Weight> {
  const folder = mkdtempSync(join(tmpdir(), 'farcall-weight-'));
  try {
    symlinkSync(join(ROOT, 'bench/node_modules'), join(folder, 'node_modules'));
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, 'contract.ts'), `${contract}\nexport { api };`);
    const out = join(folder, 'contract.page.js');
    const command = [join(ROOT, 'packages/cli/bin.js'), 'compile', 'contract.ts', '--out', out];
    execFileSync(process.execPath, command, { cwd: folder, stdio: 'pipe' });
    const page = pageOf(`import { api } from ${JSON.stringify(out)};`);
    return await weigh(page, { withZod: true, isCompiled: true });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function measure(): Promise<Report> {
  const weights: [string, Weight][] = [
    ['Farcall, compiled', await weighCompiled(smallContract('zod'))],
    [
      'Farcall, compiled, with `createQueries` and live queries',
      await weighCompiled(smallContract('zod'), livePageWith),
    ],
    ['oRPC', await weigh(ORPC_PAGE, { withZod: false })],
    ['tRPC with superjson', await weigh(TRPC_PAGE, { withZod: false })],
    ['Farcall, not compiled, zod left out', await weigh(farcallPage('zod'), { withZod: false })],
    ['Farcall, not compiled, with `zod/mini`', await weigh(farcallPage('zod/mini'), { withZod: true })],
    ['Farcall, not compiled, with classic zod', await weigh(farcallPage('zod'), { withZod: true })],
    ['Farcall, 200 functions, compiled', await weighCompiled(largeContract())],
    [
      'Farcall, 200 functions, not compiled, with classic zod',
      await weigh(pageWith(largeContract()), { withZod: true }),
    ],
  ];
  const rows = weights.map(([title, { atStart, whole }]) => [
    title,
    number(atStart / 1000, 1),
    number(whole / 1000, 1),
  ]);
  return { markdown: table(['kB, minified and gzipped', 'Loaded at the start', 'As one file'], rows) };
}
