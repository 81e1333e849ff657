import type { Query, QueryCacheNotifyEvent } from '@tanstack/query-core';
import { declaredIn } from './declared.js';

/** Earlier than every change. */
export const UNKNOWN = Number.NEGATIVE_INFINITY;

/** How old a query's data may be. It holds every change that was made before its fetch began. */
interface Age {
  /** When the fetch of its data began. */
  loadedAt: number;
  /** When the fetch under way began. One that only adds a page renews nothing, and has none. */
  fetchingSince: number | undefined;
  /** A cache on the way may have answered, with data of any age. */
  mayBeCached: boolean;
  updatedAt: number;
}

/** The page's clock, and the age of each query's data on it. */
export class Ages {
  readonly #byQuery = new WeakMap<Query, Age>();
  #last = 0;

  /** As `Date.now()`, but each reading is later than the one before. */
  now(): number {
    this.#last = Math.max(this.#last + 0.001, Date.now());
    return this.#last;
  }

  of(query: Query): Age {
    let age = this.#byQuery.get(query);
    if (!age) {
      age = { loadedAt: UNKNOWN, fetchingSince: undefined, mayBeCached: true, updatedAt: 0 };
      this.#byQuery.set(query, age);
    }
    return age;
  }

  /** Gives whether the query has got data from elsewhere, such as `hydrate` or `initialData`. That may be of any age. */
  note(event: QueryCacheNotifyEvent): boolean {
    const { state } = event.query;
    const age = this.of(event.query);
    const isNewer = state.dataUpdatedAt > age.updatedAt;
    age.updatedAt = state.dataUpdatedAt;
    if (event.type !== 'updated') return event.type === 'added' && isNewer;

    const { action } = event;
    const isFetched = action.type === 'success' && !action.manual;
    if (isFetched) age.loadedAt = age.fetchingSince ?? age.loadedAt;
    const isFromElsewhere = isFetched ? age.fetchingSince === UNKNOWN : action.type === 'setState' && isNewer;
    if (isFromElsewhere) age.loadedAt = UNKNOWN;
    if (state.fetchStatus === 'idle') age.fetchingSince = undefined;
    if (action.type === 'fetch') age.fetchingSince = this.#startOfFetch(event.query);
    return isFromElsewhere;
  }

  /** Our function is about to call the server. That may also be the fetch by which the cache is first met. */
  noteCall(query: Query): void {
    const age = this.of(query);
    const isDated = age.fetchingSince !== undefined && age.fetchingSince !== UNKNOWN;
    if (!isDated && !query.state.fetchMeta?.fetchMore) age.fetchingSince = this.now();
  }

  /**
   * A fetch may never call the query's function: it goes on with the promise of a streamed render, or the query's
   * `persister` answers a first load. So it has no date until `noteCall`, unless the function is the user's own.
   */
  #startOfFetch({ state, options }: Query): number | undefined {
    if (state.fetchMeta?.fetchMore) return undefined;
    if (!options.queryFn) return UNKNOWN;
    // A persister that answered every refresh by itself would otherwise be asked without end.
    if (options.persister && state.data !== undefined) return this.now();
    return declaredIn(options.queryFn) ? UNKNOWN : this.now();
  }
}
