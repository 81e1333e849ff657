import type { Query, QueryClient, QueryFunctionContext, QueryKey } from '@tanstack/query-core';
import type { CallableWith } from './callable.js';
import { type CachePatch, type DeclaredQuery, declaredQuery, declaring, type Source } from './declared.js';
import { keepUnchanged } from './keep-unchanged.js';
import { argumentsInKey, infiniteKeyOf, keyOf, skipTokenIn } from './keys.js';
import { pageCacheOf } from './page-cache.js';
import { serverValueIn } from './server-data.js';
import { keysWhere } from './where.js';

type Context = QueryFunctionContext<QueryKey, unknown>;
type Where = Readonly<Record<string, unknown>>;
type Change = (data: unknown, pageIndex: number, args: readonly unknown[]) => unknown;
type PageParamOf = (page: unknown, pages: unknown[], ...params: unknown[]) => unknown;

interface Paging {
  args(pageParam: unknown): unknown[];
  initialPageParam: unknown;
  getNextPageParam: PageParamOf;
  getPreviousPageParam?: PageParamOf;
}

export function queryHelpers(source: Source, callable: CallableWith): object {
  const serverPages = new WeakMap<object, unknown>();
  const fromServerPages =
    (paramOf: PageParamOf): PageParamOf =>
    (page, pages, ...params) => {
      const unpatched = pages.map((each) => serverValueIn(serverPages, each));
      return paramOf(serverValueIn(serverPages, page), unpatched, ...params);
    };

  function fetching(declared: DeclaredQuery, argsOf: (context: Context) => readonly unknown[]): object {
    const queryFn = (context: Context): Promise<unknown> =>
      fetchQuery(source, callable, argsOf(context), context);
    return { ...declaring(declared), queryFn: Object.assign(queryFn, declaring(declared)) };
  }

  return {
    queryKey: (...args: unknown[]) => keyOf(source, args),

    queryOptions(...args: unknown[]) {
      const skipToken = skipTokenIn(args);
      const options = { queryKey: keyOf(source, args), structuralSharing: keepUnchanged };
      if (skipToken) return { ...options, queryFn: skipToken };
      return { ...options, ...fetching({ source, args }, () => args) };
    },

    infiniteQueryOptions({ args, getNextPageParam, getPreviousPageParam, ...options }: Paging) {
      const first = args(options.initialPageParam);
      const declared = { source, args: first, paging: { argsOf: args, serverPages } };
      return {
        structuralSharing: keepUnchanged,
        ...options,
        getNextPageParam: getNextPageParam && fromServerPages(getNextPageParam),
        ...(getPreviousPageParam && { getPreviousPageParam: fromServerPages(getPreviousPageParam) }),
        queryKey: infiniteKeyOf(source, first),
        ...fetching(declared, ({ pageParam }) => args(pageParam)),
      };
    },

    queryFilter(where: Where = {}) {
      const matches = keysWhere(source, where);
      return { queryKey: keyOf(source), predicate: ({ queryKey }: Query) => matches(queryKey) };
    },

    patch(where: Where, change: Change): CachePatch {
      if (typeof change !== 'function')
        throw new TypeError('Write patch(where, change). {} is every result.');
      const matches = keysWhere(source, where);
      return {
        covers: ({ queryKey }) => matches(queryKey),
        change: (query, data, pageIndex) => change(data, pageIndex, argumentsOf(query, source)),
      };
    },
  };
}

/** A query that was hydrated or set by hand, and is not shown yet, has them only in its key. */
function argumentsOf(query: Query, source: Source): readonly unknown[] {
  return declaredQuery(query)?.args ?? argumentsInKey(query.queryKey, source);
}

/** The search is for a query with a `queryKeyHashFn` of its own. */
function queryWithKey(client: QueryClient, queryKey: QueryKey): Query | undefined {
  const cache = client.getQueryCache();
  const { queryHash } = client.defaultQueryOptions({ queryKey });
  return cache.get(queryHash) ?? cache.getAll().find((query) => query.queryKey === queryKey);
}

async function fetchQuery(
  source: Source,
  callable: CallableWith,
  args: readonly unknown[],
  { client, queryKey, signal }: Context,
): Promise<unknown> {
  const page = client && pageCacheOf(client);
  const query = client && queryWithKey(client, queryKey);
  // A function of the user's may call ours with a context of its own making.
  if (!page || !query) return (await callable({ signal })(...args)) ?? null;

  page.learn(source);
  page.ages.noteCall(query);
  const age = page.ages.of(query);
  const since = page.refresher.heldSince(query) ?? Date.now();
  // A cache on the way would answer with what has been invalidated, even if this query has never seen it.
  const fresh = page.followers.size > 0 || query.state.isInvalidated;
  age.mayBeCached = !fresh;
  const onAttempt = (): void => {
    if (!source.definition.cache) age.mayBeCached = false;
  };

  const answer = (await callable({ signal, fresh, onAttempt })(...args)) ?? null;
  await page.holds.holdAnswer(query, answer, since, signal);
  return answer;
}
