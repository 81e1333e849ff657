import { RpcError } from '@farcall/shared';
import { memoryIdempotencyStore } from '../idempotency/memory-store.js';
import type { IdempotencyStore } from '../idempotency/store.js';
import type { Call, Logger } from './call.js';
import { type Endpoint, endpointsOf } from './endpoints.js';
import type { Service, ServiceParts } from './implement.js';
import { type Limits, resolveLimits } from './limits.js';
import type { ServerCall } from './server-call.js';

/** The options that every adapter takes. */
export interface ServerOptions<Services extends readonly Service[] = readonly Service[]> {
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
  /** How `retrySafe` mutations are remembered. */
  idempotency?: {
    /** Default: in this process's memory. */
    store?: IdempotencyStore;
    /**
     * Names the caller, after middleware has run. A key is only replayed to the caller that first used it.
     * Default: the `Authorization` and `Cookie` headers.
     */
    caller?: (call: Call) => string | PromiseLike<string>;
  };
}

export const consoleLogger: Logger = {
  info: (details, message) => console.info(message, details),
  error: (details, message) => console.error(message, details),
};

/** The mounted services and their settings. An adapter makes one and runs its calls on it. */
export class Server {
  readonly endpoints: readonly Endpoint[];
  readonly limits: Limits;
  readonly idempotencyStore: IdempotencyStore;
  readonly openStreams = new Set<ServerCall>();
  closing = false;
  readonly #byName = new Map<string, Endpoint>();

  constructor(readonly options: ServerOptions) {
    if (!Array.isArray(options?.services)) throw new TypeError('`services` must be an array of services.');
    this.endpoints = (options.services as ServiceParts[]).flatMap(endpointsOf);
    this.limits = resolveLimits(options.limits);
    this.idempotencyStore = options.idempotency?.store ?? memoryIdempotencyStore();
    for (const endpoint of this.endpoints) {
      const key = JSON.stringify([endpoint.api.name, endpoint.name]);
      if (this.#byName.has(key)) {
        throw new TypeError(`${endpoint.label} is served twice. Give each API a name of its own.`);
      }
      this.#byName.set(key, endpoint);
    }
  }

  find(api: unknown, name: unknown): Endpoint | undefined {
    return typeof api === 'string' && typeof name === 'string'
      ? this.#byName.get(JSON.stringify([api, name]))
      : undefined;
  }

  /** Ends every stream in a way that tells its client to resume elsewhere. Other calls are left to finish. */
  close(): void {
    this.closing = true;
    for (const call of this.openStreams) call.abort(shuttingDown());
  }
}

export const shuttingDown = (): RpcError =>
  new RpcError('Unavailable', { message: 'The server is shutting down.' });

export const unknownFunction = (): RpcError =>
  new RpcError('UnknownFunction', {
    message: 'This server has no such function. Is the client out of date?',
  });

export const newRequestId = (): string => Math.random().toString(36).slice(2, 12);
