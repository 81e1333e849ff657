import type { Service } from '../core/implement.js';
import type { Limits } from '../core/limits.js';
import { type CoreOptions, Server } from '../core/server.js';
import { idempotencyGuards } from '../idempotency/run-once.js';
import type { IdempotencyOptions } from '../idempotency/store.js';

/** The options that every adapter takes. */
export interface ServerOptions<Services extends readonly Service[] = readonly Service[]>
  extends CoreOptions<Services> {
  /** How `retrySafe` mutations are remembered. */
  idempotency?: IdempotencyOptions;
}

export const createServer = (options: ServerOptions, defaultLimits?: Partial<Limits>): Server =>
  new Server(options, { defaultLimits, guardFor: idempotencyGuards(options?.idempotency) });
