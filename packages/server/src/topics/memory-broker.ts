import { type Broker, type BrokerEvent, DEFAULT_HISTORY, READ_PAGE, Watchers } from './broker.js';

interface MemoryBrokerOptions {
  /** Events kept for each topic. Default: 1,000. */
  history?: number;
}

/** The default broker. It reaches the subscribers of this process alone. */
export function memoryBroker({ history = DEFAULT_HISTORY }: MemoryBrokerOptions = {}): Broker {
  if (!Number.isInteger(history) || history < 1)
    throw new TypeError('history must be a whole number, 1 or more.');
  // Part of every id, so that an id from before a restart is never taken for one of ours.
  const epoch = Math.random().toString(36).slice(2, 10);
  const logs = new Map<string, { count: number; ring: BrokerEvent[] }>();
  const watchers = new Watchers();

  return {
    async publish(topic, data) {
      const log = logs.get(topic) ?? { count: 0, ring: [] };
      logs.set(topic, log);
      log.ring[log.count % history] = { id: `${epoch}-${log.count + 1}`, data };
      log.count++;
      watchers.wake(topic);
    },
    latest: async (topic) => `${epoch}-${logs.get(topic)?.count ?? 0}`,
    async read(topic, after) {
      const { count, ring } = logs.get(topic) ?? { count: 0, ring: [] };
      const [, ofEpoch, digits] = /^(\w+)-(\d+)$/.exec(after) ?? [];
      const seen = Number(digits);
      if (ofEpoch !== epoch || seen > count || seen < count - history) return 'missed';
      const length = Math.min(count - seen, READ_PAGE);
      return Array.from({ length }, (_, index) => ring[(seen + index) % history] as BrokerEvent);
    },
    watch: (topic, wake) => watchers.add(topic, wake),
  };
}
