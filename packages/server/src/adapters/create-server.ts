import type { Limits } from '../core/limits.js';
import { type CoreOptions, Server } from '../core/server.js';
import type { Service } from '../core/service.js';
import { middlewareWithIdempotency } from '../idempotency/middleware-of.js';
import type { IdempotencyOptions } from '../idempotency/store.js';

/** The options that every adapter takes. */
export interface ServerOptions<Services extends readonly Service[] = readonly Service[]>
  extends CoreOptions<Services> {
  /** How `retrySafe` mutations are remembered. */
  idempotency?: IdempotencyOptions;
}

export const createServer = (options: ServerOptions, defaultLimits?: Partial<Limits>): Server =>
  new Server(options, { defaultLimits, middlewareOf: middlewareWithIdempotency(options?.idempotency) });
