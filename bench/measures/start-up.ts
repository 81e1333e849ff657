import { launchContender } from '../contenders/enter.ts';
import { NAMES } from '../contenders/names.ts';
import { mebibytes, type Report, table, withSpread } from '../harness/report.ts';
import { interleaved, median } from '../harness/rounds.ts';

export async function measure(): Promise<Report> {
  const probes = await interleaved(NAMES, async (name) => {
    const server = await launchContender(name, { moreFunctions: 997 });
    return server.probe().finally(server.stop);
  });
  const rows = [
    ['until it listens, ms', ...probes.map((each) => withSpread(each.map(({ startMs }) => startMs)))],
    ['live heap', ...probes.map((each) => mebibytes(median(each.map(({ heap }) => heap))))],
  ];
  return { markdown: table(['1,000 functions', ...NAMES], rows) };
}
