// TanStack keeps one value for each query, and that is the patched one. Here the server's is kept beneath it.
import type { InfiniteData, Query, QueryClient } from '@tanstack/query-core';
import { declaredQuery } from './declared.js';
import { keepUnchanged } from './keep-unchanged.js';
import { areEqual, isInfinite } from './keys.js';

type Pages = InfiniteData<unknown>;

interface Patching {
  /** `isFetched` is false for data that was set by hand, or hydrated. */
  beforeData(query: Query, data: unknown, isFetched: boolean): void;
  patched(query: Query, data: unknown): unknown;
}

/**
 * Stands in each way into and out of a patched query. Patching in a listener would be too late, since observers are
 * told first, and would show the bare data for a moment.
 */
export class ServerData {
  readonly #beneath = new WeakMap<Query, { data: unknown; isPatched: boolean }>();
  /** For the recipe that saves `getQueryData`, and sets it again after an error. */
  readonly #serverValues = new WeakMap<object, unknown>();
  #hasJoinedClient = false;
  #lastRead: Query | undefined;

  constructor(
    private readonly client: QueryClient,
    private readonly patching: Patching,
  ) {}

  of(query: Query): unknown {
    const beneath = this.#beneath.get(query);
    return beneath?.isPatched ? beneath.data : query.state.data;
  }

  /** Lays the query's patches over its data anew. */
  show(query: Query): void {
    this.#joinClient();
    if (!this.#beneath.has(query)) this.#joinQuery(query);
    const data = this.of(query);
    if (data === undefined) return;
    const shown = this.#shownFor(query, data);
    // Past our own `setState`, which would take it for the server's.
    if (!Object.is(shown, query.state.data))
      Object.getPrototypeOf(query).setState.call(query, { data: shown });
  }

  /** Keeps `data` as the server's, and gives what is to be shown for it. */
  #shownFor(query: Query, data: unknown): unknown {
    const patched = data === undefined ? data : this.patching.patched(query, data);
    const isPatched = !Object.is(patched, data);
    const shown = keepUnchanged(query.state.data, patched);
    this.#beneath.set(query, { data, isPatched });
    note(this.#serverValues, shown, isPatched ? data : shown);
    const serverPages = declaredQuery(query)?.paging?.serverPages;
    if (serverPages && shown) {
      const { pages } = (isPatched ? data : shown) as Pages;
      for (const [index, page] of (shown as Pages).pages.entries()) note(serverPages, page, pages[index]);
    }
    return shown;
  }

  /** It stays for the query's life, since a fetch that is cancelled later brings back the state that it began in. */
  #joinQuery(query: Query): void {
    this.#beneath.set(query, { data: query.state.data, isPatched: false });
    const setData = query.setData.bind(query);
    const setState = query.setState.bind(query);

    query.setData = (given, how) => {
      const data = this.#shared(query, this.#unpatched(query, given, Boolean(how?.manual)));
      this.patching.beforeData(query, data, !how?.manual);
      const shown = this.#shownFor(query, data);
      // It has been shared with what was shown already, and must stay the very object that has been noted.
      const { options } = query;
      query.options = { ...options, structuralSharing: false };
      try {
        setData(shown, how);
      } finally {
        query.options = options;
      }
      return data;
    };

    query.setState = (state, ...more) => {
      if (!('data' in state)) return setState(state, ...more);
      const isOld =
        state.dataUpdatedAt === query.state.dataUpdatedAt &&
        state.dataUpdateCount === query.state.dataUpdateCount;
      const data = isOld ? this.of(query) : serverValueIn(this.#serverValues, state.data);
      if (!isOld) this.patching.beforeData(query, data, false);
      setState({ ...state, data: this.#shownFor(query, data) }, ...more);
    };
  }

  /** A `structuralSharing` of the user's may merge or change data, so it gets the server's. */
  #shared(query: Query, data: unknown): unknown {
    const share = query.options.structuralSharing;
    if (typeof share !== 'function' || share === keepUnchanged) return data;
    return share(this.of(query), data);
  }

  /** A further page comes with those that were shown when it was asked for. */
  #unpatched(query: Query, given: unknown, isManual: boolean): unknown {
    if (isManual) return serverValueIn(this.#serverValues, given);
    const held = this.of(query) as Pages | undefined;
    if (!held || !isInfinite(query.queryKey) || !query.state.fetchMeta?.fetchMore) return given;
    const { pages, pageParams } = given as Pages;
    const unpatched = pages.map((page, index) => {
      const heldAt = held.pageParams.findIndex((param) => areEqual(param, pageParams[index]));
      return heldAt < 0 ? page : held.pages[heldAt];
    });
    return { pages: unpatched, pageParams };
  }

  /** The updater of `setQueryData` and the serializer of `dehydrate` get the server's data. */
  #joinClient(): void {
    if (this.#hasJoinedClient) return;
    this.#hasJoinedClient = true;
    const { client } = this;
    const setQueryData = client.setQueryData.bind(client) as (...given: unknown[]) => unknown;
    const withServerData = (queryKey: Query['queryKey'], updater: unknown, ...more: unknown[]): unknown => {
      if (typeof updater !== 'function') return setQueryData(queryKey, updater, ...more);
      const query = client.getQueryCache().find({ queryKey, exact: true });
      if (!query) return setQueryData(queryKey, updater, ...more);
      return setQueryData(queryKey, () => updater(this.of(query)), ...more);
    };
    Object.assign(client, { setQueryData: withServerData });

    const cache = client.getQueryCache();
    for (const query of cache.getAll()) this.#noteReads(query);
    cache.subscribe(({ type, query }) => {
      if (type === 'added') this.#noteReads(query);
    });
    const defaults = client.getDefaultOptions();
    const { serializeData: serialize = (data: unknown) => data } = defaults.dehydrate ?? {};
    const serializeData = (shown: unknown): unknown => {
      const query = this.#lastRead;
      const isIts = query && Object.is(query.state.data, shown);
      return serialize(isIts ? this.of(query) : serverValueIn(this.#serverValues, shown));
    };
    client.setDefaultOptions({ ...defaults, dehydrate: { ...defaults.dehydrate, serializeData } });
  }

  /** A serializer is given data alone, and several queries may show one number. Its query has just been read. */
  #noteReads(query: Query): void {
    let { state } = query;
    Object.defineProperty(query, 'state', {
      get: () => {
        this.#lastRead = query;
        return state;
      },
      set(next: Query['state']) {
        state = next;
      },
    });
  }
}

function note(serverValues: WeakMap<object, unknown>, shown: unknown, data: unknown): void {
  if (typeof shown !== 'object' || shown === null) return;
  if (shown === data) serverValues.delete(shown);
  else serverValues.set(shown, data);
}

export function serverValueIn(serverValues: WeakMap<object, unknown>, shown: unknown): unknown {
  const isNoted = typeof shown === 'object' && shown !== null && serverValues.has(shown);
  return isNoted ? serverValues.get(shown) : shown;
}
