import type { Api } from '@farcall/shared';
import { type BinaryFormat, HEARTBEAT_MS } from '@farcall/shared/internal';
import type { Server } from '../core/server.js';
import type { DocsOptions } from '../docs/docs-options.js';
import { docsRoutes } from '../docs/docs-routes.js';
import { batchRoute } from './batch-route.js';
import type { HttpRoute } from './exchange.js';
import { FunctionRoute } from './function-route.js';

/** The options of the adapters that speak HTTP. */
export interface HttpOptions<Docs = DocsOptions> {
  /** Serves the docs page at `/docs`, and the OpenAPI document at `/docs/openapi.json`. Default: off. */
  docs?: boolean | Docs;
  /** Adds the route that `batchTransport` calls. Hooks that go by URL do not see inside a batch. Default: off. */
  batch?: boolean;
  /** Binary formats to offer beside JSON, such as `msgpack()`. */
  formats?: readonly BinaryFormat[];
  /** Milliseconds between the heartbeats of a stream. Default: 15,000. */
  heartbeatMs?: number;
}

interface Routes {
  calls: HttpRoute[];
  docs: HttpRoute[];
  /** Path prefixes that belong to one API, where any other path is an unknown function. */
  folders: string[];
}

export function routesOf(server: Server, options: HttpOptions): Routes {
  const settings = { formats: options.formats ?? [], heartbeatMs: options.heartbeatMs ?? HEARTBEAT_MS };
  const apis = [...new Set(server.options.services.map((service) => service.api))];
  const calls: HttpRoute[] = server.endpoints.map(
    (endpoint) => new FunctionRoute(server, endpoint, settings),
  );
  // Two contracts may share a name, and so a batch route.
  const batched = options.batch
    ? [...new Map(apis.map((api) => [api.name + api.route(api.name, '_batch'), api])).values()]
    : [];
  calls.push(...batched.map((api) => batchRoute(server, api)));
  const docs = options.docs ? docsRoutes(apis, options.docs === true ? {} : options.docs) : [];

  const owners = new Map<string, string>();
  for (const { path, label } of [...calls, ...docs]) {
    if (typeof path !== 'string' || !/^\/[^?#*%\\]*$/.test(path) || /\/\.\.?(\/|$)/.test(path)) {
      throw new TypeError(`${label} has the route "${path}". A route is a plain path that starts with "/".`);
    }
    const other = owners.get(path);
    if (other)
      throw new TypeError(`${other} and ${label} have the same route, ${path}. Change a name or the route.`);
    owners.set(path, label);
  }
  return { calls, docs, folders: [...new Set(apis.flatMap(folderOf))] };
}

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
