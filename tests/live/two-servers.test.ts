import { setTimeout as sleep } from 'node:timers/promises';
import { farcall } from '@farcall/server/fastify';
import fastify from 'fastify';
import { expect, test } from 'vitest';
import { Random } from '../../packages/server/src/samples/random.js';
import { brokerOn } from '../support/backends.js';
import { redisProgram, startRedis } from '../support/databases.js';
import { freePort } from '../support/processes.js';
import { cleanUp } from '../support/serve.js';
import { board, newData, page } from './board.js';

async function restartable(options) {
  const port = await freePort();
  let app: ReturnType<typeof fastify>;
  const start = () => {
    app = fastify({ logger: { level: 'silent' }, forceCloseConnections: true }).register(farcall(options));
    return app.listen({ host: '127.0.0.1', port });
  };
  const baseUrl = await start();
  cleanUp(() => app.close());
  return { baseUrl, cut: () => app.server.closeAllConnections(), restart: () => app.close().then(start) };
}

test.skipIf(!redisProgram).each([1, 2])(
  'through random mutations, cuts, restarts and outages of Redis, every client ends on the true state (seed %i)',
  async (seed) => {
    const random = new Random(`${seed} ${process.env.SEED ?? 1}`);
    const redis = await startRedis();
    cleanUp(redis.close);
    const data = newData();
    data.afterRead = () => sleep(random.pick([0, 0, 30, 200]));
    const servers = [];
    for (const _server of [1, 2])
      servers.push(await restartable(board({ data, broker: brokerOn(redis.url) })));

    const anyServer = (url, init) => fetch(url.replace('http://any', random.pick(servers).baseUrl), init);
    const teams = ['north', 'north', 'north', 'south', 'south', 'west'];
    const pages = teams.map((team) => page(team, { baseUrl: 'http://any', fetch: anyServer }));
    const shown = pages.map((each) => [each.show(), each.show(each.queries.billing.usage.queryOptions())]);
    await Promise.all(pages.map((each) => each.follow()));

    const mutate = () =>
      void random
        .pick(pages)
        .add()
        .catch(() => {});
    const steps = [
      ...Array(12).fill(mutate),
      () => random.pick(servers).cut(),
      () => random.pick(servers).restart(),
    ];
    for (let step = 0; step < 150; step++) {
      if (step === 50 || step === 130) await redis.kill();
      if (step === 80) await redis.restart();
      await random.pick(steps)();
      await sleep(random.pick([0, 5, 40]));
    }
    await redis.restart();

    expect(data.counts.get('north')).toBeGreaterThan(20);
    await expect
      .poll(() => shown.map((reads) => reads.map((read) => read())), { timeout: 20_000 })
      .toEqual(teams.map((team) => Array(2).fill(data.counts.get(team))));
  },
  60_000,
);
