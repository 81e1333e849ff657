import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { createLive, createTopic } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { farcallMcp } from '@farcall/server/mcp';
import { redisBroker, redisIdempotencyStore } from '@farcall/server/redis';
import staticFiles from '@fastify/static';
import fastify, { type FastifyInstance } from 'fastify';
import { sql } from 'kysely';
import { TodoChange } from 'todo-contract';
import type { Database, Dialect } from './database/tables.js';
import { checkHosts } from './host-check.js';
import { connectRedis } from './redis.js';
import { listsService, todosService } from './services.js';
import type { Settings } from './settings.js';
import { Changes } from './store/changes.js';
import { storesOn } from './store/stores.js';
import { idempotencyStore, sqlOn, transaction } from './transaction.js';

const WEB_FILES = fileURLToPath(new URL('../../todo-web/dist', import.meta.url));
const PAGE_POLICY = "default-src 'self'; base-uri 'none'; frame-ancestors 'none'";
const HEALTH_MS = 2000;
const PURGE_EVERY_MS = 60 * 60 * 1000;

/** The app, its API and its docs. Closing it also closes the database. */
export async function createApp(
  db: Database,
  dialect: Dialect,
  settings: Settings,
): Promise<FastifyInstance> {
  const { REDIS_URL, KEYS_ALSO_IN_REDIS } = settings;
  const app = fastify({ logger: { level: 'warn' } });
  checkHosts(app, settings);
  const redis = REDIS_URL ? connectRedis(REDIS_URL, app.log) : undefined;
  const broker = redis && redisBroker(redis);
  const topic = createTopic('todo-changes', TodoChange, { broker });
  const changes = new Changes(db, topic, (err) => app.log.warn({ err }, 'Changes wait to be announced'));
  // With a login, the scope would be the user's team.
  const live = createLive({ scope: () => 'everyone', broker });
  const parts = { reading: storesOn(db), transaction: transaction(db, () => changes.relay()), live, topic };
  const keys = idempotencyStore(dialect);
  const served = {
    services: [todosService(parts), listsService(parts)],
    idempotency: { store: redis && KEYS_ALSO_IN_REDIS ? [redisIdempotencyStore(redis), keys] : keys },
  };

  await app.register(farcallMcp(served));
  await app.register(
    farcall({
      ...served,
      docs: {
        namedArguments: true,
        title: 'Todo API',
        contractImport: ({ name }) => ({ name: `${name.toLowerCase()}Api`, from: 'todo-contract' }),
      },
    }),
  );
  await app.register(staticFiles, {
    root: WEB_FILES,
    setHeaders: (response) => response.setHeader('content-security-policy', PAGE_POLICY),
  });

  // Redis does not decide it: a server without Redis still answers most calls, and so would all the others.
  app.get('/health', async (_request, reply) => {
    const answered = sql`select 1`.execute(db).then(
      () => 'up',
      () => 'down',
    );
    const database = await Promise.race([answered, sleep(HEALTH_MS, 'down', { ref: false })]);
    return reply
      .code(database === 'up' ? 200 : 503)
      .send({ database, redis: redis && (redis.status === 'ready' ? 'up' : 'down') });
  });

  const purge = (): Promise<unknown> =>
    Promise.all([parts.reading.todos.purge(), keys.deleteExpired(sqlOn(db))]).catch((err: unknown) =>
      app.log.error({ err }, 'Old todos and keys were not purged'),
    );
  const purging = setInterval(purge, PURGE_EVERY_MS);
  await purge();
  app.addHook('onClose', async () => {
    clearInterval(purging);
    await changes.close();
    broker?.close();
    redis?.disconnect();
    await db.destroy();
  });
  return app;
}
