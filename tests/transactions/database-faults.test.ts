import { retry } from '@farcall/client';
import { memoryIdempotencyStore } from '@farcall/server';
import { idempotencyTable, pgTransactions } from '@farcall/server/sql';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { failure, gate, settled } from '../support/serve.js';
import { emptyNotes, notesInPostgres, ON_POSTGRES, poolOn, serveNotes, titlesIn } from './notes.js';
import * as own from './own-transactions/pg.js';
import { postgresProxy } from './postgres-proxy.js';

const postgres = await notesInPostgres();
afterAll(() => postgres?.close());
beforeEach(async ({ skip }) => {
  skip(!postgres, 'PostgreSQL is not installed');
  await emptyNotes(postgres.run);
});
const stored = () => titlesIn(postgres.run);
const [onPg] = ON_POSTGRES;

describe.each(ON_POSTGRES)('with $name', ({ open, runIn }) => {
  /** A server that is past its first keyed call, which also checks the set-up and sweeps. */
  async function behindProxy() {
    const proxy = await postgresProxy(postgres.url);
    const served = await serveNotes({ db: open(poolOn(proxy.url)), runIn });
    await served.keyed('first')();
    await settled(() => proxy.statements.length);
    proxy.statements.length = 0;
    return { proxy, ...served };
  }
  const verbsOf = ({ statements }) => statements.map((text) => text.split(' ')[0].toLowerCase());

  test('a keyed call has one claim and one write', async () => {
    const { proxy, add } = await behindProxy();
    await add();
    expect(verbsOf(proxy)).toEqual(['begin', 'insert', 'insert', 'update', 'commit']);
  });

  test('a cut at each statement, before and after the database has seen it, ends acknowledged with one row', async () => {
    const { proxy, client } = await behindProxy();
    const add = client({ middleware: [retry({ baseDelayMs: 1 })] });
    await add();
    const statements = verbsOf(proxy);
    for (const [index, verb] of statements.entries()) {
      for (const when of ['before', 'after']) {
        await emptyNotes(postgres.run);
        let seen = 0;
        proxy.cutAt = () => (seen++ === index ? when : undefined);
        const { value, headers } = await add.detailed();
        expect({ verb, when, rows: await stored(), replayed: headers.has('idempotent-replayed') }).toEqual({
          verb,
          when,
          rows: [value],
          replayed: verb === 'commit' && when === 'after',
        });
        // The cut was met, and a second transaction followed.
        expect(seen).toBeGreaterThan(index + 3);
      }
    }
  });

  test('with no key, a lost reply to COMMIT is Unavailable, and says that it may have taken effect', async () => {
    const { proxy, unkeyed } = await behindProxy();
    proxy.cutAt = (text) => (/^commit/i.test(text) ? 'after' : undefined);
    expect(await failure(unkeyed())).toMatchObject({
      code: 'Unavailable',
      message: expect.stringContaining('may or may not'),
    });
  });

  test('a database that stops, under a handler and under idle connections, is Unavailable until it is back', async () => {
    const pool = poolOn(postgres.url);
    // Connections that were made before the library saw the pool.
    await Promise.all([1, 2].map(() => pool.query('select pg_sleep(0.01)')));
    const afterWrite = (_call, runs) => runs === 1 && postgres.stop('SIGINT');
    const { add } = await serveNotes({ db: open(pool), runIn, afterWrite });
    const codes = [(await failure(add())).code, (await failure(add())).code];
    await postgres.restart();
    expect([codes, await add(), await stored()]).toEqual([
      ['Unavailable', 'Unavailable'],
      'run 2',
      ['run 2'],
    ]);
  });
});

