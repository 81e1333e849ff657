import { setTimeout as sleep } from 'node:timers/promises';
import type { Setup } from '../contenders/contender.ts';
import { withEntrants } from '../contenders/enter.ts';
import { NAMES } from '../contenders/names.ts';
import { type Workload, workloads } from '../contenders/workloads.ts';
import { barChart } from '../harness/chart.ts';
import { number, type Report, table, withSpread } from '../harness/report.ts';
import { interleaved, median } from '../harness/rounds.ts';
import { CONNECTIONS, type Load, type Recorded, wrk } from '../harness/wrk.ts';

const [WARM_UP_SECONDS, SECONDS] = [3, 2];
const ROUNDS = 15;
const SETTLE_MS = 200;

const RACES: [title: string, Workload, Setup][] = [
  ['small: 2 fields in, 1 todo out', workloads.small, {}],
  ['list: 100 todos out', workloads.list, {}],
  ['bulk: 1,000 todos in', workloads.bulk, {}],
  ['small, with 3 middlewares', workloads.small, { middlewares: 3 }],
];

const race = (workload: Workload, setup: Setup) =>
  withEntrants(NAMES, setup, async (entrants) => {
    const requests = await Promise.all(entrants.map((entrant) => entrant.record(workload)));
    for (const request of requests) await wrk(request, WARM_UP_SECONDS);
    const turn = async ([index, request]: [number, Recorded]): Promise<Load> => {
      const load = await wrk(request, SECONDS);
      // The servers share a core. What one still has queued must not fall into the next one's turn.
      await entrants[index]?.client.getTodos();
      await sleep(SETTLE_MS);
      return load;
    };
    const loads = await interleaved([...requests.entries()], turn, ROUNDS);
    return entrants.map(({ name }, index) => ({
      name,
      rates: loads[index]?.map(({ perSecond }) => perSecond),
      p99Ms: median(loads[index]?.map(({ p99Ms }) => p99Ms)),
      bytes: `${number(requests[index]?.body.length ?? 0)} + ${number(requests[index]?.answerBytes ?? 0)}`,
    }));
  });

/** Compares within each round, since the machine's speed drifts from one round to the next. */
function ratio(ours: readonly number[] = [], theirs: readonly number[] = []): string {
  const ratios = ours.map((rate, round) => rate / (theirs[round] ?? Number.NaN));
  return withSpread(ratios, 2, '×');
}

export async function measure(): Promise<Report> {
  const races: { title: string; results: Awaited<ReturnType<typeof race>> }[] = [];
  for (const [title, workload, setup] of RACES) races.push({ title, results: await race(workload, setup) });

  const tableOf = (head: string[], cells: (results: (typeof races)[number]['results']) => string[]): string =>
    table(
      head,
      races.map(({ title, results }) => [title, ...cells(results)]),
    );
  const tables = [
    tableOf(['Requests/s', ...NAMES], (results) => results.map(({ rates }) => withSpread(rates))),
    tableOf(["Farcall's rate over that of", ...NAMES.slice(1)], ([ours, ...peers]) =>
      peers.map(({ rates }) => ratio(ours?.rates, rates)),
    ),
    tableOf(['p99 latency, ms', ...NAMES], (results) => results.map(({ p99Ms }) => number(p99Ms, 1))),
    tableOf(['Body bytes, sent + received', ...NAMES], (results) => results.map(({ bytes }) => bytes)),
  ];
  const chart = barChart(
    `Requests per second on one core, ${CONNECTIONS} connections`,
    races.map(({ title, results }) => ({
      title,
      bars: results.map(({ name, rates }) => ({ name, value: median(rates) })),
    })),
  );
  return {
    markdown: ['![The first table as bars](images/throughput.svg)', ...tables].join('\n\n'),
    images: { 'throughput.svg': chart },
  };
}
