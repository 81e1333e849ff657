import type { Link } from '../contenders/contender.ts';
import { type Entrant, withEntrants } from '../contenders/enter.ts';
import { load, NAMES, type Name } from '../contenders/names.ts';
import { workloads } from '../contenders/workloads.ts';
import { type Report, table, withSpread } from '../harness/report.ts';
import { callsPerSecond, interleaved } from '../harness/rounds.ts';
import { CONNECTIONS } from '../harness/wrk.ts';

const SECONDS = 2;
const LINKS: Link[] = ['plain', 'batched', 'WebSocket'];

export async function measure(): Promise<Report> {
  const rows: string[][] = [];
  for (const link of LINKS) {
    const names: Name[] = [];
    for (const name of NAMES) if ((await load(name)).links.includes(link)) names.push(name);
    await withEntrants(names, { link }, async (entrants) => {
      for (const workload of ['small', 'list'] as const) {
        const rate = ({ client }: Entrant): Promise<number> =>
          callsPerSecond(() => workloads[workload](client), CONNECTIONS, SECONDS);
        for (const entrant of entrants) await rate(entrant);
        const rates = await interleaved(entrants, rate);
        const cells = NAMES.map((name) =>
          names.includes(name) ? withSpread(rates[names.indexOf(name)]) : '–',
        );
        rows.push([`${workload}, ${link}`, ...cells]);
      }
    });
  }
  return { markdown: table(['Calls/s', ...NAMES], rows) };
}
