import type { Mutation, Query } from '@tanstack/query-core';
import { declaring } from './declared.js';
import { runOf } from './run.js';
import { untypedCodec } from './untyped-codec.js';

/** It also hands the codec to the mutations that the cache restores. */
const deserializeData: (data: unknown) => unknown = Object.assign(
  (data: unknown) => untypedCodec.decode(data),
  declaring(untypedCodec),
);

/**
 * Default options for a `QueryClient`, on the server and in the browser, so that Dates, Maps and the like
 * survive `dehydrate`, JSON and `hydrate`: in results, and in the variables of a paused mutation. A file is left out.
 *
 * @example
 * new QueryClient({ defaultOptions: { ...hydration } });
 */
export const hydration = {
  dehydrate: {
    serializeData: (data: unknown): unknown => (data instanceof Blob ? undefined : untypedCodec.encode(data)),
    shouldDehydrateQuery: ({ state }: Pick<Query, 'state'>): boolean =>
      state.status === 'success' && !(state.data instanceof Blob),
    shouldDehydrateMutation(mutation: Pick<Mutation, 'state'>): boolean {
      // That gives it its key, and makes its state fit for JSON.
      const run = mutation.state.status === 'pending' && runOf(mutation as Mutation);
      if (run) run.codec = untypedCodec;
      return mutation.state.isPaused;
    },
  },
  hydrate: { deserializeData },
};
