import type { Api, ErrorOf, FunctionDefinition, Progress } from '@farcall/shared';
import type { Inputs, Output, Where } from '@farcall/shared/internal';
// A context is typed as `object`. TanStack's own type names its `QueryClient`, which fits no other copy of that class.
import type {
  DataTag,
  InfiniteData,
  QueryKey,
  SkipToken,
  MutationOptions as TanStackMutationOptions,
} from '@tanstack/query-core';
import type { StreamOptions } from '../core/client-types.js';

/** TanStack Query cannot hold `undefined`, so such a result is delivered as `null`. */
// biome-ignore lint/suspicious/noConfusingVoidType: `void` is the result of a function that declares none
type Data<Value> = undefined extends Value ? Exclude<Value, undefined | void> | null : Value;

/** Never set. TanStack Query's hooks infer the type of `error` from it. */
interface Failing<Failure> {
  throwOnError?: (error: Failure) => boolean;
}

/** What `queryOptions` gives. */
export interface QueryOptions<Value, Failure, Skip = never> extends Failing<Failure> {
  queryKey: DataTag<QueryKey, Value, Failure>;
  queryFn: ((context: object) => Promise<Value>) | Skip;
}

interface Paging<Args, Value, Page> {
  /** The arguments that fetch one page. Those of the first page are the cache key. */
  args: (pageParam: Page) => Readonly<Args>;
  initialPageParam: Page;
  getNextPageParam: (
    lastPage: Value,
    pages: Value[],
    lastPageParam: Page,
    pageParams: Page[],
  ) => Page | undefined | null;
  getPreviousPageParam?: (
    firstPage: Value,
    pages: Value[],
    firstPageParam: Page,
    pageParams: Page[],
  ) => Page | undefined | null;
}

/** What `infiniteQueryOptions` gives. */
export interface InfiniteOptions<Value, Failure, Page>
  extends Failing<Failure>,
    Omit<Paging<never, Value, Page>, 'args'> {
  queryKey: DataTag<QueryKey, InfiniteData<Value, Page>, Failure>;
  queryFn: (context: object) => Promise<Value>;
}

declare const patched: unique symbol;

/** A change to cached results, for `optimistic`. */
export interface Patch {
  readonly [patched]: true;
}

/** What `queryFilter` gives. */
export interface QueryFilter {
  queryKey: QueryKey;
  predicate: (query: { readonly queryKey: QueryKey }) => boolean;
}

/** What `createQueries` gives for a query. */
export interface QueryHelpers<Args extends unknown[], Value, Failure> {
  /** For `useQuery`, `useSuspenseQuery` and `prefetchQuery`. Spread it to add options of your own. */
  queryOptions(...args: Args): QueryOptions<Value, Failure>;
  /** With `skipToken` in place of the first argument, the query does not run. */
  queryOptions(
    ...args: Args extends [] ? [SkipToken] : [SkipToken] | { [Index in keyof Args]: Args[Index] | SkipToken }
  ): QueryOptions<Value, Failure, SkipToken>;
  /** For `useInfiniteQuery`. It has a cache entry of its own, under the same `queryKey`. */
  infiniteQueryOptions<Page>(paging: Paging<Args, Value, Page>): InfiniteOptions<Value, Failure, Page>;
  /** The key of the query with these arguments. With fewer, or none, it matches every query that starts so. */
  queryKey(...args: Partial<Args>): DataTag<QueryKey, Value, Failure>;
  /** For `cancelQueries` and TanStack's other filters: the cached results that have these inputs. Default: all. */
  queryFilter(where?: Where<Args[number]>): QueryFilter;
  /**
   * For `optimistic`: changes each cached result that has these inputs, and each page of an infinite one. `{}` is
   * all of them. `change` is called again whenever the data beneath it changes, so it must not alter that data.
   * `args` are those of that result, such as its filter. For an infinite query they are the first page's.
   */
  patch(where: Where<Args[number]>, change: (data: Value, pageIndex: number, args: Args) => Value): Patch;
}

// biome-ignore lint/suspicious/noConfusingVoidType: `void` lets `mutate()` be called with nothing
type OrNothing<Value> = Value | void;

type Variables<Args extends unknown[]> = Args extends []
  ? OrNothing<never>
  : Args extends [unknown]
    ? Args[0]
    : Args extends [unknown?]
      ? OrNothing<Args[0]>
      : Args;

/** What `mutationOptions` gives. */
export interface MutationOptions<Variables, Value, Failure> extends Failing<Failure> {
  mutationKey: QueryKey;
  mutationFn: (variables: Variables, context: object) => Promise<Value>;
}

/** What `mutationOptions` takes: TanStack's own options, and these. */
export interface GivenMutationOptions<Variables, Value, Failure, Context>
  extends Omit<
    TanStackMutationOptions<Value, Failure, Variables, Context>,
    'mutationFn' | 'mutationKey' | '_defaulted'
  > {
  /** Gives the patches to show until the mutation has failed, or its queries have been refreshed. */
  optimistic?: (variables: Variables) => readonly (Patch | false | null | undefined)[];
  /** Keeps the mutation pending until the queries on screen that it invalidates are loaded. Default: false. */
  waitForRefresh?: boolean;
  onUploadProgress?: (progress: Progress, variables: Variables) => void;
}

/** What `mutationOptions` gives where it was given options. It has them all, and its type names only `onMutate`. */
export interface ComposedMutationOptions<Variables, Value, Failure, Context>
  extends MutationOptions<Variables, Value, Failure> {
  onMutate?: (variables: Variables, context: object) => Context | Promise<Context>;
}

/** What `createQueries` gives for a mutation. */
export interface MutationHelpers<Args extends unknown[], Value, Failure> {
  /**
   * For `useMutation`. With one argument call `mutate(x)`, with several `mutate([x, y])`. The queries that the
   * contract names in `invalidates` are refreshed after a success, whatever callbacks you add.
   */
  mutationOptions(): MutationOptions<Variables<Args>, Value, Failure>;
  mutationOptions<Context = unknown>(
    options: GivenMutationOptions<Variables<Args>, Value, Failure, Context>,
  ): ComposedMutationOptions<Variables<Args>, Value, Failure, Context>;
}

declare const fails: unique symbol;

/** A stream with its arguments, for `useStream`. */
export interface StreamSource<Value, Failure> {
  readonly streamKey: QueryKey;
  readonly open: ((options: StreamOptions) => AsyncIterable<Value>) | SkipToken;
  readonly [fails]?: Failure;
}

/** What `createQueries` gives for a stream. */
export interface StreamHelpers<Args extends unknown[], Value, Failure> {
  /** For `useStream`. With `skipToken`, the stream is not opened. */
  streamOptions(...args: Args | [SkipToken]): StreamSource<Value, Failure>;
}

type Helpers<Definition> = Definition extends FunctionDefinition
  ? Definition['kind'] extends 'query'
    ? QueryHelpers<Inputs<Definition['args']>, Data<Output<Definition['result']>>, ErrorOf<Definition>>
    : Definition['kind'] extends 'mutation'
      ? MutationHelpers<Inputs<Definition['args']>, Output<Definition['result']>, ErrorOf<Definition>>
      : StreamHelpers<Inputs<Definition['args']>, Output<Definition['result']>, ErrorOf<Definition>>
  : never;

/** The TanStack Query helpers of each function of an API. */
export type Queries<Contract extends Api<unknown>> = {
  [Name in keyof Contract['functions']]: Helpers<Contract['functions'][Name]>;
} & {
  /** Matches every query of the API. */
  queryKey(): QueryKey;
};
