import { faultRun } from '../faults/fault-run.ts';
import { requireProgram } from '../harness/launch.ts';
import { number, type Report, table } from '../harness/report.ts';

export async function measure(): Promise<Report> {
  requireProgram('redis-server', 'redis-server');
  requireProgram('initdb', 'postgresql');
  requireProgram('nginx', 'nginx-light');
  const counts = await faultRun(2000);
  const rows = Object.entries({
    'calls of `addTodo`': counts.calls,
    'attempts that `retry()` added': counts.repeatedAttempts,
    acknowledged: counts.acknowledged,
    'ended as `OutcomeUnknown`': counts.unknown,
    '… of which stored': counts.unknownButStored,
    'failed in another way': counts.otherFailures.length,
    'todos stored': counts.stored,
    'acknowledged but not stored': counts.acknowledgedButLost,
    'stored twice': counts.storedTwice,
    'times the subscriber reconnected': counts.reconnects,
    'times it was told to load afresh': counts.reloads,
  }).map(([title, count]) => [title, number(count)]);
  rows.push(['it ended with the true state', counts.subscriberIsRight ? 'yes' : 'no']);
  const markdown = table(['Fault run', 'Count'], rows);
  if (counts.acknowledgedButLost || counts.storedTwice || !counts.subscriberIsRight)
    throw new Error(`The fault run broke a promise.\n${markdown}`);
  return { markdown };
}
