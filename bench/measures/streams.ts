import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { inChunks } from '@farcall/client';
import { startRedis } from '../../tests/support/databases.ts';
import { requireProgram } from '../harness/launch.ts';
import { number, type Report, table, withSpread } from '../harness/report.ts';
import { interleaved, timeMs } from '../harness/rounds.ts';
import { withLab } from '../lab/with-lab.ts';

const STREAMS = 5000;

function sees(stream: IncomingMessage, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const onData = (chunk: string): void => {
      if (!chunk.includes(text)) return;
      stream.off('data', onData).off('error', reject);
      resolve();
    };
    stream.on('data', onData).on('error', reject);
  });
}

/** Resolves once the server has said where the stream stands, which it does after subscribing. */
async function open(url: string): Promise<IncomingMessage> {
  const [stream] = (await once(get(url, { agent: false }), 'response')) as [IncomingMessage];
  await sees(stream.setEncoding('utf8'), 'event: position');
  return stream;
}

const fanOut = (title: string, redisUrl?: string): Promise<string[]> =>
  withLab({ redisUrl }, async (lab, server) => {
    const before = await server.probe();
    const urls = Array<string>(STREAMS).fill(`${server.baseUrl}/api/Lab/watch`);
    const streams = (await inChunks(urls, (some) => Promise.all(some.map(open)), { size: 50 })).flat();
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
