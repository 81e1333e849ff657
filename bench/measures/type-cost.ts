import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../tests/support/processes.ts';
import { ROOT } from '../../tests/support/programs.ts';
import { number, type Report, table } from '../harness/report.ts';

const FUNCTIONS = 1000;

const each = (line: (index: number) => string): string =>
  Array.from({ length: FUNCTIONS }, (_, index) => line(index)).join('\n');

type Schemas = Record<'input' | 'output', (index: number) => string>;

// Every function has schemas of its own, so that nothing is answered from the checker's cache.
const SCHEMAS = {
  'plain objects': {
    input: (i) => `z.object({ id: z.string(), in${i}: z.number() })`,
    output: (i) => `z.object({ at: z.date(), out${i}: z.number() })`,
  },
  'a default or a transform in each': {
    input: (i) => `z.object({ id: z.string().default(''), in${i}: z.number() })`,
    output: (i) => `z.object({ at: z.date().transform(String), out${i}: z.number() })`,
  },
} satisfies Record<string, Schemas>;

const answer = (i: number): string => `({ at: new Date(), out${i}: input.in${i} })`;
const calls = (verb = ''): string =>
  `export async function callAll(): Promise<number> { let sum = 0;
  ${each((i) => `sum += (await client.f${i}${verb}({ id: '', in${i}: 1 })).out${i};`)}
  return sum; }`;

/** The same API in each framework: declared and exported, implemented, and called. */
const PROGRAMS = {
  Farcall: ({ input, output }: Schemas) => `
    import { createClient } from '@farcall/client';
    import { implement } from '@farcall/server';
    import { defineApi, query } from '@farcall/shared';
    export const contract = defineApi('Api', {
      ${each((i) => `f${i}: query({ args: [${input(i)}], returns: ${output(i)} }),`)}
    });
    implement(contract).handlers({ ${each((i) => `f${i}: (input) => ${answer(i)},`)} });
    const client = createClient(contract);
    ${calls()}`,
  oRPC: ({ input, output }: Schemas) => `
    import { type ContractRouterClient, oc } from '@orpc/contract';
    import { implement } from '@orpc/server';
    export const contract = { ${each((i) => `f${i}: oc.input(${input(i)}).output(${output(i)}),`)} };
    const os = implement(contract);
    os.router({ ${each((i) => `f${i}: os.f${i}.handler(({ input }) => ${answer(i)}),`)} });
    declare const client: ContractRouterClient<typeof contract>;
    ${calls()}`,
  tRPC: ({ input, output }: Schemas) => `
    import { createTRPCClient } from '@trpc/client';
    import { initTRPC } from '@trpc/server';
    import superjson from 'superjson';
    const t = initTRPC.create({ transformer: superjson });
    export const router = t.router({
      ${each((i) => `f${i}: t.procedure.input(${input(i)}).output(${output(i)}).query(({ input }) => ${answer(i)}),`)}
    });
    const client = createTRPCClient<typeof router>({ links: [] });
    ${calls('.query')}`,
  // Only working out each schema's input and output.
  'zod alone': ({ input, output }: Schemas) => `
    export const schemas = { ${each((i) => `f${i}: [${input(i)}, ${output(i)}] as const,`)} };
    ${each((i) => ['input', 'output'].map((side) => `schemas.f${i}[0]._zod.${side}.id; schemas.f${i}[1]._zod.${side}.at;`).join(''))}`,
};

type Framework = keyof typeof PROGRAMS;

export async function typeCost(
  framework: Framework,
  schemas: keyof typeof SCHEMAS = 'plain objects',
): Promise<{ instantiations: number; seconds: number }> {
  const folder = mkdtempSync(join(tmpdir(), 'farcall-types-'));
  try {
    symlinkSync(join(ROOT, 'bench/node_modules'), join(folder, 'node_modules'));
    writeFileSync(
      join(folder, 'api.mts'),
      `import * as z from 'zod';\n${PROGRAMS[framework](SCHEMAS[schemas])}`,
    );
    // With several threads, each would count the types that they share.
    const flags =
      '--strict --declaration --skipLibCheck --module nodenext --singleThreaded --extendedDiagnostics';
    const tsc = join(ROOT, 'node_modules/.bin/tsc');
    const { status, stdout } = await run(tsc, [...flags.split(' '), 'api.mts'], { cwd: folder });
    if (status) throw new Error(`The ${framework} program does not compile:\n${stdout.slice(0, 2000)}`);
    const figure = (name: string): number => Number(new RegExp(`${name}:\\s*([\\d.]+)`).exec(stdout)?.[1]);
    return { instantiations: figure('Instantiations'), seconds: figure('Total time') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function measure(): Promise<Report> {
  const frameworks = Object.keys(PROGRAMS) as Framework[];
  const rows: string[][] = [];
  for (const schemas of Object.keys(SCHEMAS) as (keyof typeof SCHEMAS)[]) {
    const row: string[] = [schemas];
    for (const framework of frameworks) {
      const { instantiations, seconds } = await typeCost(framework, schemas);
      row.push(`${number(instantiations)} (${number(seconds, 1)} s)`);
    }
    rows.push(row);
  }
  return { markdown: table([`Type instantiations for ${number(FUNCTIONS)} functions`, ...frameworks], rows) };
}
