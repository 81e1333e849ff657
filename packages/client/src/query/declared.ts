// What our options say of themselves. It travels in them, so that any copy of this package can read it.
import type { Api, FunctionDefinition } from '@farcall/shared';
import type { Mutation, Query, QueryKey } from '@tanstack/query-core';

/** One function of a client. */
export interface Source {
  readonly api: Api;
  readonly name: string;
  readonly definition: FunctionDefinition;
  readonly keyPrefix: QueryKey;
  /** All the APIs that `createQueries` was given with this one. */
  readonly family: readonly Api[];
}

export interface DeclaredQuery {
  readonly source: Source;
  /** As they were given. For an infinite query, those of its first page. */
  readonly args: readonly unknown[];
  /** For an infinite query. */
  readonly paging?: {
    argsOf(pageParam: unknown): readonly unknown[];
    /** The server's page for each patched one, since a cursor must not come from a row that is not stored yet. */
    readonly serverPages: WeakMap<object, unknown>;
  };
}

/** What a patch is inside. */
export interface CachePatch {
  covers(query: Query): boolean;
  change(query: Query, data: unknown, pageIndex: number): unknown;
}

export interface DeclaredMutation {
  readonly source: Source;
  readonly optimistic?: (variables: unknown) => readonly (CachePatch | false | null | undefined)[];
}

/** It is a function, since Vue Query copies the objects in options. */
export const declaring = <Declared>(declared: Declared): { farcall(): Declared } => ({
  farcall: () => declared,
});

/** Options that were spread have it, and so has a function that was picked from them. */
export function declaredIn<Declared>(...holders: (object | symbol | undefined)[]): Declared | undefined {
  for (const holder of holders) {
    const { farcall } = (holder ?? {}) as { farcall?: () => Declared };
    if (typeof farcall === 'function') return farcall();
  }
}

/** A hydrated query has no options but those of its observers. */
export const declaredQuery = ({ options, observers }: Query): DeclaredQuery | undefined =>
  declaredIn(options, options.queryFn, observers[0]?.options);

export const declaredMutation = ({ options }: Mutation): DeclaredMutation | undefined =>
  declaredIn(options, options.mutationFn);

/** Gives what is kept on an object of TanStack's under a name, and makes it the first time. */
export function keptOn<Kept>(owner: object, name: string, make: () => Kept): Kept {
  const key = Symbol.for(`farcall.${name}`);
  if (!Object.hasOwn(owner, key)) Object.defineProperty(owner, key, { value: make() });
  return Reflect.get(owner, key);
}
