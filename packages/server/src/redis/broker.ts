import type { Redis } from 'ioredis';
import { type Broker, DEFAULT_HISTORY, READ_PAGE, Watchers } from '../topics/broker.js';
import { commandRunner, type RedisOptions } from './connection.js';

interface RedisBrokerOptions extends RedisOptions {
  /** Events kept for each topic. Default: 1,000. */
  history?: number;
}

/** The position before a topic's first event. */
const START = '0-0';

/** Subscribers also look this often by themselves, in case a notice was lost or Redis has gone quiet. */
const POLL_MS = 5000;

// An entry is: v (1), previous (the id before it), data. Since each names the one before, a reader notices a
// gap whatever made it: trimming, a flush, or a restart that lost the tail.
const PUBLISH = `
local last = redis.call('XREVRANGE', KEYS[1], '+', '-', 'COUNT', 1)[1]
redis.call('XADD', KEYS[1], 'MAXLEN', ARGV[2], '*', 'v', 1, 'previous', last and last[1] or '${START}', 'data', ARGV[1])
return redis.call('PUBLISH', ARGV[3], '')`;

const READ = `
local last = redis.call('XREVRANGE', KEYS[1], '+', '-', 'COUNT', 1)[1]
return {last and last[1] or '${START}', redis.call('XRANGE', KEYS[1], '(' .. ARGV[1], '+', 'COUNT', ARGV[2])}`;

type Entry = [id: string, fields: ['v', string, 'previous', string, 'data', string]];
type Page = ReturnType<Broker['read']>;

/**
 * Keeps topics in Redis Streams, so that a subscriber can resume on any server. It opens one more connection,
 * on which it hears of new events, however many subscribers there are. `close` closes that one.
 *
 * @example
 * const changes = createTopic('todo-changes', TodoChange, { broker: redisBroker(new Redis(url)) });
 */
export function redisBroker(redis: Redis, options: RedisBrokerOptions = {}): Broker & { close(): void } {
  const { prefix = 'farcall:', history = DEFAULT_HISTORY } = options;
  const run = commandRunner(redis, options);
  const keyPrefix = `${prefix}topic:`;
  const watchers = new Watchers();
  /** Subscribers at one position share one read. A notice empties this, since those reads may predate it. */
  const reads = new Map<string, Map<string, Page>>();
  let listener: { connection: Redis; poll: NodeJS.Timeout } | undefined;

  const wake = (topic: string): void => {
    reads.delete(topic);
    watchers.wake(topic);
  };
  // A failure here is made up for when the connection is ready again.
  const listenTo = (topic: string): void =>
    void listener?.connection.subscribe(keyPrefix + topic).then(
      () => wake(topic),
      () => {},
    );

  function connect(): NonNullable<typeof listener> {
    const connection = redis.duplicate({ autoResubscribe: false, lazyConnect: false });
    connection.on('message', (channel: string) => wake(channel.slice(keyPrefix.length)));
    connection.on('ready', () => watchers.topics.forEach(listenTo));
    // The owner of `redis` hears of the same faults, and subscribers do when they next read.
    connection.on('error', () => {});
    return { connection, poll: setInterval(() => watchers.topics.forEach(wake), POLL_MS).unref() };
  }

  async function readPage(topic: string, after: string): Page {
    const reply = await run(() => redis.eval(READ, 1, keyPrefix + topic, after, READ_PAGE));
    const [latest, entries] = reply as [string, Entry[]];
    const [first] = entries;
    if (first ? first[1][3] !== after : latest !== after) return 'missed';
    if (entries.some(([, fields]) => fields[1] !== '1')) return 'missed';
    return entries.map(([id, fields]) => ({ id, data: fields[5] }));
  }

  return {
    async publish(topic, data) {
      await run(() => redis.eval(PUBLISH, 1, keyPrefix + topic, data, history, keyPrefix + topic));
    },
    async latest(topic) {
      const [last] = await run(() => redis.xrevrange(keyPrefix + topic, '+', '-', 'COUNT', 1));
      return last?.[0] ?? START;
    },
    async read(topic, after) {
      if (!/^\d{1,16}-\d{1,16}$/.test(after)) return 'missed';
      const ofTopic = reads.get(topic) ?? new Map<string, Page>();
      const page = ofTopic.get(after) ?? readPage(topic, after);
      reads.set(topic, ofTopic.set(after, page));
      return page.finally(() => {
        if (ofTopic.get(after) === page) ofTopic.delete(after);
        if (!ofTopic.size && reads.get(topic) === ofTopic) reads.delete(topic);
      });
    },
    watch(topic, wakeSubscriber) {
      listener ??= connect();
      if (!watchers.has(topic)) listenTo(topic);
      const stop = watchers.add(topic, wakeSubscriber);
      return () => {
        stop();
        if (!watchers.has(topic)) listener?.connection.unsubscribe(keyPrefix + topic).catch(() => {});
      };
    },
    close() {
      clearInterval(listener?.poll);
      listener?.connection.disconnect();
      listener = undefined;
    },
  };
}
