import type { Invalidation } from '@farcall/shared';
import type { QueryClient } from '@tanstack/query-core';
import { declaredIn, type Source } from './declared.js';
import { Follower } from './follower.js';
import { LiveConnection } from './live-connection.js';
import { pageCacheOf } from './page-cache.js';
import type { StreamHelpers } from './query-types.js';

/** `reconnecting` lasts for as long as the server is away. `failed` is final. */
export type LiveStatus = 'connecting' | 'live' | 'reconnecting' | 'failed';

/** What `createQueries` gives for the contract's `invalidations()`. */
export type LiveSource<Args extends unknown[] = []> = StreamHelpers<Args, Invalidation, unknown>;

/** The `QueryClient` of any framework, and of any copy of TanStack's core. */
export interface AnyQueryClient {
  getQueryCache(): unknown;
  invalidateQueries(): Promise<void>;
}

export interface LiveOptions {
  onStatus?: (status: LiveStatus) => void;
  /** Gets the error that ends it, such as `Unauthorized`. Default: it is written to the console. */
  onError?: (error: unknown) => void;
  /**
   * Over HTTP/1.1, tabs that hear the same events share one stream, since a browser has only six connections to a
   * host. With false, this tab keeps its own. Default: true.
   */
  shareTabs?: boolean;
}

/** The last parameter of `followLive` and `useLive`. It is required where the stream has arguments. */
export type WithArgs<Options, Args extends unknown[]> = [] extends Args
  ? [options?: Options & { args?: Readonly<Args> }]
  : [options: Options & { args: Readonly<Args> }];

/**
 * Refreshes the queries that the server says have changed, until the function that it returns is called.
 *
 * @example
 * const stop = followLive(queryClient, queries.changes, { args: [{ workspace }] });
 */
export function followLive<Args extends unknown[] = []>(
  queryClient: AnyQueryClient,
  source: LiveSource<Args>,
  ...[options]: WithArgs<LiveOptions, NoInfer<Args>>
): () => void {
  const { args = [], shareTabs = true, ...listeners } = options ?? {};
  const { streamKey, open } = source?.streamOptions?.(...(args as Args)) ?? {};
  if (typeof open !== 'function')
    throw new TypeError(
      "Give it the contract's invalidations() from createQueries, such as queries.changes.",
    );
  const page = pageCacheOf(queryClient as QueryClient);
  const declared = declaredIn<Source>(source);
  if (declared) page.learn(declared);
  const follower = new Follower(page, declared?.keyPrefix ?? streamKey.slice(0, -2 - args.length));
  const controller = new AbortController();
  const { signal } = controller;

  let status: LiveStatus = 'connecting';
  const onStatus = (next: LiveStatus): void => {
    if (next === status || signal.aborted) return;
    if (status === 'reconnecting' && next === 'live') follower.retryFailed();
    status = next;
    listeners.onStatus?.(next);
  };
  const onEvent = (event: Invalidation): void => follower.hear(event);

  new LiveConnection({ name: JSON.stringify(streamKey), open, shareTabs, signal, onEvent, onStatus })
    .run()
    .catch((error: unknown) => {
      if (signal.aborted) return;
      follower.noteRefusal();
      onStatus('failed');
      (listeners.onError ?? console.error)(error);
    });

  return () => {
    controller.abort();
    follower.stop();
  };
}
