import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { test } from 'vitest';
import { findProgram, ROOT } from '../support/programs.js';
import { scratchFolder } from '../support/serve.js';
import { PACKAGES, PNPM, succeed } from './packages.js';
import { compile, runReadmeExample } from './readme-example.js';

// With `declaration: true`, each inferred type must have a name that the user's project can reach.
const EXPORTS = `
import { attempt, batchTransport, createClient, createClients, metrics, retry } from '@farcall/client';
import { type Call, combine, createLive, createTopic, implement, logCalls } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { fetchHandler } from '@farcall/server/fetch';
import { sqlIdempotencyStore } from '@farcall/server/sql';
import { bytes, defineApi, invalidations, mutation, query, result, stream } from '@farcall/shared';
import * as z from 'zod';

export const api = defineApi('Files', {
  read: query({ args: [z.string()], returns: result(bytes(), z.string()), errors: { Gone: { status: 410 } } }),
  clear: mutation({ invalidates: ['read'] }),
  watch: stream({ yields: z.date() }),
});
export const topic = createTopic('changes', z.date());
export const builder = implement(api).context<{ ip: string }>().use(logCalls()).use(async (_call, next) => next({ user: 1 }));
export const service = builder.handlers({ read: () => ({ ok: false, error: '' }), clear() {}, watch: (call) => topic.subscribe(call) });
export const plugin = farcall({ services: [service], context: ({ ip }) => ({ ip }) });
export const handler = fetchHandler({ services: [service], context: () => ({ ip: '' }) });
export const stats = metrics();
export const client = createClient(api, { transport: batchTransport(), middleware: [stats, retry()] });
export const { read, watch } = client;
export const calls = [attempt(read('')), read.detailed(''), read.with({})(''), watch()] as const;

export const ping = query({ rest: { method: 'GET', path: '/ping' }, tool: true });
export const liveApi = defineApi('Live', { ping, changes: invalidations() }, { errors: { Gone: { status: 410 } } });
export const live = createLive({ scope: () => 'everyone' });
export const part = implement(liveApi).use(live.middleware).part({ ping() {}, changes: live.subscribe });
export const combined = combine([part]);
export const answer = (call: Call) => call.answer(1);
export const store = sqlIdempotencyStore({ dialect: 'sqlite', transaction: () => undefined });
export const clients = createClients({ api, liveApi });
export const changes = clients.liveApi.changes();
`;

test.skipIf(!findProgram('git'))(
  'pnpm installs the packages from a git URL, and what is made with them can be exported',
  async () => {
    const [repository, project] = [scratchFolder(), scratchFolder()];
    const isSource = (path) =>
      !/(^|\/)(\.git|\.turbo|node_modules|dist)$|^(data|\.runtimes)$/.test(relative(ROOT, path));
    cpSync(ROOT, repository, { recursive: true, filter: isSource });
    await succeed(repository, 'git', 'init');
    await succeed(repository, 'git', 'add', '.');
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@localhost', '-c', 'commit.gpgsign=false'];
    await succeed(repository, 'git', ...author, 'commit', '-m', 'The sources');

    const url = `git+file://${repository}`;
    const allowed = PACKAGES.map(({ manifest }) => `  "${manifest.name}@${url}": true\n`);
    writeFileSync(
      join(project, 'pnpm-workspace.yaml'),
      `allowBuilds:\n${allowed.join('')}  esbuild: false\n`,
    );
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    const packages = PACKAGES.map(({ name }) => `${url}#path:/packages/${name}`);
    await succeed(project, ...PNPM, 'add', ...packages, 'fastify@5', 'zod@4', '@types/node@20');

    await runReadmeExample(project, 'module');
    mkdirSync(join(project, 'exports'));
    writeFileSync(join(project, 'exports/index.mts'), EXPORTS);
    await compile(join(project, 'exports'), { skipLibCheck: true });
  },
  300_000,
);
