import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cpus, totalmem, type } from 'node:os';
import { join } from 'node:path';
import { ROOT, RUNTIMES } from '../../tests/support/programs.ts';
import { number, type Report } from '../harness/report.ts';

const PACKAGES = {
  Fastify: 'bench/node_modules/fastify',
  zod: 'bench/node_modules/zod',
  oRPC: 'bench/node_modules/@orpc/server',
  tRPC: 'bench/node_modules/@trpc/server',
  superjson: 'bench/node_modules/superjson',
  Hono: 'bench/node_modules/hono',
  Elysia: 'bench/node_modules/elysia',
  undici: 'bench/node_modules/undici',
  TypeScript: 'node_modules/typescript',
};

export async function measure(): Promise<Report> {
  const versions = Object.entries(PACKAGES).map(
    ([name, folder]) =>
      `${name} ${JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8')).version}`,
  );
  if (RUNTIMES.bun)
    versions.unshift(`Bun ${execFileSync(RUNTIMES.bun, ['--version'], { encoding: 'utf8' }).trim()}`);
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${number(totalmem() / 2 ** 30)} GiB, ${type()}`;
  return { markdown: `${machine}. Node ${process.versions.node}, ${versions.join(', ')}.` };
}
