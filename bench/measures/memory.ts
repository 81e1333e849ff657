import { withEntrants } from '../contenders/enter.ts';
import { NAMES } from '../contenders/names.ts';
import { workloads } from '../contenders/workloads.ts';
import { mebibytes, type Report, table } from '../harness/report.ts';
import { wrk } from '../harness/wrk.ts';

const STEP_SECONDS = 20;
const STEPS = [1, 2, 3];

export async function measure(): Promise<Report> {
  const rows = await withEntrants(NAMES, {}, async (entrants) => {
    const found: string[][] = [];
    for (const { name, record, probe } of entrants) {
      const request = await record(workloads.small);
      const row: string[] = [name];
      for (const _ of STEPS) {
        await wrk(request, STEP_SECONDS);
        const { heap, rss } = await probe();
        row.push(`${mebibytes(heap)} (${mebibytes(rss)})`);
      }
      found.push(row);
    }
    return found;
  });
  const head = ['Live heap (resident memory)', ...STEPS.map((step) => `after ${step * STEP_SECONDS} s`)];
  return { markdown: table(head, rows) };
}
