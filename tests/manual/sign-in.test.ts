// Runs the service and the test of docs/sign-in.md as they are written.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@farcall/client';
import { createQueries } from '@farcall/client/query';
import { farcall } from '@farcall/server/fastify';
import { QueryClient, QueryObserver } from '@tanstack/react-query';
import fastify from 'fastify';
import { expect, test } from 'vitest';
import { blocksOf } from '../support/code-blocks.js';
import { run, WITH_TSX } from '../support/processes.js';
import { ROOT } from '../support/programs.js';
import { cleanUp, failure, scratchFolder } from '../support/serve.js';

const SESSIONS = `const users = new Map();
const sessions = {
  open: async (name) => users.set(name, { name }) && name,
  userOf: async (token) => users.get(token),
  close: async (token) => users.delete(token),
};`;

/** A folder with the page's files. Its unnamed blocks are `page.ts`. */
function documented() {
  const blocks = blocksOf(readFileSync(join(ROOT, 'docs/sign-in.md'), 'utf8'));
  const folder = scratchFolder();
  symlinkSync(join(ROOT, 'tests/node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  for (const { file = 'page.ts', code } of blocks)
    writeFileSync(join(folder, file), code.replace(/^declare const sessions.*?^};/ms, SESSIONS), {
      flag: 'a',
    });
  return folder;
}

test("the page's own test passes", async () => {
  const args = [...WITH_TSX, '--test-reporter=tap', 'account.test.ts'];
  const { status, stdout } = await run(process.execPath, args, { cwd: documented() });
  expect([status, stdout]).toEqual([0, expect.stringContaining('# pass 1')]);
});

test('a screen and a stream follow the user through signing in and out', async () => {
  const folder = documented();
  const { accountApi } = await import(join(folder, 'account-contract.ts'));
  const { account: service } = await import(join(folder, 'account.ts'));
  const { whileSignedIn } = await import(join(folder, 'page.ts'));
  const app = fastify().register(farcall({ services: [service] }));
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
  const events = whileSignedIn([1, 2], { headers: new Headers({ cookie: `old_session=other; ${cookie}` }) });
  expect((await events.next()).value).toBe(1);

  keepCookie(await account.signOut.detailed());
  expect(cookie).toBe('session=');
  await client.resetQueries();
  expect(me.getCurrentResult()).toMatchObject({ data: undefined, error: { code: 'Unauthorized' } });
  expect((await failure(events.next())).code).toBe('Unauthorized');
});
