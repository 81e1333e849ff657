import { setTimeout as sleep } from 'node:timers/promises';
import type { Launched } from './launch.ts';
import { interleaved } from './rounds.ts';
import { type Recorded, wrk } from './wrk.ts';

const [WARM_UP_SECONDS, SECONDS] = [2, 1];
const ROUNDS = 15;
const SETTLE_MS = 50;

export interface Racer {
  readonly server: Launched;
  readonly request: Recorded;
}

/** One figure for each round. */
export interface Laps {
  rates: number[];
  p99Ms: number[];
  /** The server's CPU time for each request, on all its threads. */
  cpuMicroseconds: number[];
}

export async function race(racers: readonly Racer[]): Promise<Laps[]> {
  for (const { request } of racers) await wrk(request, WARM_UP_SECONDS);
  const lap = async ({ server, request }: Racer) => {
    const before = server.cpuMs();
    const load = await wrk(request, SECONDS);
    const cpuMs = server.cpuMs() - before;
    // The servers share a core. What one still has queued must not fall into the next one's turn.
    await (
      await fetch(request.url, { ...request, body: request.body.length ? Buffer.from(request.body) : null })
    ).arrayBuffer();
    await sleep(SETTLE_MS);
    return { ...load, cpuMicroseconds: (cpuMs * 1000) / load.requests };
  };
  return (await interleaved(racers, lap, ROUNDS)).map((laps) => ({
    rates: laps.map(({ perSecond }) => perSecond),
    p99Ms: laps.map(({ p99Ms }) => p99Ms),
    cpuMicroseconds: laps.map(({ cpuMicroseconds }) => cpuMicroseconds),
  }));
}
