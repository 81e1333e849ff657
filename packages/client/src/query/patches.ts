import type { InfiniteData, Query, QueryClient } from '@tanstack/query-core';
import { type Ages, UNKNOWN } from './ages.js';
import type { CachePatch } from './declared.js';
import { areEqual, isInfinite } from './keys.js';
import type { Run } from './run.js';
import { variablesOf } from './saved-mutation.js';
import { ServerData } from './server-data.js';

interface Layer {
  readonly run: Run;
  readonly patch: CachePatch;
  /** Once the change is committed: the queries whose data is still from before it. */
  behind?: Set<Query>;
  /** The queries that got data by hand beneath it. That may be a copy of what the patch showed. */
  readonly setByHand: Set<Query>;
  hasThrown?: boolean;
}

/** The optimistic patches of a page, in the order of their mutations. */
export class Patches {
  readonly #layers = new Set<Layer>();
  readonly #serverData: ServerData;

  constructor(
    private readonly client: QueryClient,
    private readonly ages: Ages,
  ) {
    this.#serverData = new ServerData(client, {
      beforeData: (query, data, isFetched) => this.#beforeData(query, data, isFetched),
      patched: (query, data) =>
        this.#layersOn(query).reduce((below, layer) => apply(layer, query, below), data),
    });
  }

  /** A mistake in a patch is only reported, so that the write still goes out. */
  add(run: Run, variables: unknown): void {
    const { optimistic } = run.declared;
    if (!optimistic || run.saved.variables === 'lost') return;
    try {
      for (const patch of optimistic(variablesOf(run, variables))) {
        if (patch) this.#layers.add({ run, patch, setByHand: new Set() });
      }
    } catch (error) {
      console.error(error);
    }
    for (const query of this.queriesOf(run)) this.#serverData.show(query);
  }

  /** Gives the queries whose data may hold its patches all the same. */
  remove(run: Run): Query[] {
    const queries = this.queriesOf(run);
    const layers = this.#layersOf(run);
    for (const layer of layers) this.#layers.delete(layer);
    for (const query of queries) this.#serverData.show(query);
    return layers.flatMap(({ setByHand }) => [...setByHand]);
  }

  /** From here, each of its patches stays on a query only until that has been fetched again. */
  noteCommit(run: Run, committedAt: number): void {
    const queries = this.queriesOf(run);
    const isBehind = (query: Query): boolean => {
      const hasData = query.state.data !== undefined || query.state.fetchStatus !== 'idle';
      return hasData && this.ages.of(query).loadedAt < committedAt;
    };
    for (const layer of this.#layersOf(run)) {
      layer.behind = new Set(queries.filter((query) => lies(layer, query) && isBehind(query)));
      if (!layer.behind.size) this.#layers.delete(layer);
    }
    for (const query of queries) this.#serverData.show(query);
  }

  noteAdded(query: Query): void {
    if (query.state.data !== undefined) for (const layer of this.#layersOn(query)) layer.setByHand.add(query);
    if (this.areOn(query)) this.#serverData.show(query);
  }

  /** A hydrated query has no options until now, and so could not tell its cursors which pages are the server's. */
  noteObserved(query: Query): void {
    if (this.areOn(query)) this.#serverData.show(query);
  }

  noteRemoved(query: Query): void {
    for (const layer of this.#layersOn(query)) this.#lift(layer, query);
  }

  queriesOf(run: Run): Query[] {
    const layers = this.#layersOf(run);
    if (!layers.length) return [];
    return this.client
      .getQueryCache()
      .findAll({ predicate: (query) => layers.some((layer) => lies(layer, query)) });
  }

  areOn(query: Query, run?: Run): boolean {
    return this.#layersOn(query).some((layer) => !run || layer.run === run);
  }

  /** Whether a run's patches would show twice over an answer that has its change already, as a new row would. */
  wouldDouble(run: Run, query: Query, answer: unknown): boolean {
    const arrived = isInfinite(query.queryKey) ? { pages: [answer] } : answer;
    const samples = [arrived, this.#serverData.of(query)].filter((data) => data !== undefined);
    return this.#layersOn(query).some(
      (layer) => layer.run === run && samples.some((data) => !isIdempotent(layer, query, data)),
    );
  }

  #layersOf(run: Run): Layer[] {
    return [...this.#layers].filter((layer) => layer.run === run);
  }

  #layersOn(query: Query): Layer[] {
    return [...this.#layers].filter((layer) => lies(layer, query));
  }

  #beforeData(query: Query, data: unknown, isFetched: boolean): void {
    const { fetchingSince } = this.ages.of(query);
    const isFromServer = isFetched && fetchingSince !== UNKNOWN;
    for (const layer of this.#layersOn(query)) {
      if (!isFetched && data !== undefined) layer.setByHand.add(query);
      const { committedAt } = layer.run;
      if (committedAt === undefined) continue;
      // Data that is set by hand, as in `onSuccess`, may have the change or not.
      const isDone = isFromServer
        ? (fetchingSince ?? UNKNOWN) > committedAt
        : data === undefined || !isIdempotent(layer, query, data);
      if (isDone) this.#lift(layer, query);
    }
  }

  #lift(layer: Layer, query: Query): void {
    if (layer.behind?.delete(query) && !layer.behind.size) this.#layers.delete(layer);
  }
}

const lies = ({ behind, patch }: Layer, query: Query): boolean => behind?.has(query) ?? patch.covers(query);

function isIdempotent(layer: Layer, query: Query, data: unknown): boolean {
  const once = apply(layer, query, data);
  return areEqual(once, apply(layer, query, once));
}

function apply(layer: Layer, query: Query, data: unknown): unknown {
  const change = (value: unknown, pageIndex: number): unknown => {
    const changed = layer.patch.change(query, value, pageIndex);
    if (changed === undefined) throw new TypeError('A patch must return the changed data.');
    return changed;
  };
  try {
    if (!isInfinite(query.queryKey)) return change(data, 0);
    const paged = data as InfiniteData<unknown>;
    return { ...paged, pages: paged.pages.map(change) };
  } catch (error) {
    if (!layer.hasThrown) console.error(error);
    layer.hasThrown = true;
    return data;
  }
}
