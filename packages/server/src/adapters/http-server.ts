import type { Server } from '../core/server.js';
import type { DocsOptions } from '../docs/docs-options.js';
import { docsRoutes } from '../docs/docs-routes.js';
import type { HttpRoute } from '../http/exchange.js';
import type { Platform } from '../http/platform.js';
import { type CallRouteOptions, callRoutes, checkRoutes, foldersOf } from '../http/routes.js';
import { createServer, type ServerOptions } from './create-server.js';
import { warnOfUnseenCredentials } from './unseen-credentials.js';

/** The options of the adapters that speak HTTP. */
export interface HttpOptions<Docs = DocsOptions> extends CallRouteOptions {
  /** Serves the docs page at `/docs`, and the OpenAPI document at `/docs/openapi.json`. Default: off. */
  docs?: boolean | Docs;
}

/** A server with all its routes, for an adapter to mount. */
export interface HttpServer {
  readonly server: Server;
  readonly calls: readonly HttpRoute[];
  readonly docs: readonly HttpRoute[];
  /** Where any other path is an unknown function. */
  readonly folders: readonly string[];
}

export const DOCS_METHODS = ['GET', 'HEAD'];
export const FOLDER_METHODS = ['GET', 'POST'];

export function createHttpServer(options: ServerOptions & HttpOptions, platform: Platform): HttpServer {
  const server = createServer(options, platform.defaultLimits);
  const calls = callRoutes(server, options, platform);
  const docsOptions = options.docs === true ? {} : options.docs;
  const onlyRest = options.routes === 'rest';
  const docs = docsOptions
    ? docsRoutes(server.apis, onlyRest ? { ...docsOptions, routes: 'rest' } : docsOptions)
    : [];
  checkRoutes([...calls, ...docs]);
  if (docsOptions && !options.idempotency?.caller)
    warnOfUnseenCredentials(server.endpoints, docsOptions.securitySchemes);
  platform.sweep?.();
  return { server, calls, docs, folders: onlyRest ? [] : foldersOf(server.apis) };
}
