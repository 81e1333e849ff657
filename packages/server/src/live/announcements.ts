// What a broker holds of live queries. Servers of different releases read each other's, so it has a version.
import type { Broker } from '../topics/broker.js';

export const writeAnnouncement = (queries: readonly string[]): string => JSON.stringify({ v: 1, queries });

export interface Merged {
  /** `null` where it cannot be known which have changed. */
  queries: string[] | null;
  position: string;
}

export const anything = async (broker: Broker, topic: string): Promise<Merged> => ({
  queries: null,
  position: await broker.latest(topic),
});

/** A subscriber that is further behind than this many reads is told to load everything. */
const MAX_READS = 20;

/** All the announcements after a position, as one. */
export async function mergedSince(broker: Broker, topic: string, after: string): Promise<Merged> {
  const queries = new Set<string>();
  let position = after;
  for (let reads = 0; reads < MAX_READS; reads++) {
    const events = await broker.read(topic, position);
    if (events === 'missed') break;
    if (!events.length) return { queries: [...queries], position };
    for (const { id, data } of events) {
      const announcement: { v: number; queries: string[] } = JSON.parse(data);
      if (announcement.v !== 1) return anything(broker, topic);
      for (const query of announcement.queries) queries.add(query);
      position = id;
    }
  }
  return anything(broker, topic);
}
