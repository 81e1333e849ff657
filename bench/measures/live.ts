import { setTimeout as sleep } from 'node:timers/promises';
import { startRedis } from '../../tests/support/databases.ts';
import { requireProgram } from '../harness/launch.ts';
import { openStreams, sees } from '../harness/open-streams.ts';
import { number, type Report, table, withSpread } from '../harness/report.ts';
import { interleaved, timeMs } from '../harness/rounds.ts';
import { withLab } from '../lab/with-lab.ts';

const CLIENTS = 1000;

const announce = (title: string, redisUrl?: string): Promise<string[]> =>
  withLab({ redisUrl }, async (lab, { baseUrl }) => {
    const streams = await openStreams(`${baseUrl}/api/Lab/changes`, CLIENTS, '"queries":null');
    const change = (): Promise<unknown> =>
      Promise.all([...streams.map((stream) => sees(stream, 'Lab.download')), lab.change()]);
    // Apart, since a stream merges changes that come close together.
    const afterPause = (): Promise<number> => sleep(300).then(() => timeMs(change));
    await interleaved([change], afterPause, 3);
    const [times] = await interleaved([change], afterPause, 9);
    for (const stream of streams) stream.destroy();
    return [title, withSpread(times)];
  });

export async function measure(): Promise<Report> {
  requireProgram('redis-server', 'redis-server');
  const inMemory = await announce('broker in memory');
  const redis = await startRedis();
  const onRedis = await announce('broker on Redis', redis.url).finally(redis.close);
  return {
    markdown: table(
      [`${number(CLIENTS)} clients of one scope`, 'ms until all are told'],
      [inMemory, onRedis],
    ),
  };
}
