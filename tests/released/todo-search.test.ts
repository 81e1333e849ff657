// A rolling upgrade of the todo server: a released one keeps running on the database that today's has migrated.
import { join } from 'node:path';
import { createClient } from '@farcall/client';
import { todosApi } from 'todo-contract';
import { describe, expect, test } from 'vitest';
import { run, start } from '../support/processes.js';
import { cleanUp } from '../support/serve.js';
import { todoApp } from '../support/todo-app.js';
import { buildReleased } from './checkout.js';
import { hasHistory, RELEASES } from './history.js';
import { DIALECTS, emptyDatabase } from './places.js';

async function serverOf(commit) {
  const modules = await buildReleased(commit, ['apps/todo-contract', 'apps/todo-server']);
  return join(modules, 'todo-server/dist/main.js');
}

async function found(todos, search) {
  return (await todos.getTodos({ search })).map(({ title }) => title);
}

describe.skipIf(!hasHistory()).each(RELEASES)('beside a todo server of %s', async (commit) => {
  const main = hasHistory() && (await serverOf(commit));

  describe.each(DIALECTS)('on $dialect', ({ dialect, isMissing }) => {
    test.skipIf(isMissing)('search finds what it adds and edits, and it cannot start again', async () => {
      const env = { PORT: '0', DATABASE_URL: (await emptyDatabase(dialect)).url };
      const server = await start(process.execPath, [main], /http:\S+(?=\/docs)/, { env });
      cleanUp(server.stop);
      const old = createClient(todosApi, { baseUrl: server.match });
      await old.addTodo({ title: 'Smørrebrød' });

      const { todos } = await todoApp(env);
      expect(await found(todos, 'smorrebrod')).toEqual(['Smørrebrød']);

      await old.addTodo({ title: 'Łódź', description: 'By train' });
      expect(await found(todos, 'train lodz')).toEqual(['Łódź']);

      const { id } = await todos.addTodo({ title: 'Kørsel' });
      expect(await found(old, 'kørsel')).toEqual(['Kørsel']);
      await old.editTodo(id, 1, { title: 'Crème fraîche' });
      // A change by today's server that leaves the text alone must not pass for one that has read it.
      await todos.setStatus(id, 'done');
      expect([await found(todos, 'korsel'), await found(todos, 'creme')]).toEqual([[], ['Crème fraîche']]);

      await old.editTodo(id, 3, { title: 'Œufs' });
      expect((await todos.clearCompleted({ search: 'creme' })).count).toBe(0);
      expect((await todos.clearCompleted({ search: 'oeufs' })).count).toBe(1);

      await server.stop('SIGTERM');
      const { status, stderr } = await run(process.execPath, [main], { env });
      expect([status, stderr]).toEqual([1, expect.stringContaining('written by a newer release')]);
    });
  });
});
