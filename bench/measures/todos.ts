import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Client, createClient, inChunks } from '@farcall/client';
import { todosApi } from 'todo-contract';
import { startTodoServer } from '../../tests/support/processes.ts';
import { number, type Report, table } from '../harness/report.ts';
import { medianMs } from '../harness/rounds.ts';

const COUNT = 50_000;

async function timeCalls(todos: Client<typeof todosApi>): Promise<string[][]> {
  const titles = Array.from({ length: COUNT }, (_, index) => `Todo number ${index}`);
  const added = await inChunks(
    titles,
    (some) => Promise.all(some.map(async (title) => (await todos.addTodo({ title })).id)),
    { size: 4 },
  );
  const ids = added.flat();
  for (const id of ids.slice(0, 100)) await todos.setStatus(id, 'done');

  const page = (filter: Parameters<typeof todos.getTodos>[0], length: number) => async () =>
    assert.equal((await todos.getTodos(filter)).length, length);
  const calls = {
    'the first page of 100': page({}, 100),
    'a page near the end': page({ after: ids[500] }, 100),
    'the 100 completed ones, all old': page({ status: 'done' }, 100),
    'a search that finds nothing': page({ search: 'nothing' }, 0),
    'counting the open ones': async () => assert.equal((await todos.countOpen()).get(null), COUNT - 100),
    'adding one': () => todos.addTodo({ title: 'One more' }),
  };
  const rows: string[][] = [];
  for (const [title, call] of Object.entries(calls)) rows.push([title, number(await medianMs(call), 1)]);
  return rows;
}

export async function measure(): Promise<Report> {
  const folder = mkdtempSync(join(tmpdir(), 'farcall-todos-'));
  const server = await startTodoServer({ DATABASE_URL: join(folder, 'todos.db') });
  try {
    const rows = await timeCalls(createClient(todosApi, { baseUrl: server.baseUrl }));
    return { markdown: table([`${number(COUNT)} todos in SQLite`, 'ms'], rows) };
  } finally {
    await server.stop();
    rmSync(folder, { recursive: true });
  }
}
