// Has the released code write each fixture that is missing: npx tsx tests/stored/make-fixtures.ts
// It needs the git history, Redis and PostgreSQL. A fixture that exists is never written again.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'libsql';
import { buildReleased, releasedProgram } from '../released/checkout.js';
import { RELEASED_COMMIT, SECOND_RELEASE } from '../released/history.js';
import * as current from '../released/programs/live.js';
import { startPostgres, startRedis } from '../support/databases.js';
import { start } from '../support/processes.js';
import { ROOT } from '../support/programs.js';
import { farcallOn } from './farcall-command.js';
import { fixturePath, writeFixture } from './fixtures.js';
import { clientsOf, readTodos } from './read-todos.js';
import { dumpKeys } from './redis-keys.js';

const CENTURY_MS = 100 * 365 * 24 * 60 * 60 * 1000;

const scratch = mkdtempSync(join(tmpdir(), 'farcall-fixtures-'));

async function redisRecords(name) {
  const program = await releasedProgram(RELEASED_COMMIT, 'redis.js');
  const redis = await startRedis();
  const { baseUrl, prices, ran, close } = await program.startServer(redis.url);
  const answers = [...(await program.sendAll(baseUrl)), await program.send(baseUrl, 'refuse', [])];
  program.send(baseUrl, 'hang', []).catch(() => {});
  while (!ran.includes('hang')) await sleep(10);
  for (const price of program.PRICES) await prices.publish(price);
  writeFixture(name, await dumpKeys(redis.url), answers);
  await close();
  await redis.close();
}

async function liveAnnouncements(name) {
  const program = await releasedProgram(SECOND_RELEASE, 'live.js');
  const redis = await startRedis();
  const server = await program.startServer({}, redis.url);
  await server.invalidate(['Board.earlier'], { scope: 'north' });
  const { value } = await server.clientOf('north').changes().next();
  await server.clientOf('north').add();
  await server.invalidate(['Board.motto', 'Billing.usage'], { scope: 'north' });
  await server.invalidate(['Board.elsewhere'], { scope: 'south' });
  writeFixture(name, await dumpKeys(redis.url), { position: value.position });
  await server.close();
  await redis.close();
}

/** Format 2 is written by today's build, until a release has it. */
async function liveChanges(name) {
  const redis = await startRedis();
  const server = await current.startServer({}, redis.url);
  await server.invalidate(['Board.earlier'], { scope: 'north' });
  const { value } = await server.clientOf('north').changes().next();
  await server.clientOf('north').add();
  await server.invalidate([{ query: 'Issues.get', where: { issueId: 7 } }], { scope: 'north' });
  const resumed = await server.clientOf('north').changes.with({ lastEventId: value.position })().next();
  writeFixture(name, await dumpKeys(redis.url), { position: value.position, changes: resumed.value.changes });
  await server.close();
  await redis.close();
}

async function sqlTable(name, database) {
  const program = await releasedProgram(SECOND_RELEASE, 'sql.js');
  const server = await program.startServer(database, { ttlMs: CENTURY_MS });
  const answers = await program.sendAll(server.baseUrl);
  const rows = await server.run('select * from farcall_idempotency');
  writeFixture(name, { statements: program.TABLE, rows }, answers);
  await server.close();
}

async function postgresTable(name) {
  const postgres = await startPostgres();
  await sqlTable(name, { dialect: 'postgres', url: postgres.url });
  await postgres.close();
}

async function persistedMutations(name) {
  const program = await releasedProgram(SECOND_RELEASE, 'offline.js');
  const { baseUrl } = await program.startServer();
  const unsent = await program.persist(baseUrl, 'save');
  const unanswered = await program.persist(baseUrl, 'move', { isAnswerLost: true });
  writeFixture(name, { unsent: unsent.text, unanswered: unanswered.text }, { sentKey: unanswered.sentKey });
}

/** With no commit, today's build writes it. */
async function snapshot(name, commit, variant) {
  const modules = commit ? await buildReleased(commit) : join(import.meta.dirname, '../node_modules');
  const place = { modules, folder: join(scratch, name), variant };
  const { status, stderr } = await farcallOn(place, 'snapshot', '--out', fixturePath(name));
  if (status !== 0) throw new Error(stderr);
}

/** With no commit, today's build writes it. */
async function todoDatabase(name, commit) {
  const apps = commit
    ? await buildReleased(commit, ['apps/todo-contract', 'apps/todo-server'])
    : join(ROOT, 'apps');
  const env = { PORT: '0', DATABASE_URL: join(scratch, `${name}.db`) };
  const main = join(apps, 'todo-server/dist/main.js');
  const server = await start(process.execPath, [main], /http:\S+(?=\/docs)/, { env });
  const { todos, lists } = clientsOf(server.match);
  const list = await lists.addList('Café');
  const fields = { description: 'Two\nlines', priority: 'high', dueDate: '2027-01-02', listId: list.id };
  const todo = await todos.addTodo({ title: 'Crème brûlée', ...fields });
  await todos.addAttachment(
    todo.id,
    new File([Uint8Array.of(0, 255, 10)], '報告.bin', { type: 'image/png' }),
  );
  const done = await todos.addTodo({ title: 'Ünïcode 日本' });
  await todos.setStatus(done.id, 'done');
  const deleted = await todos.addTodo({ title: 'Deleted' });
  await todos.deleteTodo(deleted.id);
  const shown = await readTodos({ todos, lists });
  await server.stop('SIGTERM');
  // One file, with what the write-ahead log held.
  const file = name.replace(/json$/, 'db');
  new Sqlite(env.DATABASE_URL).prepare('vacuum into ?').run(fixturePath(file));
  writeFixture(name, { file }, shown);
}

const MAKERS = {
  'redis-records-v1.json': redisRecords,
  'live-announcements-v1.json': liveAnnouncements,
  'live-announcements-2.json': liveChanges,
  'sql-table-1-sqlite.json': (name) => sqlTable(name, { dialect: 'sqlite', url: join(scratch, 'orders.db') }),
  'sql-table-1-postgres.json': postgresTable,
  'persisted-mutations-v1.json': persistedMutations,
  'shop-v1.snapshot.json': (name) => snapshot(name, RELEASED_COMMIT, {}),
  'shop-v2.snapshot.json': (name) => snapshot(name, SECOND_RELEASE, { withRoutes: true }),
  'shop-v3.snapshot.json': (name) => snapshot(name, undefined, { withBindings: true }),
  'todos-003.json': (name) => todoDatabase(name, SECOND_RELEASE),
  'todos-004.json': todoDatabase,
};

for (const [name, make] of Object.entries(MAKERS)) {
  if (existsSync(fixturePath(name))) continue;
  await make(name);
  console.log(`Made ${name}`);
}
rmSync(scratch, { recursive: true });
// One call never ends, on purpose.
process.exit(0);
