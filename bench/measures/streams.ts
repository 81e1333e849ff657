import { createClient } from '@farcall/client';
import { startRedis } from '../../tests/support/databases.ts';
import { type Launched, launch, requireProgram } from '../harness/launch.ts';
import { openStreams, sees } from '../harness/open-streams.ts';
import { number, type Report, ratio, table } from '../harness/report.ts';
import { interleaved, median, timeMs } from '../harness/rounds.ts';
import { labApi } from '../lab/contract.ts';

const STREAMS = 5000;

async function subscribedTo(title: string, server: Launched, hasProbe: boolean) {
  const before = hasProbe && (await server.probe());
  const streams = await openStreams(`${server.baseUrl}/api/Lab/watch`, STREAMS, 'event: position');
  const after = hasProbe && (await server.probe());
  const lab = createClient(labApi, { baseUrl: server.baseUrl });
  let value = 0;
  return {
    title,
    heap: before && after ? `${number((after.heap - before.heap) / STREAMS / 1024, 1)} KiB` : '–',
    async publish(): Promise<{ ms: number; cpuMs: number }> {
      const arrivals = streams.map((stream) => sees(stream, `data: ${value}\n`));
      const cpuBefore = server.cpuMs();
      const ms = await timeMs(() => Promise.all([...arrivals, lab.publish(value++)]));
      return { ms, cpuMs: server.cpuMs() - cpuBefore };
    },
    stop(): Promise<unknown> {
      for (const stream of streams) stream.destroy();
      return server.stop();
    },
  };
}

export async function measure(): Promise<Report> {
  requireProgram('redis-server', 'redis-server');
  const redis = await startRedis();
  const sides = [
    await subscribedTo('bare `node:http`', await launch('lab/bare/serve.ts'), false),
    await subscribedTo('topic in memory', await launch('lab/serve.ts', '{}'), true),
    await subscribedTo(
      'topic on Redis',
      await launch('lab/serve.ts', JSON.stringify({ redisUrl: redis.url })),
      true,
    ),
  ];
  await interleaved(sides, (side) => side.publish(), 5);
  const laps = await interleaved(sides, (side) => side.publish(), 25);
  await Promise.all([...sides.map((side) => side.stop()), redis.close()]);

  const times = laps.map((each) => each.map(({ ms }) => ms));
  const rows = sides.map(({ title, heap }, index) => [
    title,
    heap,
    number(median(times[index])),
    number(median(laps[index]?.map(({ cpuMs }) => cpuMs))),
    index ? ratio(times[index], times[0]) : '',
  ]);
  const head = [
    `${number(STREAMS)} streams`,
    'Live heap, each',
    'ms until all have an event',
    "Server's CPU, ms",
    'Time over bare',
  ];
  return { markdown: table(head, rows) };
}
