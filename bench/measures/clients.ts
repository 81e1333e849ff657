import type { Link } from '../contenders/contender.ts';
import { type Entrant, withEntrants } from '../contenders/enter.ts';
import { load, NAMES, type Name } from '../contenders/names.ts';
import { workloads } from '../contenders/workloads.ts';
import { number, type Report, ratio, table } from '../harness/report.ts';
import { callsPerSecond, interleaved, median } from '../harness/rounds.ts';
import { CONNECTIONS } from '../harness/wrk.ts';

const SECONDS = 1;
const LINKS: Link[] = ['plain', 'batched', 'WebSocket'];

async function ratesOf(
  entrants: Entrant[],
  workload: 'small' | 'list',
  rounds?: number,
): Promise<number[][]> {
  const rate = ({ client }: Entrant): Promise<number> =>
    callsPerSecond(() => workloads[workload](client), CONNECTIONS, SECONDS);
  await interleaved(entrants, rate, 2);
  return interleaved(entrants, rate, rounds);
}

/** The hand-written contender has only one link, which is bare `fetch`. */
const undiciOverFetch = (): Promise<string> =>
  withEntrants(['Farcall', 'Fastify'], { link: 'undici' }, async (entrants) => {
    const rows: string[][] = [];
    for (const workload of ['small', 'list'] as const) {
      const [ours, bare] = await ratesOf(entrants, workload, 9);
      rows.push([workload, number(median(ours)), number(median(bare)), ratio(ours, bare)]);
    }
    return table(['Calls/s', '`undiciTransport`', 'bare `fetch`', 'Ratio'], rows);
  });

export async function measure(): Promise<Report> {
  const rows: string[][] = [];
  for (const link of LINKS) {
    const names: Name[] = [];
    for (const name of NAMES) if ((await load(name)).links.includes(link)) names.push(name);
    await withEntrants(names, { link }, async (entrants) => {
      for (const workload of ['small', 'list'] as const) {
        const rates = await ratesOf(entrants, workload);
        const cells = NAMES.map((name) =>
          names.includes(name) ? number(median(rates[names.indexOf(name)])) : '–',
        );
        rows.push([`${workload}, ${link}`, ...cells]);
      }
    });
  }
  return { markdown: `${table(['Calls/s', ...NAMES], rows)}\n\n${await undiciOverFetch()}` };
}
