import type { Api, FunctionDefinition } from '@farcall/shared';
import { argumentsOf, invalidatedBy } from '@farcall/shared/internal';
import {
  type MutationFunctionContext,
  type QueryFunctionContext,
  type QueryKey,
  skipToken,
} from '@tanstack/react-query';
import { API, type Client, type Made, type StreamOptions } from '../core/client-types.js';
import type { Queries } from './query-types.js';

type Callable = ((...args: unknown[]) => unknown) & { with?(options: StreamOptions): Callable };

// A File has nothing that React Query could hash, so each is known by a number.
const fileNumbers = new WeakMap<Blob, number>();
let fileCount = 0;

function numberOf(file: Blob): number {
  if (!fileNumbers.has(file)) fileNumbers.set(file, ++fileCount);
  return fileNumbers.get(file) as number;
}

interface QueriesOptions {
  /** Starts every key, to keep two servers of one API apart. */
  keyPrefix?: QueryKey;
}

type ContractOf<Of> = Of extends Made<infer Contract extends Api<unknown>> ? Contract : never;

/**
 * Gives each function of a client its React Query options and keys. A key is the API's name, the function's,
 * and the arguments as they travel, so any value can be an argument.
 *
 * @example
 * const queries = createQueries(todos);
 * useSuspenseQuery(queries.getTodos.queryOptions());
 * useMutation(queries.addTodo.mutationOptions());
 */
export function createQueries<Contract extends Api<unknown>>(
  client: Client<Contract>,
  options?: QueriesOptions,
): Queries<Contract>;
/** The same for each client from `createClients`. */
export function createQueries<Clients extends Record<string, Made<Api<unknown>> & object>>(
  clients: Clients,
  options?: QueriesOptions,
): { [Key in keyof Clients]: Queries<ContractOf<Clients[Key]>> };
export function createQueries(given: object, { keyPrefix = [] }: QueriesOptions = {}): object {
  if (API in given || !Object.keys(given).length) return queriesOf(given, keyPrefix);
  return Object.fromEntries(
    Object.entries(given).map(([key, client]) => [key, queriesOf(client, keyPrefix)]),
  );
}

function queriesOf(client: Made<Api>, keyPrefix: QueryKey): object {
  const api = client?.[API]?.();
  if (!api)
    throw new TypeError(
      'createQueries takes what createClient or createClients gave, or a spread copy of it.',
    );
  const root = [...keyPrefix, api.name];

  const helpersOf = (name: string, definition: FunctionDefinition): object => {
    const call = (args: readonly unknown[], options?: StreamOptions): unknown => {
      const own = (client as Record<string, unknown>)[name] as Callable;
      // A test's stand-in may be a bare function.
      return ((options && own.with?.(options)) || own)(...args);
    };
    const queryKey = (...args: unknown[]): QueryKey => {
      if (args.includes(skipToken)) return [...root, name, { $skipped: true }];
      const files: Blob[] = [];
      try {
        const encoded = argumentsOf({ api, name, definition, args }, { files });
        return [...root, name, ...encoded, ...files.map((file) => ({ $file: numberOf(file) }))];
      } catch (error) {
        // Keys are made while rendering. The query itself will fail with this error.
        return [...root, name, { $invalid: `${error}` }];
      }
    };
    const fetch = async (args: readonly unknown[], context: QueryFunctionContext<QueryKey, unknown>) => {
      // The browser's cache would answer with what has just been invalidated.
      const isStale = definition.cache && context.client?.getQueryState(context.queryKey)?.isInvalidated;
      const headers = isStale ? { 'cache-control': 'no-cache' } : undefined;
      return (await call(args, { signal: context.signal, headers })) ?? null;
    };

    if (definition.kind === 'stream') {
      return {
        streamOptions: (...args: unknown[]) => ({
          streamKey: queryKey(...args),
          open: args.includes(skipToken) ? skipToken : (options: StreamOptions) => call(args, options),
        }),
      };
    }
    if (definition.kind === 'mutation') {
      // Invalidating here, and not in `onSuccess`, leaves every callback free for the user.
      const mutationFn = async (variables: unknown, context: MutationFunctionContext): Promise<unknown> => {
        const value = await call(argumentsIn(variables, definition));
        for (const target of definition.invalidates ?? [])
          void refresh(context, [...keyPrefix, ...invalidatedBy(api, target)]);
        return value;
      };
      return { mutationOptions: () => ({ mutationKey: [...root, name], mutationFn }) };
    }
    return {
      queryKey,
      queryOptions: (...args: unknown[]) => ({
        queryKey: queryKey(...args),
        queryFn: args.includes(skipToken)
          ? skipToken
          : (context: QueryFunctionContext<QueryKey, unknown>) => fetch(args, context),
      }),
      infiniteQueryOptions: ({
        args,
        ...paging
      }: {
        args: (page: unknown) => unknown[];
        initialPageParam: unknown;
      }) => ({
        ...paging,
        queryKey: [...queryKey(...args(paging.initialPageParam)), { $infinite: true }],
        queryFn: (context: QueryFunctionContext<QueryKey, unknown>) =>
          fetch(args(context.pageParam), context),
      }),
    };
  };

  const entries = Object.entries(api.functions).map(([name, definition]) => [
    name,
    helpersOf(name, definition),
  ]);
  return { queryKey: () => root, ...Object.fromEntries(entries) };
}

/** `mutate` takes a sole argument as it is, and several as an array. */
function argumentsIn(variables: unknown, { args }: FunctionDefinition): unknown[] {
  if (args.length > 1) return (variables ?? []) as unknown[];
  return args.length ? [variables] : [];
}

async function refresh({ client }: MutationFunctionContext, queryKey: QueryKey): Promise<void> {
  // React Query lets a first load run on when it is invalidated, and that load may predate the change.
  const firstLoads = client
    .getQueryCache()
    .findAll({ queryKey, fetchStatus: 'fetching', predicate: ({ state }) => state.data === undefined });
  await client.invalidateQueries({ queryKey });
  if (firstLoads.length) await client.invalidateQueries({ predicate: (query) => firstLoads.includes(query) });
}
