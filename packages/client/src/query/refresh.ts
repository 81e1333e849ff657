import type { Query, QueryClient, QueryKey } from '@tanstack/query-core';

/** The queries that will be refreshed again once their fetch is over. */
const due = new WeakSet<Query>();

function refetchWhenIdle(client: QueryClient, query: Query): void {
  if (due.has(query)) return;
  due.add(query);
  const stop = client.getQueryCache().subscribe((event) => {
    if (event.query !== query || (event.type !== 'removed' && query.state.fetchStatus !== 'idle')) return;
    stop();
    // Not from inside the notification, while the query is still settling.
    setTimeout(() => {
      due.delete(query);
      void client.invalidateQueries({ predicate: (each) => each === query });
    });
  });
}

/**
 * Marks the queries under a key as stale, and refetches those on screen. A fetch under way may predate the change.
 * It is left to finish, or steady changes would starve a slow query, and is then made again.
 */
export function refresh(client: QueryClient, queryKey: QueryKey): void {
  for (const query of client.getQueryCache().findAll({ queryKey }))
    if (query.state.fetchStatus !== 'idle') refetchWhenIdle(client, query);
  void client.invalidateQueries({ queryKey }, { cancelRefetch: false });
}

/** For the page's own mutation, whose result the person is waiting to see: a refetch under way starts over. */
export function refreshNow(client: QueryClient, queryKey: QueryKey): void {
  // TanStack lets a first load run on when it is invalidated.
  const firstLoads = client
    .getQueryCache()
    .findAll({ queryKey, fetchStatus: 'fetching', predicate: ({ state }) => state.data === undefined });
  void client.invalidateQueries({ queryKey });
  for (const query of firstLoads) refetchWhenIdle(client, query);
}
