import type { Endpoint } from '../core/endpoints.js';
import type { Middleware } from '../core/middleware.js';

/** The `middleware` of each `createLive`, by its `subscribe`. */
export const announcerOf = new WeakMap<object, Middleware>();

/** One service may be given to several adapters. */
const warnedOf = new WeakSet<object>();

/**
 * Warns of a service or a part that was built without `live.middleware`, whose changes no screen would hear of. A mutation that
 * lacks other middleware of the stream too, as a sign-in does, may well have no scope, and is passed over.
 */
export function warnOfUnannounced(endpoints: readonly Endpoint[]): void {
  for (const stream of endpoints) {
    const { handlers, middleware } = stream.implementation;
    const subscribe = typeof handlers === 'function' ? undefined : handlers[stream.name];
    const announcer = subscribe && announcerOf.get(subscribe);
    if (!announcer) continue;
    const announcing = endpoints.filter((each) => runs(each, announcer));
    const liveApis = new Set([stream, ...announcing].map(({ api }) => api));
    const silent = endpoints.filter(
      (each) =>
        each.definition.invalidates?.length &&
        liveApis.has(each.api) &&
        !runs(each, announcer) &&
        middleware.every((needed) => needed === announcer || runs(each, needed)),
    );
    if (!silent.length || warnedOf.has(stream.implementation)) continue;
    warnedOf.add(stream.implementation);
    const labels = silent.map(({ label }) => label).join(', ');
    console.warn(
      `Farcall: ${stream.label} will not announce ${labels}. Add .use(live.middleware) before their handlers.`,
    );
  }
}

const runs = ({ implementation }: Endpoint, middleware: Middleware): boolean =>
  implementation.middleware.includes(middleware);
