import type { ClientCall } from '@farcall/shared';
import { argumentsOf } from '@farcall/shared/internal';
import type { QueryKey, SkipToken } from '@tanstack/query-core';

/**
 * TanStack's `skipToken` among the arguments, if it is there. No other symbol can be an argument, so it is known
 * without importing it from a copy of TanStack Query that may not be the page's.
 */
export const skipTokenIn = (args: readonly unknown[]): SkipToken | undefined =>
  args.find((arg): arg is SkipToken => typeof arg === 'symbol');

// A File has nothing to hash, so each gets a name. It is random, since a cache may outlast the page.
const fileNames = new WeakMap<Blob, string>();

function nameOf(file: Blob): string {
  const name = fileNames.get(file) ?? Math.random().toString(36).slice(2);
  fileNames.set(file, name);
  return name;
}

/** What follows the function's name in a key: the arguments as they travel. */
export function keyOfArguments(call: Pick<ClientCall, 'api' | 'name' | 'definition' | 'args'>): QueryKey {
  if (skipTokenIn(call.args)) return [{ $skipped: true }];
  const files: Blob[] = [];
  try {
    return [...argumentsOf(call, { files }), ...files.map((file) => ({ $file: nameOf(file) }))];
  } catch (error) {
    // Keys are made while rendering. The query itself will fail with this error.
    return [{ $invalid: `${error}` }];
  }
}

/** The names of the APIs that `createQueries` has been given. They tell our queries from the page's others. */
export const apiNames = new Set<string>();
