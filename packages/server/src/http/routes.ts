import type { Api } from '@farcall/shared';
import type { BinaryFormat } from '@farcall/shared/internal';
import type { Server } from '../core/server.js';
import { HEARTBEAT_MS } from '../core/stream.js';
import { shapeOfPath } from '../model/rest.js';
import { restRouteOf } from '../model/route.js';
import { batchRoute } from './batch-route.js';
import type { HttpRoute } from './exchange.js';
import { checkOrigins } from './foreign-page.js';
import { FunctionRoute } from './function-route.js';
import type { Platform } from './platform.js';

export interface CallRouteOptions {
  /** With `rest`, only the REST routes are served, and the docs show only those. Default: `all`. */
  routes?: 'all' | 'rest';
  /** Other sites whose pages may post a form to a REST route, such as `https://login.example.com`. Default: none. */
  origins?: readonly string[];
  /** Adds the route that `batchTransport` calls. Hooks that go by URL do not see inside a batch. Default: off. */
  batch?: boolean;
  /** Binary formats to offer beside JSON, such as `msgpack()`. */
  formats?: readonly BinaryFormat[];
  /** Milliseconds between the heartbeats of a stream. Default: 15,000. */
  heartbeatMs?: number;
}

/** The route of each function, and of each API's batches. */
export function callRoutes(server: Server, options: CallRouteOptions, platform: Platform): HttpRoute[] {
  const { formats = [], heartbeatMs = HEARTBEAT_MS, batch, routes = 'all', origins = [] } = options;
  if (routes !== 'all' && routes !== 'rest')
    throw new TypeError(`\`routes\` is 'all' or 'rest', not ${JSON.stringify(routes)}.`);
  checkOrigins(origins);
  const settings = { formats, heartbeatMs, origins, platform };
  const functions = server.endpoints.flatMap((endpoint) => {
    const rest = restRouteOf(endpoint.definition);
    const ordinary = new FunctionRoute(server, endpoint, settings);
    return rest ? [ordinary, new FunctionRoute(server, endpoint, settings, rest)] : [ordinary];
  });
  if (routes === 'rest') return onlyRest(functions, options);
  if (!batch) return functions;
  // Two contracts may share a name, and so a batch route.
  const batched = new Map(server.apis.map((api) => [api.name + api.route(api.name, '_batch'), api]));
  return [...functions, ...[...batched.values()].map((api) => batchRoute(server, api, platform))];
}

function onlyRest(routes: readonly HttpRoute[], { batch }: CallRouteOptions): HttpRoute[] {
  if (batch)
    throw new TypeError(
      "A batch reaches every function, so `batch` cannot go with routes: 'rest'. Leave one out.",
    );
  const rest = routes.filter(({ restMethods }) => restMethods);
  if (!rest.length)
    throw new TypeError(
      "With routes: 'rest' nothing would be served. Give a function rest: { method, path }.",
    );
  return rest;
}

const isPlainPath = (path: string): boolean => /^\/[^?#*%\\]*$/.test(path) && !/\/\.\.?(\/|$)/.test(path);

export function checkRoutes(routes: readonly HttpRoute[]): void {
  const byShape = new Map<string, HttpRoute[]>();
  for (const route of routes) {
    const { path, label, restMethods } = route;
    // A REST route's path has rules of its own, which `restFault` has checked.
    if (!restMethods && (typeof path !== 'string' || !isPlainPath(path))) {
      throw new TypeError(`${label} has the route "${path}". A route is a plain path that starts with "/".`);
    }
    const shape = restMethods ? shapeOfPath(path) : encodeURI(path);
    const alike = byShape.get(shape) ?? [];
    for (const other of alike) {
      if (!restMethods || !other.restMethods || other.restMethods[0] === restMethods[0])
        throw new TypeError(
          `${other.label} and ${label} have the same route, ${path}. Change a name or the route.`,
        );
      // OpenAPI cannot describe one path under two spellings.
      if (other.path !== path)
        throw new TypeError(
          `${other.label} has ${other.path}, and ${label} has ${path}. Use the same names in both.`,
        );
    }
    byShape.set(shape, [...alike, route]);
  }
}

/** The path prefixes that belong to one API, where any other path is an unknown function. */
export const foldersOf = (apis: readonly Api[]): string[] => [...new Set(apis.flatMap(folderOf))];

/** A folder is the API's own only if its path depends on the API's name. Any other may be shared with the host. */
function folderOf(api: Api): string[] {
  const probe = 'probe';
  try {
    const path = api.route(api.name, probe);
    const isOwn = path.endsWith(`/${probe}`) && path !== api.route(`other${api.name}`, probe);
    return isOwn ? [path.slice(0, -probe.length)] : [];
  } catch {
    // A route builder that looks names up need not know ours.
    return [];
  }
}
