import { copyFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect, createServer as createProxy } from 'node:net';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { matchesSearch } from 'todo-contract';
import { beforeEach, describe, expect, test } from 'vitest';
import { postgresProgram, redisProgram, startPostgres, startRedis } from '../support/databases.js';
import { run, TODO_SERVER } from '../support/processes.js';
import { findProgram, ROOT } from '../support/programs.js';
import { cleanUp, failure, get, listen, scratchFolder } from '../support/serve.js';
import { todoApp } from '../support/todo-app.js';

async function started(start) {
  const service = await start();
  cleanUp(service.close);
  return service;
}

const titlesOf = (page) => page.map(({ title }) => title);

describe.each([
  { name: 'SQLite', settings: {} },
  { name: 'PostgreSQL', settings: postgresProgram && { DATABASE_URL: (await started(startPostgres)).url } },
])('on $name', async ({ settings }) => {
  beforeEach(({ skip }) => skip(!settings, 'PostgreSQL is not installed'));
  const app = settings && (await todoApp(settings));
  const { todos, lists } = app ?? {};

  test('a todo that was acknowledged survives kill -9', async () => {
    const todo = await todos.addTodo({ title: ' Milk ' });
    await app.stop('SIGKILL');
    await app.restart();
    expect(await todos.getTodos()).toEqual([
      { ...todo, title: 'Milk', priority: 'normal', createdAt: expect.any(Date) },
    ]);
  });

  test('a key outlasts kill -9', async () => {
    const add = lists.addList.with({ headers: { 'idempotency-key': 'k' } });
    const first = await add('Once');
    await app.stop('SIGKILL');
    await app.restart();
    expect([await add('Once'), await lists.getLists()]).toEqual([first, [first]]);
  });

  test('search takes %, _, ! and quotes as text, and ignores case in any script', async () => {
    const all = [
      '50% off',
      '50 off',
      'a_b',
      'axb',
      `it's "so"; --`,
      'hey!',
      'back\\slash',
      'ÄPFEL',
      'ΟΔΟΣΤΡΩΜΑ',
    ];
    for (const title of all) await todos.addTodo({ title });
    const found = await Promise.all(
      ['0%', 'a_', `'s "`, '!', '\\', 'äpf', 'ΟΔΟΣ'].map(async (search) =>
        titlesOf(await todos.getTodos({ search })),
      ),
    );
    expect(found).toEqual([[all[0]], [all[2]], [all[4]], [all[5]], [all[6]], [all[7]], [all[8]]]);
  });

  test('search ignores accents, and finds text however it is composed', async () => {
    const all = ['Re\u0301sume\u0301', 'İstanbul', 'Straße', '１００％'];
    for (const title of all) await todos.addTodo({ title });
    for (const [index, search] of ['résumé', 'istanbul', 'STRASSE', '00％'].entries())
      expect(titlesOf(await todos.getTodos({ search }))).toEqual([all[index]]);
  });

  test.each([
    ['lodz', 'Łódź'],
    ['smorrebrod', 'SMØRREBRØD'],
    ['ÐAKOVO', 'Đakovo'],
    ['aeble oeuf', 'Œuf og æble'],
    ['thorsmork', 'Þórsmörk'],
    ['isik', 'Işık'],
    ['hamrun', 'Ħamrun'],
    ['blåbær', 'Blabaer'],
    ['mum’s', "Mum's keys"],
    ['milk  T13', 'T13 milk'],
    ['stamps post', 'Post office', 'Buy stamps'],
  ])('a search for %s finds %s, as the page expects', async (search, title, description) => {
    const { id } = await todos.addTodo({ title, description });
    const all = await todos.getTodos();
    expect(await todos.getTodos({ search })).toMatchObject([{ id }]);
    expect(all.filter((todo) => matchesSearch(todo, search))).toMatchObject([{ id }]);
    expect(await todos.getTodos({ search: `${search} absent` })).toEqual([]);
  });

  test('search follows an edit, and clearing the completed goes by the same words', async () => {
    const { id } = await todos.addTodo({ title: 'Gdańsk ferry' });
    await todos.editTodo(id, 1, { title: 'Wrocław tram' });
    await todos.setStatus(id, 'done');
    expect(await todos.getTodos({ search: 'gdansk' })).toEqual([]);
    expect((await todos.clearCompleted({ search: 'tram wroclaw' })).count).toBe(1);
  });

  test('a todo that races the deletion of its list is added, or refused with ListNotFound', async () => {
    for (let round = 0; round < 25; round++) {
      const { id: listId } = await lists.addList('Brief');
      const [added] = await Promise.all([
        todos.addTodo({ title: 'Racing', listId }).catch((error) => error),
        lists.deleteList(listId),
      ]);
      expect(added.code ?? added.title).toMatch(/^(Racing|ListNotFound)$/);
    }
  });

  test('text that a database would change is refused', async () => {
    for (const title of ['a\0b', 'a\ud800'])
      expect((await failure(todos.addTodo({ title }))).code).toBe('InvalidArguments');
  });

  test('of edits that start from one version, one is saved', async () => {
    const { id } = await todos.addTodo({ title: 'Race', description: 'Kept' });
    const results = await Promise.all(['a', 'b', 'c', 'd'].map((title) => todos.editTodo(id, 1, { title })));
    expect(results.map(({ type }) => type).sort()).toEqual(['Conflict', 'Conflict', 'Conflict', 'Updated']);
    expect(results.map(({ todo, current }) => todo ?? current)).toMatchObject(
      Array(4).fill({ version: 2, description: 'Kept' }),
    );
  });

  test('with `before`, only edits of one field conflict', async () => {
    const { id } = await todos.addTodo({ title: 'Race' });
    const results = await Promise.all([
      todos.editTodo(id, 1, { title: 'a' }, { title: 'Race' }),
      todos.editTodo(id, 1, { title: 'b' }, { title: 'Race' }),
      todos.editTodo(id, 1, { description: 'Notes' }, { description: null }),
      todos.setStatus(id, 'done').then(() => ({ type: 'Updated' })),
    ]);
    expect(results.map(({ type }) => type).sort()).toEqual(['Conflict', 'Updated', 'Updated', 'Updated']);
    expect(await todos.getTodo(id)).toMatchObject({ version: 4, description: 'Notes', status: 'done' });
  });

  test('a field that `before` leaves out is judged by the version', async () => {
    const { id } = await todos.addTodo({ title: 'Race' });
    expect((await todos.editTodo(id, 1, { title: 'a' }, {})).type).toBe('Updated');
    expect((await todos.editTodo(id, 1, { title: 'b' }, {})).type).toBe('Conflict');
  });

  test("an id of the caller's choice is taken once, also after its todo is deleted", async () => {
    const id = '01900000-0000-7000-8000-00000000000a';
    expect([(await todos.addTodo({ id, title: 'Mine' })).id, (await lists.addList('Mine', id)).id]).toEqual([
      id,
      id,
    ]);
    await todos.deleteTodo(id);
    expect(await todos.getTodo(id)).toBe(null);
    const errors = [
      await failure(todos.addTodo({ id: id.toUpperCase(), title: 'x' })),
      await failure(lists.addList('x', id)),
    ];
    expect(errors.map(({ issues }) => issues[0].path)).toEqual([[0, 'id'], [1]]);
  });

  test('a deleted list gives its todos to the inbox, and an undone delete keeps its files', async () => {
    const list = await lists.addList('Home');
    const { id } = await todos.addTodo({ title: 'Sweep', listId: list.id });
    const { attachments } = await todos.addAttachment(id, new File([Uint8Array.of(0, 255)], 'å.bin'));
    expect((await todos.countOpen()).get(list.id)).toBe(1);
    await todos.deleteTodo(id);
    expect((await failure(todos.getAttachment(attachments[0].id))).code).toBe('AttachmentNotFound');
    await lists.deleteList(list.id);
    await todos.undoDelete(id);
    expect(await todos.getTodos({ search: 'Sweep' })).toMatchObject([{ listId: null, attachments }]);
    expect([...new Uint8Array(await (await todos.getAttachment(attachments[0].id)).arrayBuffer())]).toEqual([
      0, 255,
    ]);
    expect((await failure(todos.addTodo({ title: 'Lost', listId: list.id }))).code).toBe('ListNotFound');
  });

  test('an empty file is kept', async () => {
    const { attachments } = await todos.addAttachment(
      (await todos.addTodo({ title: 'Empty' })).id,
      new File([], 'empty'),
    );
    expect((await todos.getAttachment(attachments[0].id)).size).toBe(0);
  });
});

