import type { DocsOptions } from '../docs/docs-options.js';
import { docsRoutes } from '../docs/docs-routes.js';
import type { Platform } from '../http/platform.js';
import { type CallRouteOptions, callRoutes, checkRoutes, foldersOf } from '../http/routes.js';
import { createServer, type ServerOptions } from './create-server.js';

/** The options of the adapters that speak HTTP. */
export interface HttpOptions<Docs = DocsOptions> extends CallRouteOptions {
  /** Serves the docs page at `/docs`, and the OpenAPI document at `/docs/openapi.json`. Default: off. */
  docs?: boolean | Docs;
}

/** A server with all its routes, for an adapter to mount. */
export function createHttpServer(options: ServerOptions & HttpOptions, platform: Platform) {
  const server = createServer(options, platform.defaultLimits);
  const calls = callRoutes(server, options, platform);
  const docsOptions = options.docs === true ? {} : options.docs;
  const docs = docsOptions ? docsRoutes(server.apis, docsOptions) : [];
  checkRoutes([...calls, ...docs]);
  platform.sweep?.();
  return { server, calls, docs, folders: foldersOf(server.apis) };
}
