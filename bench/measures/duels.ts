import assert from 'node:assert/strict';
import { RUNTIMES } from '../../tests/support/programs.ts';
import { store } from '../contenders/workloads.ts';
import type { Side } from '../duels/sides.ts';
import { launch, launchOn, SetupError } from '../harness/launch.ts';
import { type Racer, race } from '../harness/race.ts';
import { number, type Report, ratio, table } from '../harness/report.ts';
import { median } from '../harness/rounds.ts';

const ADDED = { title: 'Buy milk', priority: 'high' } as const;

interface Duel {
  workload: 'small' | 'list';
  /** Each of the others is compared with the first. */
  sides: Side[];
  runtime?: string[];
}

/** Starts a side, and sees that it answers rightly and refuses a wrong argument. */
async function enter(side: Side, { workload, runtime }: Duel): Promise<Racer> {
  const server = await (runtime ? launchOn(runtime, 'duels/serve.ts', side) : launch('duels/serve.ts', side));
  const isSmall = workload === 'small';
  const url = `${server.baseUrl}/api/Todos/${isSmall ? 'addTodo' : 'getTodos'}`;
  const method = isSmall ? 'POST' : 'GET';
  const headers: [string, string][] = isSmall ? [['content-type', 'application/json']] : [];
  const body = isSmall ? JSON.stringify(ADDED) : '';
  const expected = JSON.stringify(await (isSmall ? store.addTodo(ADDED) : store.getTodos()));
  assert.deepEqual(
    await (await fetch(url, { method, headers, body: body || null })).json(),
    JSON.parse(expected),
  );
  if (isSmall && side !== 'bare node:http')
    assert(!(await fetch(url, { method, headers, body: '{"title":""}' })).ok);
  return { server, request: { url, method, headers, body: Buffer.from(body), answerBytes: expected.length } };
}

async function rowsOf(duel: Duel): Promise<string[][]> {
  const racers: Racer[] = [];
  for (const side of duel.sides) racers.push(await enter(side, duel));
  const laps = await race(racers).finally(() => Promise.all(racers.map(({ server }) => server.stop())));
  return laps.map(({ rates, cpuMicroseconds }, index) => [
    index ? `${duel.sides[index]}` : `**${duel.workload}: ${duel.sides[0]}**`,
    number(median(rates)),
    number(median(cpuMicroseconds)),
    index ? ratio(rates, laps[0]?.rates) : '',
  ]);
}

export async function measure(): Promise<Report> {
  if (!RUNTIMES.bun) throw new SetupError('This needs Bun. `.ci/run` installs it.');
  const duels: Duel[] = [
    { workload: 'small', sides: ['Hono', 'Farcall on @hono/node-server', 'bare node:http'] },
    { workload: 'small', sides: ['Elysia', 'Farcall on Bun'], runtime: [RUNTIMES.bun] },
    { workload: 'small', sides: ['Fastify with hooks', 'Farcall with hooks'] },
    { workload: 'list', sides: ['no refinement', 'a refined row', 'a refined field'] },
  ];
  const rows: string[][] = [];
  for (const duel of duels) rows.push(...(await rowsOf(duel)));
  return {
    markdown: table(['Server', 'Requests/s', 'CPU time, µs', 'Rate over that of the bold row'], rows),
  };
}