test.skipIf(!findProgram('curl'))('curl can call it with plain JSON', async () => {
  const { baseUrl } = await todoApp();
  const curl = async (name, body) =>
    (
      await run('curl', [
        '-sf',
        `${baseUrl}/api/Todos/${name}`,
        ...(body ? ['-H', 'Content-Type: application/json', '-d', body] : []),
      ])
    ).stdout;
  const { id } = JSON.parse(await curl('addTodo', '{"title":"Milk"}'));
  expect(JSON.parse(await curl('setStatus', `["${id}","done"]`)).status).toBe('done');
  await curl('deleteTodo', `"${id}"`);
  expect(await curl('getTodos')).toBe('[]');
});

test('with 50,000 todos, a cursor walks every page, and each filter has an index', async () => {
  const { todos, path } = await todoApp();
  const db = new Sqlite(path);
  db.exec(`with recursive n(i) as (select 1 union all select i + 1 from n where i < 50000)
    insert into todos (id, title, search, priority, status, version, created_at, updated_at)
    select printf('00000000-0000-7000-8000-%012d', i), i, i, 'low', iif(i % 2, 'open', 'done'), 1, '2026-01-01T00:00:00Z', '2026-01-01T00:00:00Z' from n`);
  const seen = [];
  for (
    let page = await todos.getTodos({ limit: 1000 });
    page.length;
    page = await todos.getTodos({ limit: 1000, after: page.at(-1).id })
  )
    seen.push(...titlesOf(page));
  expect(seen).toEqual(Array.from({ length: 50_000 }, (_, index) => `${50_000 - index}`));
  for (const filter of ['1', "status = 'open'", 'list_id is null', "list_id = 'x' and status = 'done'"]) {
    const plan = db
      .prepare(
        `explain query plan select * from todos where undo_id is null and ${filter} and id < 'x' order by id desc limit 50`,
      )
      .all();
    expect(plan.map(({ detail }) => detail)).toEqual([expect.stringMatching(/^SEARCH todos USING INDEX/)]);
  }
  // They were written as an older server writes them.
  expect(titlesOf(await todos.getTodos({ search: '49999' }))).toEqual(['49999']);
  const behind = 'select id from todos where words_version <> version order by id limit 1000';
  expect(db.prepare(behind).all()).toEqual([]);
  expect(db.prepare(`explain query plan ${behind}`).all()).toMatchObject([
    { detail: expect.stringContaining('todos_words_behind') },
  ]);
  expect((await todos.clearCompleted()).count).toBe(25_000);
});

