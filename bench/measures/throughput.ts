import type { Setup } from '../contenders/contender.ts';
import { withEntrants } from '../contenders/enter.ts';
import { NAMES } from '../contenders/names.ts';
import { type Workload, workloads } from '../contenders/workloads.ts';
import { barChart } from '../harness/chart.ts';
import { race } from '../harness/race.ts';
import { number, type Report, ratio, table } from '../harness/report.ts';
import { median } from '../harness/rounds.ts';
import { CONNECTIONS } from '../harness/wrk.ts';

const RACES: [title: string, Workload, Setup][] = [
  ['small: 2 fields in, 1 todo out', workloads.small, {}],
  ['list: 100 todos out', workloads.list, {}],
  ['bulk: 1,000 todos in', workloads.bulk, {}],
];

const raceAll = (workload: Workload, setup: Setup) =>
  withEntrants(NAMES, setup, async (entrants) => {
    const racers = await Promise.all(
      entrants.map(async (server) => ({ server, request: await server.record(workload) })),
    );
    const laps = await race(racers);
    return racers.map(({ server, request }, index) => ({
      name: server.name,
      ...laps[index],
      bytes: `${number(request.body.length)} + ${number(request.answerBytes)}`,
    }));
  });

export async function measure(): Promise<Report> {
  const races: { title: string; results: Awaited<ReturnType<typeof raceAll>> }[] = [];
  for (const [title, workload, setup] of RACES)
    races.push({ title, results: await raceAll(workload, setup) });

  const tableOf = (head: string[], cells: (results: (typeof races)[number]['results']) => string[]): string =>
    table(
      head,
      races.map(({ title, results }) => [title, ...cells(results)]),
    );
  const tables = [
    tableOf(['Requests/s', ...NAMES], (results) => results.map(({ rates }) => number(median(rates)))),
    tableOf(["Farcall's rate over that of", ...NAMES.slice(1)], ([ours, ...peers]) =>
      peers.map(({ rates }) => ratio(ours?.rates, rates)),
    ),
    tableOf(['CPU time of a request, µs', ...NAMES], (results) =>
      results.map(({ cpuMicroseconds }) => number(median(cpuMicroseconds))),
    ),
    tableOf(['p99 latency, ms', ...NAMES], (results) => results.map(({ p99Ms }) => number(median(p99Ms), 1))),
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
