// Runs the server of docs/sign-in.md as it is written.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@farcall/client';
import { createQueries } from '@farcall/client/query';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { expect, test } from 'vitest';
import { blocksOf } from '../support/code-blocks.js';
import { ROOT } from '../support/programs.js';
import { cleanUp, failure, scratchFolder } from '../support/serve.js';

const SESSIONS = `const users = new Map();
const sessions = {
  open: async (name) => users.set(name, { name }) && name,
  userOf: async (token) => users.get(token),
  close: async (token) => users.delete(token),
};`;

async function documented() {
  const blocks = blocksOf(readFileSync(join(ROOT, 'docs/sign-in.md'), 'utf8'));
  const server = blocks
    .flatMap(({ file, code }) => (file ? [] : [code]))
    .join('\n')
    .replace(/^declare const sessions.*?^};/ms, SESSIONS)
    .replace(/^fastify\(\)/m, 'export const app = $&')
    .replace(/^async function\*/m, 'export $&');
  const folder = scratchFolder();
  symlinkSync(join(ROOT, 'tests/node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, blocks[0].file), blocks[0].code);
  writeFileSync(join(folder, 'server.ts'), server);
  return { ...(await import(join(folder, 'server.ts'))), ...(await import(join(folder, blocks[0].file))) };
}

test('a screen and a stream follow the user through signing in and out', async () => {
  const { app, accountApi, whileSignedIn } = await documented();
  cleanUp(() => app.close());
  let cookie = '';
  const account = createClient(accountApi, {
    baseUrl: await app.listen({ host: '127.0.0.1', port: 0 }),
    headers: () => ({ cookie }),
  });
  const keepCookie = ({ headers }) => {
    [cookie] = headers.get('set-cookie').split(';');
  };
  const client = new QueryClient({ defaultOptions: { queries: { retry: false } } });
  const me = new QueryObserver(client, createQueries(account).me.queryOptions());
  cleanUp(me.subscribe(() => {}));

  keepCookie(await account.signIn.detailed({ name: 'first', password: '' }));
  await client.resetQueries();
  expect(me.getCurrentResult().data).toEqual({ name: 'first' });
  const events = whileSignedIn([1, 2], { context: { request: { cookies: { session: 'first' } } } });
  expect((await events.next()).value).toBe(1);

  keepCookie(await account.signOut.detailed());
  await client.resetQueries();
  expect(me.getCurrentResult()).toMatchObject({ data: undefined, error: { code: 'Unauthorized' } });
  expect((await failure(events.next())).code).toBe('Unauthorized');
});
