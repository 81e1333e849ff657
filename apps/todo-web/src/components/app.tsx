import { useLive } from '@farcall/client/react-query';
import { useQuery } from '@tanstack/react-query';
import { PanelLeft, Search, WifiOff } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { lists, todos } from '../data/api';
import { useWaiting } from '../data/changes/use-waiting';
import type { Filter } from '../data/filter';
import { MAX_SEARCH, usePlace } from '../data/use-place';
import { AddTodo } from './add-todo';
import { IconButton } from './icon-button';
import { Loading } from './loading';
import { Sidebar } from './sidebar';
import { Toasts } from './toasts';
import { TodoList } from './todo-list';
import { WaitingChanges } from './waiting-changes';

const STATUSES = [
  ['All', undefined],
  ['Open', 'open'],
  ['Done', 'done'],
] as const;

const isNarrow = (): boolean => matchMedia('(max-width: 760px)').matches;

function headingOf(listId: Filter['listId']): string {
  if (listId === undefined) return 'All todos';
  return listId === null ? 'Inbox' : 'List';
}

export function App(): ReactNode {
  const live = useLive(todos.changes);
  const isOnline = live === 'live' || live === 'connecting';
  const waiting = useWaiting();
  const [isSidebarOpen, setSidebarOpen] = useState(!isNarrow());
  const [{ listId: chosen, status, text }, go] = usePlace();

  const allLists = useQuery(lists.getLists.queryOptions()).data;
  const list = allLists?.find(({ id }) => id === chosen);
  // A list that has been deleted gives way to the inbox, where its todos went.
  const listId = chosen && allLists && !list ? null : chosen;
  const search = text.replace(/\p{Cc}/gu, ' ').trim() || undefined;
  // Deferred, so that the last list stays on the screen while the next one loads.
  const wanted = useMemo(() => ({ listId, status, search }), [listId, status, search]);
  const filter = useDeferredValue(wanted);

  const choose = (id: Filter['listId']): void => {
    go({ listId: id });
    if (isNarrow()) setSidebarOpen(false);
  };
  const showAdded = (): void => go({ text: '', status: status === 'done' ? undefined : status });

  return (
    <div className={isSidebarOpen ? 'app open' : 'app'}>
      <Sidebar isOpen={isSidebarOpen} listId={listId} onChoose={choose} />
      <main>
        <div className="column">
          <header>
            <IconButton
              icon={PanelLeft}
              label="Lists"
              aria-expanded={isSidebarOpen}
              aria-controls="sidebar"
              onClick={() => setSidebarOpen(!isSidebarOpen)}
            />
            <h1>{list?.name ?? headingOf(listId)}</h1>
            <WaitingChanges waiting={waiting} />
          </header>
          <div role="status">
            {!isOnline && (
              <p className="banner">
                <WifiOff size={16} /> The server cannot be reached. Trying again…
              </p>
            )}
          </div>
          <AddTodo listId={listId} onAdd={showAdded} />
          <div className="toolbar">
            <fieldset className="segments" aria-label="Show">
              {STATUSES.map(([label, value]) => (
                <button
                  type="button"
                  key={label}
                  aria-pressed={status === value}
                  onClick={() => go({ status: value })}
                >
                  {label}
                </button>
              ))}
            </fieldset>
            <label className="search">
              <Search size={15} />
              <input
                type="search"
                aria-label="Search"
                placeholder="Search"
                maxLength={MAX_SEARCH}
                value={text}
                onChange={(event) => go({ text: event.target.value })}
              />
            </label>
          </div>
          <div className="results" aria-busy={filter !== wanted}>
            <Loading resetKeys={[filter, isOnline]}>
              <TodoList filter={filter} waiting={waiting} />
            </Loading>
          </div>
        </div>
        <Toasts />
      </main>
    </div>
  );
}
