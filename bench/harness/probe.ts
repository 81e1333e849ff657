// The inside of a measured server's process.
import { readFileSync } from 'node:fs';
import fastify, { type FastifyInstance } from 'fastify';

export interface Probe {
  /** From the first line of set-up, with the modules loaded, until it listened. */
  startMs: number;
  rss: number;
  /** The most that `rss` has been. */
  peakRss: number;
  /** After a full garbage collection. */
  heap: number;
}

// tRPC names a batch's functions in its path, and its docs ask for this limit.
export const newApp = (): FastifyInstance => fastify({ routerOptions: { maxParamLength: 5000 } });

/** Serves the process's own figures at `/probe`, listens on loopback, and prints the address. */
export async function listen(app: FastifyInstance, began = 0): Promise<void> {
  app.get('/probe', (): Probe => {
    const { rss } = process.memoryUsage();
    globalThis.gc?.();
    // `process.resourceUsage()` would count the peak of the process that started this one.
    const peakRss = Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) * 1024;
    return { startMs, rss, peakRss, heap: process.memoryUsage().heapUsed };
  });
  const address = await app.listen({ host: '127.0.0.1', port: 0, backlog: 8192 });
  const startMs = performance.now() - began;
  console.log(`${address}\n`);
}
