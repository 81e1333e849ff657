import { useEffect, useState } from 'react';
import type { Filter } from './filter';

/** What the page shows. It stands in the address, as `?list=inbox&show=open&search=milk`. */
export interface Place extends Pick<Filter, 'listId' | 'status'> {
  /** The search, as it was typed. */
  text: string;
}

export const MAX_SEARCH = 200;

function placeOf(query: string): Place {
  const { list, show, search = '' } = Object.fromEntries(new URLSearchParams(query));
  return {
    listId: list === 'inbox' ? null : list || undefined,
    status: show === 'open' || show === 'done' ? show : undefined,
    text: search.slice(0, MAX_SEARCH),
  };
}

function addressOf({ listId, status, text }: Place): string {
  const query = new URLSearchParams();
  if (listId !== undefined) query.set('list', listId ?? 'inbox');
  if (status) query.set('show', status);
  if (text) query.set('search', text);
  return query.size ? `?${query}` : location.pathname;
}

/** Going to another list or status is a step in the browser's history. Typing is none. */
export function usePlace(): [Place, go: (change: Partial<Place>) => void] {
  const [place, setPlace] = useState(() => placeOf(location.search));
  useEffect(() => {
    const follow = (): void => setPlace(placeOf(location.search));
    addEventListener('popstate', follow);
    return () => removeEventListener('popstate', follow);
  }, []);

  function go(change: Partial<Place>): void {
    const next = { ...place, ...change };
    setPlace(next);
    if (next.listId === place.listId && next.status === place.status)
      history.replaceState(null, '', addressOf(next));
    else history.pushState(null, '', addressOf(next));
  }
  return [place, go];
}
