import { setTimeout as sleep } from 'node:timers/promises';
import { startPostgres, startRedis } from '../../tests/support/databases.ts';
import { startNginx } from '../../tests/support/nginx.ts';
import { freePort, startTodoServer } from '../../tests/support/processes.ts';

const REDIS_DOWN_MS = 1000;

export interface Cluster {
  /** The balancer's. */
  readonly baseUrl: string;
  /** Stops one of the two todo servers with a signal, and starts it again. */
  restartServer(index: 0 | 1, signal: NodeJS.Signals): Promise<void>;
  restartRedis(): Promise<void>;
}

/** Runs `work` on two todo servers behind nginx, with one PostgreSQL and one Redis, all on loopback. */
export async function withCluster<Found>(work: (cluster: Cluster) => Promise<Found>): Promise<Found> {
  const closers: (() => Promise<unknown>)[] = [];
  const kept = <Part extends { close(): Promise<void> }>(part: Part): Part => {
    closers.unshift(part.close);
    return part;
  };
  try {
    const postgres = kept(await startPostgres());
    const redis = kept(await startRedis());
    const ports = [await freePort(), await freePort()] as const;
    const startServer = async (index: 0 | 1) => {
      const settings = { DATABASE_URL: postgres.url, REDIS_URL: redis.url, PORT: `${ports[index]}` };
      const server = await startTodoServer(settings);
      closers.unshift(server.stop);
      return server;
    };
    const servers = await Promise.all([startServer(0), startServer(1)]);
    const { baseUrl } = kept(await startNginx(servers.map((server) => server.baseUrl)));
    return await work({
      baseUrl,
      async restartServer(index, signal) {
        const status = await servers[index].stop(signal);
        if (signal === 'SIGTERM' && status !== 0) throw new Error(`SIGTERM ended a server with ${status}.`);
        servers[index] = await startServer(index);
      },
      async restartRedis() {
        await redis.kill();
        await sleep(REDIS_DOWN_MS);
        await redis.restart();
      },
    });
  } finally {
    for (const close of closers) await close();
  }
}
