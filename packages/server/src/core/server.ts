import { type Api, RpcError } from '@farcall/shared';
import { checkInvalidations } from '@farcall/shared/internal';
import { requireKnownZod } from '../zod/known-zod.js';
import type { Call, Logger } from './call.js';
import { type Endpoint, endpointsOf } from './endpoints.js';
import { type Limits, resolveLimits } from './limits.js';
import type { ServerMiddleware } from './run-middleware.js';
import type { ServerCall } from './server-call.js';
import type { Service } from './service.js';

export interface CoreOptions<Services extends readonly Service[] = readonly Service[]> {
  services: Services;
  /**
   * Sees each error that is about to be sent as `Internal`. Return an `RpcError` to send that instead.
   *
   * @example
   * onError: (error) => (error instanceof UniqueViolation ? new RpcError('Conflict') : undefined)
   */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only reports has no `return`
  onError?: (error: unknown, call: Call) => RpcError | void | PromiseLike<RpcError | undefined | void>;
  limits?: Partial<Limits>;
}

/** What an adapter hands in. */
interface ServerParts {
  defaultLimits?: Partial<Limits>;
  /** Calls `listener` once timers and sockets have had their turn. */
  afterThisTurn(listener: () => void): void;
  /** All the middleware of a call: that of its function, and any that is built in. */
  middlewareOf(call: ServerCall): readonly ServerMiddleware[];
}

export const consoleLogger: Logger = {
  info: (details, message) => console.info(message, details),
  error: (details, message) => console.error(message, details),
};

/** The mounted services and their settings. An adapter makes one and runs its calls on it. */
export class Server {
  readonly endpoints: readonly Endpoint[];
  readonly apis: readonly Api[];
  readonly limits: Limits;
  readonly afterThisTurn: ServerParts['afterThisTurn'];
  readonly middlewareOf: ServerParts['middlewareOf'];
  readonly #openStreams = new Set<ServerCall>();
  readonly #byName = new Map<string, Endpoint>();
  #closing = false;

  constructor(
    readonly options: CoreOptions,
    parts: ServerParts,
  ) {
    if (!Array.isArray(options?.services)) throw new TypeError('`services` must be an array of services.');
    this.limits = resolveLimits(options.limits, parts.defaultLimits);
    this.endpoints = options.services.flatMap((service) => endpointsOf(service, this.limits));
    this.apis = [...new Set(options.services.map(({ api }) => api))];
    this.afterThisTurn = parts.afterThisTurn;
    this.middlewareOf = parts.middlewareOf;
    requireKnownZod(this.endpoints.flatMap(({ definition }) => [...definition.args, definition.result]));
    checkInvalidations(this.apis);
    for (const endpoint of this.endpoints) {
      const key = JSON.stringify([endpoint.api.name, endpoint.name]);
      if (this.#byName.has(key)) {
        throw new TypeError(
          `${endpoint.label} is served twice. Serve each function once, or rename one API.`,
        );
      }
      this.#byName.set(key, endpoint);
    }
  }

  find(api: unknown, name: unknown): Endpoint | undefined {
    return typeof api === 'string' && typeof name === 'string'
      ? this.#byName.get(JSON.stringify([api, name]))
      : undefined;
  }

  get closing(): boolean {
    return this.#closing;
  }

  streamOpened(call: ServerCall): void {
    this.#openStreams.add(call);
  }

  /** Returns whether the call had an open stream. */
  streamClosed(call: ServerCall): boolean {
    return this.#openStreams.delete(call);
  }

  /** Ends every stream in a way that tells its client to resume elsewhere. Other calls are left to finish. */
  close(): void {
    this.#closing = true;
    for (const call of this.#openStreams) call.lifetime.abort(shuttingDown());
  }
}

export const shuttingDown = (): RpcError =>
  new RpcError('Unavailable', { message: 'The server is shutting down.' });

export const unknownFunction = (): RpcError =>
  new RpcError('UnknownFunction', {
    message: 'This server has no such function. Is the client out of date?',
  });

export const newRequestId = (): string => Math.random().toString(36).slice(2, 12);
