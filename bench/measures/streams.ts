import { startRedis } from '../../tests/support/databases.ts';
import { requireProgram } from '../harness/launch.ts';
import { openStreams, sees } from '../harness/open-streams.ts';
import { number, type Report, table, withSpread } from '../harness/report.ts';
import { interleaved, timeMs } from '../harness/rounds.ts';
import { withLab } from '../lab/with-lab.ts';

const STREAMS = 5000;

const fanOut = (title: string, redisUrl?: string): Promise<string[]> =>
  withLab({ redisUrl }, async (lab, server) => {
    const before = await server.probe();
    const streams = await openStreams(`${server.baseUrl}/api/Lab/watch`, STREAMS, 'event: position');
    const after = await server.probe();
    let value = 0;
    const publish = (): Promise<unknown> => {
      const arrivals = streams.map((stream) => sees(stream, `data: ${value}\n`));
      return Promise.all([...arrivals, lab.publish(value++)]);
    };
    await publish();
    const [times] = await interleaved([publish], timeMs);
    for (const stream of streams) stream.destroy();
    const each = (bytes: number): string => `${number(bytes / STREAMS / 1024, 1)} KiB`;
    return [title, each(after.heap - before.heap), each(after.rss - before.rss), withSpread(times)];
  });

export async function measure(): Promise<Report> {
  requireProgram('redis-server', 'redis-server');
  const inMemory = await fanOut('topic in memory');
  const redis = await startRedis();
  const onRedis = await fanOut('topic on Redis', redis.url).finally(redis.close);
  const head = [
    `${number(STREAMS)} idle streams`,
    'Live heap, each',
    'Resident, each',
    'ms until all have an event',
  ];
  return { markdown: table(head, [inMemory, onRedis]) };
}