describe('slow calls with eager retries', () => {
  const inTransaction = async () =>
    (
      await postgres.run(
        "select 1 from pg_stat_activity where state like 'idle in%' or wait_event_type = 'Lock'",
      )
    ).length;
  const eager = {
    middleware: [retry({ attemptTimeoutMs: 60, attempts: 1000, baseDelayMs: 1, maxDelayMs: 1 })],
  };
  const shared = memoryIdempotencyStore();

  test.each([
    ['db.store', (pool) => ({ db: pgTransactions(pool) })],
    ['another store', (pool) => ({ db: pgTransactions(pool), store: shared })],
    [
      'the deprecated store',
      (pool) => ({ db: { middleware: own.transaction(own.outliveCuts(pool)), store: own.store } }),
    ],
  ])('leave room in the pool, on their own server and on another, with %s', async (_name, setUp) => {
    const hold = gate();
    const afterWrite = (_call, run) => run <= 2 && hold;
    const servers = [];
    for (const slow of [afterWrite, undefined])
      servers.push(await serveNotes({ ...setUp(poolOn(postgres.url)), runIn: onPg.runIn, afterWrite: slow }));
    let attempts = 0;
    const counting = (call, next) => ++attempts && next(call);
    const send = (server) =>
      ['a', 'b'].map((key) => server.keyed(key, { middleware: [...eager.middleware, counting] })());
    const calls = send(servers[0]);
    await expect.poll(() => servers[0].state.runs).toBe(2);
    calls.push(...send(servers[1]));

    await expect.poll(() => attempts).toBeGreaterThan(60);
    expect(await servers[0].keyed('c')()).toBe('run 3');
    await servers[1].unkeyed();
    hold.open();
    const [a, b, ...repeats] = await Promise.all(calls);
    expect([repeats, (await stored()).length]).toEqual([[a, b], 4]);
  });

  test('hold no connection while they wait', async () => {
    const hold = gate();
    const open = (afterWrite) =>
      serveNotes({ db: pgTransactions(poolOn(postgres.url)), runIn: onPg.runIn, afterWrite });
    const [first, second] = [await open(() => hold), await open()];
    const calls = [first.add()];
    await expect.poll(() => first.state.runs).toBe(1);
    calls.push(...[first, first, second, second].map(({ add }) => add()));
    await settled(() => second.state.runs);
    await expect.poll(inTransaction).toBe(1);
    hold.open();
    expect(new Set(await Promise.all(calls))).toEqual(new Set(['run 1']));
  });
});

describe('a conflict', () => {
  /** Each of two calls reads what the other writes, so one of them fails: as a rule, at COMMIT. */
  async function race(options) {
    const bothHaveRead = gate();
    const heard = [];
    const afterWrite = async (call, run) => {
      call.responseHeaders.append('x-run', `${run}`);
      call.onSettled(({ ok }) => heard.push(ok));
      await call.context.tx.query('select count(*) from notes');
      if (run === 2) bothHaveRead.open();
      await bothHaveRead;
    };
    const db = pgTransactions(poolOn(postgres.url), { isolation: 'serializable', ...options });
    const { unkeyed } = await serveNotes({ db, runIn: onPg.runIn, afterWrite });
    return { heard, ended: await Promise.allSettled([unkeyed.detailed(), unkeyed.detailed()]) };
  }

  test('is run again, and its lost attempt leaves no header and hears no success', async () => {
    const { heard, ended } = await race({ attempts: 5 });
    const answers = ended.map(({ value }) => value);
    expect(answers.map(({ headers }) => `run ${headers.get('x-run')}`)).toEqual(
      answers.map(({ value }) => value),
    );
    expect((await stored()).sort()).toEqual(answers.map(({ value }) => value).sort());
    expect([heard.filter(Boolean).length, heard.includes(false)]).toEqual([2, true]);
  });

  test('is Unavailable once the attempts are used up', async () => {
    const { ended } = await race({});
    expect([ended.flatMap(({ reason }) => reason?.code ?? []), (await stored()).length]).toEqual([
      ['Unavailable'],
      1,
    ]);
  });
});

test("a statement that comes after its call's transaction is refused", async () => {
  let late: unknown;
  const afterWrite = (call) =>
    call.onSettled(async () => {
      late = await failure(call.context.tx.query('select 1'));
    });
  await (await serveNotes({ db: pgTransactions(poolOn(postgres.url)), runIn: onPg.runIn, afterWrite })).add();
  expect(late.message).toContain('transaction is over');
});

test('ten servers can make the table at once', async () => {
  const pool = poolOn(postgres.url).on('error', () => {});
  for (let round = 0; round < 10; round++) {
    const migrate = async () => {
      for (const statement of idempotencyTable(`keys_${round}`)) await pool.query(statement);
    };
    await Promise.all(Array.from({ length: 10 }, migrate));
  }
  await pool.query(idempotencyTable('keys_joined').join(';'));
  expect(await postgres.run("select 1 from pg_indexes where indexname like 'keys%expiry'")).toHaveLength(11);
});

test("a handler cannot give its connection back, where it would carry another call's transaction", async () => {
  const db = pgTransactions(poolOn(postgres.url, { max: 1 }));
  const afterWrite = ({ context }, run) => run === 1 && context.tx.release();
  const { unkeyed, logs } = await serveNotes({ db, runIn: onPg.runIn, afterWrite });
  expect((await failure(unkeyed())).code).toBe('Internal');
  expect(JSON.stringify(logs)).toContain('Remove the call of tx.release()');
  await unkeyed();
  expect(await stored()).toEqual(['run 2']);
});
