import { argumentsOf, decodeSentArguments, hasOnlyKey } from '@farcall/shared/internal';
import type { QueryKey, SkipToken } from '@tanstack/query-core';
import { keptOn, type Source } from './declared.js';
import { keepUnchanged } from './keep-unchanged.js';

/**
 * TanStack's `skipToken` among the arguments, if it is there. No other symbol can be an argument, so it is known
 * without importing it from a copy of TanStack Query that may not be the page's.
 */
export const skipTokenIn = (args: readonly unknown[]): SkipToken | undefined =>
  args.find((arg): arg is SkipToken => typeof arg === 'symbol');

/** A File has nothing to hash, so each gets a name. It is random, since a cache may outlast the page. */
const nameOf = (file: Blob): string => keptOn(file, 'file-name', () => Math.random().toString(36).slice(2));

type Called = Pick<Source, 'api' | 'name' | 'definition'> & { readonly args: readonly unknown[] };

/** What follows the function's name in a key: the arguments as they travel. */
export function keyOfArguments(call: Called): QueryKey {
  if (skipTokenIn(call.args)) return [{ $skipped: true }];
  const files: Blob[] = [];
  try {
    return [...argumentsOf(call, { files }), ...files.map((file) => ({ $file: nameOf(file) }))];
  } catch (error) {
    // Keys are made while rendering. The query itself will fail with this error.
    return [{ $invalid: `${error}` }];
  }
}

export const keyOf = (source: Source, args: readonly unknown[] = []): QueryKey => [
  ...source.keyPrefix,
  source.api.name,
  source.name,
  ...keyOfArguments({ ...source, args }),
];

export const infiniteKeyOf = (source: Source, args: readonly unknown[]): QueryKey => [
  ...keyOf(source, args),
  { $infinite: true },
];

export const isInfinite = (key: QueryKey): boolean => hasOnlyKey(key.at(-1), '$infinite');

export const areEqual = (a: unknown, b: unknown): boolean => Object.is(keepUnchanged(a, b), a);

/** What a key of ours is made of. For an infinite query, `args` are those of the first page. */
export interface KeyParts {
  readonly apiName: string;
  readonly name: string;
  readonly args: readonly unknown[];
}

export function partsOf(key: QueryKey, keyPrefix: QueryKey): KeyParts | undefined {
  const [apiName, name, ...rest] = key.slice(keyPrefix.length);
  if (typeof apiName !== 'string' || typeof name !== 'string') return undefined;
  if (!areEqual(keyPrefix, key.slice(0, keyPrefix.length))) return undefined;
  return { apiName, name, args: isInfinite(key) ? rest.slice(0, -1) : rest };
}

/** The arguments that a key was made of. A skipped query has none, and a file cannot be had back. */
export function argumentsInKey(key: QueryKey, { definition, keyPrefix }: Source): readonly unknown[] {
  const args = partsOf(key, keyPrefix)?.args ?? [];
  if (hasOnlyKey(args[0], '$skipped')) return [];
  try {
    return decodeSentArguments(definition, JSON.parse(JSON.stringify(args)));
  } catch {
    return args;
  }
}
