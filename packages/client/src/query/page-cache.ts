import { isRpcError } from '@farcall/shared';
import { type Change, shortHash, type Target } from '@farcall/shared/internal';
import type { Mutation, Query, QueryCacheNotifyEvent, QueryClient, QueryKey } from '@tanstack/query-core';
import { isTransient } from '../core/transient.js';
import { Ages, UNKNOWN } from './ages.js';
import { Contracts } from './contracts.js';
import { declaredIn, declaredQuery, keptOn, type Source } from './declared.js';
import { Holds } from './holds.js';
import { Patches } from './patches.js';
import { Refresher } from './refresher.js';
import { mutationWithKey, type Run, runOf } from './run.js';
import { Runs } from './runs.js';
import { SeenChanges } from './seen-changes.js';
import type { UntypedCodec } from './untyped-codec.js';

/** What Farcall knows of one `QueryClient`. It is kept on that client's cache, for every copy of this package. */
export const pageCacheOf = (client: QueryClient): PageCache =>
  keptOn(client.getQueryCache(), 'page-cache.1', () => new PageCache(client));

/** Wires the parts to TanStack's events, and to each other. */
export class PageCache {
  readonly ages = new Ages();
  readonly contracts = new Contracts();
  readonly runs = new Runs();
  readonly patches: Patches;
  readonly holds: Holds;
  readonly refresher: Refresher;
  /** One for each stream that is followed. It is told of a query whose data may be of any age. */
  readonly followers = new Set<(query: Query) => void>();
  readonly #seen = new SeenChanges();

  constructor(private readonly client: QueryClient) {
    this.patches = new Patches(client, this.ages);
    this.holds = new Holds(this.runs, this.contracts, this.patches);
    this.refresher = new Refresher(client, this.ages, this.holds, (query) => this.#mustCatchUp(query));

    for (const query of this.queries) {
      this.ages.of(query).updatedAt = query.state.dataUpdatedAt;
      this.#learnFrom(query);
    }
    client.getQueryCache().subscribe((event) => this.#onQueryEvent(event));
    for (const mutation of client.getMutationCache().getAll()) this.#onMutationEvent(mutation, false);
    client.getMutationCache().subscribe(({ type, mutation }) => {
      if (type === 'added' || type === 'updated' || type === 'removed')
        this.#onMutationEvent(mutation, type === 'removed');
    });
  }

  get queries(): Query[] {
    return this.client.getQueryCache().getAll();
  }

  learn(source: Source): void {
    if (!this.contracts.learn(source)) return;
    // Until now, what was hydrated of this API could not be told from the page's other queries.
    for (const query of this.queries) {
      const isOfSource = query.queryKey[source.keyPrefix.length] === source.api.name;
      const isOfAnyAge = query.state.data !== undefined && this.ages.of(query).loadedAt === UNKNOWN;
      if (isOfSource && isOfAnyAge) this.#tellFollowers(query);
    }
  }

  targeted(keyPrefix: QueryKey, targets: readonly Target[]): Query[] {
    return this.queries.filter((query) => this.contracts.isTargeted(query, keyPrefix, targets));
  }

  /** The stream tells of a change. Gives a time by which it was made. It may be that of a mutation still pending. */
  hear({ id, targets }: Change): number {
    const at = this.#seen.madeBy(id, 'stream', this.ages.now());
    for (const run of this.runs.pending) {
      const { key } = run.saved;
      if (run.isOpen && key !== undefined && shortHash(key) === id)
        void this.#commit(run, at, targets, false);
    }
    return at;
  }

  /** A mutation has succeeded. With `isAwaited`, it resolves once what that has changed is loaded. */
  succeed(
    run: Run,
    changeId: string | null | undefined,
    targets: readonly Target[],
    isAwaited: boolean,
  ): Promise<unknown> {
    // With no key, each call is a change of its own, and a function of the user's may make several.
    const knownAt = run.saved.key === undefined ? undefined : run.committedAt;
    const at = knownAt ?? this.#seen.madeBy(changeId, 'answer', this.ages.now());
    return this.#commit(run, at, targets, isAwaited);
  }

  #commit(run: Run, at: number, targets: readonly Target[], isAwaited: boolean): Promise<unknown> {
    run.committedAt = at;
    this.patches.noteCommit(run, at);
    // A patch goes when fresh data comes, so a patched query is refreshed even if the contract does not name it.
    const changed = new Set([
      ...this.targeted(run.declared.source.keyPrefix, targets),
      ...this.patches.queriesOf(run),
    ]);
    for (const query of changed) this.refresher.noteChange(query, at);
    const loading = isAwaited ? [...changed].map((query) => this.refresher.whenRefreshed(query)) : [];
    for (const query of changed) {
      // A first load runs on, so that steady changes cannot keep a page empty.
      if (query.state.data !== undefined || this.patches.areOn(query, run)) this.refresher.restart(query);
      this.refresher.review(query);
    }
    this.#reviewHolds();
    return Promise.all(loading);
  }

  /** With no answer, or one from a proxy or a failing database, the change may have been made all the same. */
  #fail(run: Run, error: unknown): void {
    if (!run.isOpen) return;
    run.hasFailed = true;
    const patched = this.patches.queriesOf(run);
    const doubtful = this.patches.remove(run);
    const isUnknown =
      isRpcError(error) && (error.status < 400 || error.status > 500 || error.code === 'OutcomeUnknown');
    if (run.calls && (isUnknown || run.sends > 1))
      doubtful.push(...this.targeted(run.declared.source.keyPrefix, run.targets), ...patched);
    for (const query of new Set(doubtful)) {
      this.refresher.noteChange(query, this.ages.now());
      this.refresher.review(query);
    }
    this.#reviewHolds();
  }

