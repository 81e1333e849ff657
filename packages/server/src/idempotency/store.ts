import type { Call } from '../core/call.js';

/** What a store knows of a key. `fingerprint` is the one given by the call that claimed it. */
export type Claim =
  /** The key was free, and is now this call's. `finish` stores the outcome. */
  | { state: 'claimed'; finish(outcome: string): Promise<void> }
  /** Another call holds the key and has no outcome yet. */
  | { state: 'running'; fingerprint: string }
  | { state: 'done'; fingerprint: string; outcome: string }
  /** The server that held the key is gone, and left no outcome. */
  | { state: 'lost'; fingerprint: string };

/** Remembers the outcomes of `retrySafe` mutations. */
export interface IdempotencyStore {
  /** Claims a key, or says who has it. This must be atomic: of many calls with one key, one gets `claimed`. */
  claim(key: string, fingerprint: string): Promise<Claim>;
}

export interface IdempotencyOptions {
  /** Default: in this process's memory. */
  store?: IdempotencyStore;
  /**
   * Names the caller, after middleware has run. A key is only replayed to the caller that first used it.
   * Default: the `Authorization` and `Cookie` headers.
   */
  caller?: (call: Call) => string | PromiseLike<string>;
}

export const DEFAULT_TTL_MS = 24 * 60 * 60 * 1000;
