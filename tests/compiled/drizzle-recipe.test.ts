import { join } from 'node:path';
import { farcall } from '@farcall/server/fastify';
import { drizzle } from 'drizzle-orm/node-postgres';
import pg from 'pg';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { usersService } from '../../examples/drizzle/service.js';
import { noBrowser, see, visit } from '../support/browser.js';
import { postgresProgram, startPostgres } from '../support/databases.js';
import { ROOT } from '../support/programs.js';
import { cleanUp, get, host } from '../support/serve.js';

async function buildPage(options) {
  const root = join(ROOT, 'examples/drizzle');
  const { output } = await build({ root, logLevel: 'error', build: { write: false }, ...options });
  return new Map(output.map(({ fileName, code, source }) => [fileName, code ?? source]));
}

const files = await buildPage();

test('the page holds neither the ORM, nor zod, nor a column that no function uses', async () => {
  const marks = ['drizzle:', 'ZodError', 'passwordHash', 'password_hash', 'joinedAt'];
  const marksIn = (built) => marks.filter((mark) => [...built.values()].join().includes(mark));
  expect(marksIn(files)).toEqual(['joinedAt']);
  expect(marksIn(await buildPage({ configFile: false }))).toEqual(marks);
});

test.skipIf(noBrowser || !postgresProgram)('the page writes and reads rows', async () => {
  const postgres = await startPostgres();
  const pool = new pg.Pool({ connectionString: postgres.url });
  cleanUp(() => pool.end().then(postgres.close));
  await pool.query(`
    create table users (
      id integer primary key generated always as identity,
      name text not null,
      joined_at timestamptz not null default '2026-06-01',
      password_hash text
    );
    insert into users (name, joined_at, password_hash) values ('Bo', '2020-06-01', 'secret')`);
  const { baseUrl } = await host((app) => {
    app.register(farcall({ services: [usersService(drizzle(pool))] }));
    for (const [name, text] of files) {
      const type = name.endsWith('.html') ? 'text/html' : 'text/javascript';
      app.get(`/${name}`, (_request, reply) => reply.type(type).send(text));
    }
  });

  const page = await visit(`${baseUrl}/index.html`);
  await see(page.locator('p')).toHaveText(['Bo, since 2020', 'Ann, since 2026']);
  const { json } = await get(`${baseUrl}/api/Users/list`);
  expect(Object.keys(json[0])).toEqual(['id', 'name', 'joinedAt']);
});