  #reviewHolds(): void {
    this.holds.review();
    this.refresher.reviewHeld();
  }

  #onMutationEvent(mutation: Mutation, isRemoved: boolean): void {
    const run = runOf(mutation);
    const { status, variables, error } = mutation.state;
    if (!run || status === 'idle') return;
    if (status === 'pending' && !isRemoved) {
      if (this.runs.pending.has(run) || !run.isOpen) return;
      if (this.#isCopy(run)) {
        this.client.getMutationCache().remove(mutation);
        return;
      }
      run.codec ??= declaredIn<UntypedCodec>(this.client.getDefaultOptions().hydrate?.deserializeData);
      this.runs.pending.add(run);
      run.onFailure = (failure) => this.#fail(run, failure);
      this.learn(run.declared.source);
      this.patches.add(run, variables);
    } else if (this.runs.pending.delete(run)) {
      run.isDropped = isRemoved;
      this.#fail(run, error);
      this.#reviewHolds();
    }
  }

  /** `persistMutations` and TanStack's own persister may each bring the same mutation back. */
  #isCopy({ isRestored, saved, mutation }: Run): boolean {
    if (!isRestored || saved.key === undefined) return false;
    const first = mutationWithKey(this.client.getMutationCache(), saved.key);
    return first !== undefined && first !== mutation;
  }

  #onQueryEvent(event: QueryCacheNotifyEvent): void {
    const { query } = event;
    // Before its age is noted, which forgets when the fetch began.
    if (event.type === 'updated' && event.action.type === 'error')
      this.#onFetchError(query, event.action.error);
    if (event.type === 'updated' && event.action.type === 'failed')
      this.refresher.noteError(query, event.action.error, false);
    if (this.ages.note(event)) this.#tellFollowers(query);

    switch (event.type) {
      case 'added':
        this.#learnFrom(query);
        this.patches.noteAdded(query);
        break;
      case 'removed':
        this.refresher.forget(query);
        this.patches.noteRemoved(query);
        break;
      case 'observerAdded':
        this.#learnFrom(query);
        this.patches.noteObserved(query);
        // With `refetchOnMount: false`, TanStack would leave it stale on screen.
        if (this.#mustCatchUp(query)) this.#reviewSoon(query);
        break;
      case 'updated':
        if (event.action.type !== 'invalidate') this.#reviewSoon(query);
    }
  }

  /** No change may ever come to make a live page try again what has failed in an outage, such as a first load. */
  #onFetchError(query: Query, error: unknown): void {
    const isLive = this.followers.size > 0 && declaredQuery(query) !== undefined;
    const { fetchingSince } = this.ages.of(query);
    if (isLive && isTransient(error) && fetchingSince !== undefined && !this.refresher.isStale(query))
      this.refresher.noteChange(query, this.ages.of(query).loadedAt);
    this.refresher.noteError(query, error, true);
  }

  /** Not from inside a notification, while the query is still settling. */
  #reviewSoon(query: Query): void {
    if (this.refresher.isStale(query)) void Promise.resolve().then(() => this.refresher.review(query));
  }

  #mustCatchUp(query: Query): boolean {
    return this.followers.size > 0 || this.patches.areOn(query);
  }

  #learnFrom(query: Query): void {
    const declared = declaredQuery(query);
    if (declared) this.learn(declared.source);
  }

  #tellFollowers(query: Query): void {
    for (const tell of this.followers) tell(query);
  }
}