test('a database of format 001 opens whole', async () => {
  const path = join(scratchFolder(), 'todos.db');
  copyFileSync(join(ROOT, 'tests/stored/fixtures/todos-001.db'), path);
  const { todos, lists } = await todoApp({ DATABASE_URL: path });
  const [[list], all] = [await lists.getLists(), await todos.getTodos()];
  expect(list.name).toBe('Home');
  expect(all).toMatchObject([
    { title: 'Ünïcode 日本', status: 'done', listId: null, version: 2 },
    {
      title: 'Fix the tap',
      description: 'Two\nlines',
      priority: 'high',
      dueDate: '2027-01-02',
      listId: list.id,
    },
  ]);
  expect(await (await todos.getAttachment(all[1].attachments[0].id)).text()).toBe('A washer.');
  const add = todos.addTodo.with({ headers: { 'idempotency-key': 'k' } });
  expect(await add({ title: 'New' })).toEqual(await add({ title: 'New' }));
});

test('the todos of an older database are found without their accents', async () => {
  const path = join(scratchFolder(), 'todos.db');
  copyFileSync(join(ROOT, 'tests/stored/fixtures/todos-001.db'), path);
  const { todos } = await todoApp({ DATABASE_URL: path });
  expect(titlesOf(await todos.getTodos({ search: 'UNICODE' }))).toEqual(['Ünïcode 日本']);
});

test('a migration that was cut short on SQLite is finished at the next start', async () => {
  const path = join(scratchFolder(), 'todos.db');
  copyFileSync(join(ROOT, 'tests/stored/fixtures/todos-003.db'), path);
  new Sqlite(path).exec("alter table todos add column words text default '' not null");
  const { todos } = await todoApp({ DATABASE_URL: path });
  expect(titlesOf(await todos.getTodos({ search: 'brulee creme' }))).toEqual(['Crème brûlée']);
});

test('on loopback, a request that names a foreign host is refused', async () => {
  const { baseUrl } = await todoApp({ ALLOWED_HOSTS: 'todos.test' });
  const statusOf = async (path, host) => (await get(baseUrl + path, { host })).status;
  for (const path of ['/', '/api/Todos/getTodos', '/docs']) {
    const hosts = [
      'other.test',
      'localhost.other.test:80',
      'localhost:1',
      '[::1]:1',
      '127.0.0.1',
      'Todos.test',
    ];
    expect(await Promise.all(hosts.map((host) => statusOf(path, host)))).toEqual([
      403, 403, 200, 200, 200, 200,
    ]);
  }
  expect((await get((await todoApp()).baseUrl, { host: 'other.test' })).status).toBe(403);
});

