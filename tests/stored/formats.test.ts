// Today's code opens what the releases stored. The todo database 001 is opened in tests/demo/server.test.ts.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { DIALECTS, emptyDatabase, emptyRedis, started } from '../released/places.js';
import * as live from '../released/programs/live.js';
import * as offline from '../released/programs/offline.js';
import * as redis from '../released/programs/redis.js';
import * as sql from '../released/programs/sql.js';
import { redisProgram } from '../support/databases.js';
import { ROOT } from '../support/programs.js';
import { scratchFolder } from '../support/serve.js';
import { todoApp } from '../support/todo-app.js';
import { farcallOn } from './farcall-command.js';
import { fixturePath, readFixture } from './fixtures.js';
import { readTodos } from './read-todos.js';
import { restoreKeys } from './redis-keys.js';

async function redisWith(stored) {
  const url = await emptyRedis();
  await restoreKeys(url, stored);
  return url;
}

test.each(['003', '004'])('a todo database of format %s opens whole', async (format) => {
  const { stored, seen } = readFixture(`todos-${format}.json`);
  const path = join(scratchFolder(), 'todos.db');
  copyFileSync(fixturePath(stored.file), path);
  const app = await todoApp({ DATABASE_URL: path });
  const shown = await readTodos(app);
  expect(shown).toMatchObject(seen);
  expect(await app.todos.getTodos({ search: 'CREME' })).toMatchObject([{ title: 'Crème brûlée' }]);
  const add = app.todos.addTodo.with({ headers: { 'idempotency-key': 'k' } });
  expect(await add({ title: 'New' })).toEqual(await add({ title: 'New' }));
});

describe.skipIf(!redisProgram)('Redis records v1', () => {
  const { stored, seen } = readFixture('redis-records-v1.json');
  const startServer = async () => started(redis.startServer(await redisWith(stored)));

  test('replay results and an error', async () => {
    const { baseUrl, ran } = await startServer();
    const answers = [...(await redis.sendAll(baseUrl)), await redis.send(baseUrl, 'refuse', [])];
    expect([answers, ran]).toEqual([seen.map(redis.asReplay), []]);
  });

  test('keep a call from running again whose server died', async () => {
    const { baseUrl, ran } = await startServer();
    expect([(await redis.send(baseUrl, 'hang', [])).code, ran]).toEqual(['OutcomeUnknown', []]);
  });

  test("resume a topic's subscriber, who then hears what is new", async () => {
    const { prices } = await startServer();
    const [[[lastEventId]]] = Object.values(stored.streams);
    const following = prices.follow.with({ lastEventId })();
    const newest = { cents: 9n, at: new Date(9) };
    await prices.publish(newest);
    for (const price of [...redis.PRICES.slice(1), newest])
      expect((await following.next()).value).toEqual(price);
    await following.return();
  });
});

test.skipIf(!redisProgram)(
  'live announcements v1 tell a page that resumes what it missed, by name',
  async () => {
    const { stored, seen } = readFixture('live-announcements-v1.json');
    const server = await started(live.startServer({}, await redisWith(stored)));
    const changes = server.clientOf('north').changes.with({ lastEventId: seen.position })();
    expect((await changes.next()).value.queries).toEqual(['Board.count', 'Board.motto', 'Billing.usage']);
    await changes.return();
  },
);

test.skipIf(!redisProgram)('live announcements of format 2 keep their ids and hashes', async () => {
  const { stored, seen } = readFixture('live-announcements-2.json');
  const server = await started(live.startServer({}, await redisWith(stored)));
  const changes = server.clientOf('north').changes.with({ lastEventId: seen.position })();
  expect((await changes.next()).value.changes).toEqual(seen.changes);
  await server.invalidate([{ query: 'Issues.get', where: { issueId: 7 } }], { scope: 'north' });
  expect((await changes.next()).value.changes).toEqual([seen.changes[1]]);
  await changes.return();
});

describe.each(DIALECTS)('an idempotency table of format 1 on $dialect', ({ dialect, isMissing }) => {
  const { stored, seen } = readFixture(`sql-table-1-${dialect}.json`);

  async function restore(run) {
    for (const statement of stored.statements) await run(statement);
    for (const row of stored.rows) {
      const columns = Object.keys(row);
      const places = columns.map((_column, index) => (dialect === 'sqlite' ? '?' : `$${index + 1}`));
      await run(`insert into farcall_idempotency (${columns}) values (${places})`, Object.values(row));
    }
  }

  test.skipIf(isMissing)('replays its records, and takes new ones', async () => {
    const server = await started(sql.startServer(await emptyDatabase(dialect), { before: restore }));
    await server.deleteExpired();
    expect(await sql.sendAll(server.baseUrl)).toEqual(seen.map(sql.asReplay));
    expect(await server.committed()).toEqual([]);

    const place = () => sql.send(server.baseUrl, 'place', [sql.ORDER], { key: 'new' });
    const first = await place();
    expect([await place(), await server.committed()]).toEqual([sql.asReplay(first), ['place']]);
  });
});

describe('a persisted mutation v1', () => {
  const { stored, seen } = readFixture('persisted-mutations-v1.json');
  const resumed = { ended: ['success'], shown: offline.NOTE };

  test('that was never sent arrives as given, and once from two tabs', async () => {
    const { baseUrl, ran } = await started(offline.startServer());
    for (const _tab of [1, 2]) expect(await offline.resume(baseUrl, stored.unsent)).toEqual(resumed);
    expect(ran).toEqual([offline.VARIABLES.save]);
  });

  test('that ran and lost its answer does not run again', async () => {
    const { baseUrl, ran } = await started(offline.startServer());
    const client = offline.connect(baseUrl, { headers: { 'idempotency-key': seen.sentKey } });
    await client.move(...offline.VARIABLES.move);
    expect(await offline.resume(baseUrl, stored.unanswered)).toEqual(resumed);
    expect(ran).toEqual([offline.VARIABLES.move]);
  });
});

const BROKEN = ['attach', 'categories', 'order', 'pay', 'search', 'states'];

describe.each([
  { version: 1, withRoutes: false, broken: BROKEN },
  { version: 2, withRoutes: true, broken: [...BROKEN, 'advise', 'find', 'stock'] },
  { version: 3, withBindings: true, broken: [...BROKEN, 'replace', 'report'] },
])('a contract snapshot v$version', ({ version, broken, ...parts }) => {
  const path = fixturePath(`shop-v${version}.snapshot.json`);

  async function check(variant) {
    const place = { modules: join(ROOT, 'tests/node_modules'), folder: scratchFolder(), variant };
    const { status, stdout, stderr } = await farcallOn(place, 'check', '--against', path, '--json');
    expect(stderr).toBe('');
    return { status, ...JSON.parse(stdout) };
  }

  test('finds no change in the contract that it was taken of', async () => {
    expect(JSON.parse(readFileSync(path, 'utf8')).version).toBe(version);
    expect(await check(parts)).toMatchObject({ status: 0, compatible: true, changes: [] });
  });

  test('finds a break in each thing that it records', async () => {
    const { status, changes } = await check({ ...parts, broken: true });
    const breaking = changes.filter(({ verdict }) => verdict === 'breaking');
    const functions = new Set(breaking.map((change) => /^Shop\.(\w+)/.exec(change.path)?.[1]));
    expect([status, functions]).toEqual([1, new Set(broken)]);
  });
});
