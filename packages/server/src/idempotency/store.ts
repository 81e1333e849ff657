import type { Call } from '../core/call.js';

/** What a store knows of a key. `fingerprint` is the one given by the call that claimed it. */
export type Claim =
  /**
   * The key was free, and is now this call's. `finish` stores the outcome. `release` frees the key again, for a
   * call whose handler never ran, or is about to be repeated by middleware.
   */
  | { state: 'claimed'; finish(outcome: string): Promise<void>; release?(): Promise<void> }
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

/** The record that another call, or an earlier attempt of this one, has made of a key. */
export interface HeldKey {
  /** `undefined` in a record of a format that this release cannot read. */
  fingerprint: string | undefined;
  /** Names the call that made it. */
  owner: string;
  outcome: string | undefined;
}

/** The records, as one database transaction sees them. */
export interface RecordsInTransaction {
  /** Asks the database, since SQL may have been given the pool. */
  isInTransaction(): Promise<boolean>;
  /** Makes the record of a key, or gives the one that is there. It is `busy` while another transaction has it. */
  claim(key: string, fingerprint: string, owner: string): Promise<HeldKey | 'busy' | undefined>;
  /** Gives false if `owner` has no record of the key. */
  setOutcome(key: string, owner: string, outcome: string): Promise<boolean>;
}

/** A store whose records commit with the call's own writes, in a transaction that it has to discover. */
export interface TransactionalStore {
  /** Gives `undefined` where the call is in no transaction. */
  recordsOf(call: Call): RecordsInTransaction | undefined;
}

/** The `store` of `createTransactions` or `pgTransactions`. */
export interface TransactionsStore {
  readonly kind: 'transactions';
}

export type AnyStore = IdempotencyStore | TransactionsStore | TransactionalStore;

export interface IdempotencyOptions {
  /**
   * Default: in this process's memory. While a running system changes stores, give both: a call then runs only if
   * neither knows its key.
   */
  store?: AnyStore | readonly AnyStore[];
  /**
   * Names the caller, after middleware has run. A key is only replayed to the caller that first used it.
   * Default: the headers `Authorization` and `Cookie`, and the usual ones for API keys, such as `X-Api-Key`.
   * To type the context, write `(call: Call<{ user?: User }>) => …`.
   */
  caller?(call: Call): string | PromiseLike<string>;
}

export const DEFAULT_TTL_MS = 24 * 60 * 60 * 1000;