test.skipIf(!postgresProgram)('/health says so when PostgreSQL stops answering', async () => {
  const url = new URL((await started(startPostgres)).url);
  const [port, sockets] = [url.port, []];
  const proxy = createProxy((near) => {
    const far = connect(port, '127.0.0.1');
    near.pipe(far).pipe(near);
    sockets.push(...[near, far].map((socket) => socket.on('error', () => {})));
  });
  url.port = new URL(await listen(proxy)).port;
  const { baseUrl } = await todoApp({ DATABASE_URL: url.href });
  expect((await get(`${baseUrl}/health`)).status).toBe(200);
  for (const socket of sockets) socket.unpipe();
  expect((await get(`${baseUrl}/health`)).status).toBe(503);
  for (const socket of sockets) socket.destroy();
});

describe('a wrong setting gets one clear line', async () => {
  const folder = scratchFolder();
  const busy = new URL(await listen(createServer())).port;
  writeFileSync(join(folder, 'notes.txt'), 'This is not a database, and must be left as it is.'.repeat(9));
  copyFileSync(join(ROOT, 'tests/stored/fixtures/todos-001.db'), join(folder, 'newer.db'));
  new Sqlite(join(folder, 'newer.db')).exec(
    "insert into kysely_migration values ('999-future', '2099-01-01')",
  );

  test.each([
    [{ PORT: 'eighty' }, 'PORT must be a number'],
    [{ PORT: busy }, 'is in use'],
    [{ HOST: '127.0.0.1:80' }, 'HOST must be'],
    [{ DATABASE_URL: 'mysql://user:secret@127.0.0.1/db' }, 'DATABASE_URL must be'],
    [{ DATABASE_URL: join(folder, 'notes.txt') }, 'cannot be opened'],
    [{ DATABASE_URL: join(folder, 'newer.db') }, 'newer release'],
    [{ REDIS_URL: 'somewhere' }, 'REDIS_URL must be'],
    [{ KEYS_ALSO_IN_REDIS: 'maybe' }, 'KEYS_ALSO_IN_REDIS must be true or false'],
  ])('(%#)', async (settings, words) => {
    const { status, stderr } = await run(process.execPath, [TODO_SERVER], {
      env: { PORT: '0', DATABASE_URL: join(folder, 'a.db'), ...settings },
    });
    expect([status, stderr.trim().split('\n')]).toEqual([1, [expect.stringContaining(words)]]);
    expect(stderr).not.toContain('secret');
  });
});

test.skipIf(!postgresProgram || !redisProgram)(
  'servers that start at once share files and events, and hand over on SIGTERM',
  async () => {
    const settings = {
      DATABASE_URL: (await started(startPostgres)).url,
      REDIS_URL: (await started(startRedis)).url,
    };
    const [one, two, three] = await Promise.all([1, 2, 3].map(() => todoApp(settings)));
    await expect
      .poll(async () => (await get(`${three.baseUrl}/health`)).json)
      .toEqual({ database: 'up', redis: 'up' });

    const changes = two.todos.watchTodos.with({ reconnects: 0 })();
    expect((await changes.next()).value).toEqual({ type: 'reset' });
    const todo = await one.todos.addTodo({ title: 'Shared' });
    expect((await changes.next()).value).toEqual({ type: 'changed', todo });
    const stopped = two.stop('SIGTERM');
    expect([(await failure(changes.next())).code, await stopped]).toEqual(['Unavailable', 0]);

    const { attachments } = await one.todos.addAttachment(todo.id, new File(['abc'], 'a.txt'));
    expect(await (await three.todos.getAttachment(attachments[0].id)).text()).toBe('abc');
  },
  60_000,
);

test.skipIf(!redisProgram)(
  'with KEYS_ALSO_IN_REDIS, a key that only Redis knows is not run again',
  async () => {
    const settings = { REDIS_URL: (await started(startRedis)).url, KEYS_ALSO_IN_REDIS: 'true' };
    // Their databases are apart, so the second can know the key only from Redis.
    const [one, two] = await Promise.all([todoApp(settings), todoApp(settings)]);
    const add = ({ lists }) => lists.addList.with({ headers: { 'idempotency-key': 'k' } })('Once');
    expect([await add(one), await two.lists.getLists()]).toEqual([await add(two), []]);
    expect(await two.lists.getLists()).toEqual([]);
  },
);
