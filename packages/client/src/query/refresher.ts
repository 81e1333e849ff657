import { isRpcError } from '@farcall/shared';
import type { Query, QueryClient } from '@tanstack/query-core';
import { backoffMs, isTransient, retryAfterMs } from '../core/transient.js';
import { type Ages, UNKNOWN } from './ages.js';
import { HOLD_MS, type Holds } from './holds.js';

/** A query whose data is older than a change. */
interface Stale {
  /** A fetch must begin after this. */
  changedAt: number;
  /** Since when its refresh has waited for a mutation. */
  heldSince?: number;
  /** The fetches in a row that have failed, and when the next is due. */
  failures: number;
  retryAt?: number;
  timer?: ReturnType<typeof setTimeout>;
  /** The stream was refused, so a refusal of the query means that its data is no longer this user's to see. */
  dropsIfRefused?: boolean;
  readonly waiters: (() => void)[];
}

const FIRST_RETRY_MS = 500;
const LONGEST_RETRY_MS = 15_000;
/** A timer cannot be set for weeks: it would fire at once. */
const LONGEST_ASKED_MS = 3_600_000;

const isRefusal = (error: unknown): boolean =>
  isRpcError(error) &&
  error.status >= 400 &&
  error.status < 500 &&
  error.code !== 'BadResponse' &&
  !isTransient(error);

/** Fetches each query that is on screen until its data is newer than the last change to it. */
export class Refresher {
  readonly #stale = new Map<Query, Stale>();

  /** `mustCatchUp` says whether a refresh that has failed is worth another try. */
  constructor(
    private readonly client: QueryClient,
    private readonly ages: Ages,
    private readonly holds: Holds,
    private readonly mustCatchUp: (query: Query) => boolean,
  ) {}

  isStale(query: Query): boolean {
    return this.#stale.has(query);
  }

  heldSince(query: Query): number | undefined {
    return this.#stale.get(query)?.heldSince;
  }

  /** Only notes the change. `review` acts on it. */
  noteChange(query: Query, at: number): void {
    if (this.ages.of(query).loadedAt > at) return;
    // It has left the cache while its round was gathered, and nothing would forget it.
    if (this.client.getQueryCache().get(query.queryHash) !== query) return;
    const stale = this.#stale.get(query) ?? { changedAt: at, failures: 0, waiters: [] };
    if (at > stale.changedAt) stale.retryAt = undefined;
    stale.changedAt = Math.max(stale.changedAt, at);
    this.#stale.set(query, stale);
  }

  noteRefusal(query: Query): void {
    this.noteChange(query, this.ages.now());
    const stale = this.#stale.get(query);
    if (stale) stale.dropsIfRefused = true;
  }

  /** For the page's own change, whose result the person is waiting to see: a fetch that predates it starts over. */
  restart(query: Query): void {
    const stale = this.#stale.get(query);
    if (!stale || query.state.fetchStatus === 'idle' || this.#isCatchingUp(query, stale)) return;
    if (!query.options.queryFn) return;
    query.invalidate();
    // Whoever waits for the old fetch gets the result of the new one.
    void query.cancel({ silent: true });
    query.fetch().catch(() => {});
  }

  /** Resolves once the query has caught up, or cannot for now. */
  whenRefreshed(query: Query): Promise<void> {
    const stale = this.#stale.get(query);
    return stale ? new Promise((resolve) => stale.waiters.push(resolve)) : Promise.resolve();
  }

  /** An attempt has failed. It is `isFinal` where TanStack makes no other. */
  noteError(query: Query, error: unknown, isFinal: boolean): void {
    const stale = this.#stale.get(query);
    if (!stale || !this.#isCatchingUp(query, stale)) return;
    if (stale.dropsIfRefused && isRefusal(error)) void Promise.resolve().then(() => dropData(query));
    if (!isFinal) return;
    const askedMs = isRpcError(error) ? Math.min(retryAfterMs(error), LONGEST_ASKED_MS) : 0;
    const pauseMs = Math.max(backoffMs(++stale.failures, FIRST_RETRY_MS, LONGEST_RETRY_MS), askedMs);
    stale.retryAt = isRefusal(error) ? Number.POSITIVE_INFINITY : Date.now() + pauseMs;
  }

  forget(query: Query): void {
    const stale = this.#stale.get(query);
    if (!stale) return;
    this.#stale.delete(query);
    clearTimeout(stale.timer);
    release(stale);
  }

  /** Goes through the queries whose refresh waits for a mutation. */
  reviewHeld(): void {
    for (const [query, { heldSince }] of this.#stale) if (heldSince !== undefined) this.review(query);
  }

  review(query: Query): void {
    const stale = this.#stale.get(query);
    if (!stale) return;
    clearTimeout(stale.timer);
    if (this.ages.of(query).loadedAt > stale.changedAt) {
      this.forget(query);
      return;
    }
    query.invalidate();
    if (!query.isActive() || query.state.fetchStatus === 'paused') release(stale);
    // A fetch under way is left to finish, or steady changes would starve a slow query.
    if (!query.isActive() || query.state.fetchStatus !== 'idle') return;

    const dueAt = this.#dueAt(query, stale);
    if (dueAt <= Date.now()) this.#fetch(query, stale);
    else if (dueAt < Number.POSITIVE_INFINITY)
      stale.timer = setTimeout(() => this.review(query), dueAt - Date.now());
  }

  #dueAt(query: Query, stale: Stale): number {
    if (stale.retryAt !== undefined) {
      release(stale);
      if (!this.mustCatchUp(query)) return Number.POSITIVE_INFINITY;
      if (stale.retryAt > Date.now()) return stale.retryAt;
    }
    if (!this.holds.holdsRefresh(query, stale.waiters.length > 0)) {
      stale.heldSince = undefined;
      return 0;
    }
    stale.heldSince ??= Date.now();
    return stale.heldSince + HOLD_MS;
  }

  #fetch(query: Query, stale: Stale): void {
    stale.retryAt = undefined;
    // Not `invalidateQueries`, which in Vue fetches only a tick later.
    void this.client.refetchQueries({ predicate: (each) => each === query }, { cancelRefetch: false });
    // It is static, or the page is offline.
    if (query.state.fetchStatus !== 'fetching') release(stale);
  }

  #isCatchingUp(query: Query, { changedAt }: Stale): boolean {
    return (this.ages.of(query).fetchingSince ?? UNKNOWN) > changedAt;
  }
}

function release({ waiters }: Stale): void {
  for (const resolve of waiters.splice(0)) resolve();
}

function dropData(query: Query): void {
  if (query.state.data === undefined) return;
  const status = query.state.status === 'error' ? 'error' : 'pending';
  query.setState({ data: undefined, dataUpdatedAt: 0, status });
}
