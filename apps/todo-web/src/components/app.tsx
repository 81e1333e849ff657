import { useLive } from '@farcall/client/react-query';
import { useQuery } from '@tanstack/react-query';
import { PanelLeft, Search, WifiOff } from 'lucide-react';
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react';
import { lists, todos } from '../data/api';
import { useDrafts } from '../data/use-drafts';
import type { Filter } from '../data/use-todos';
import { AddTodo } from './add-todo';
import { IconButton } from './icon-button';
import { Loading } from './loading';
import { Sidebar } from './sidebar';
import { Toasts } from './toasts';
import { TodoList } from './todo-list';

const STATUSES = [
  ['All', undefined],
  ['Open', 'open'],
  ['Done', 'done'],
] as const;

const isNarrow = (): boolean => matchMedia('(max-width: 760px)').matches;

export function App(): ReactNode {
  const live = useLive(todos.changes);
  const isOnline = live === 'live' || live === 'connecting';
  const drafts = useDrafts();
  const [isSidebarOpen, setSidebarOpen] = useState(!isNarrow());
  const [chosen, setChosen] = useState<Filter['listId']>();
  const [status, setStatus] = useState<Filter['status']>();
  const [text, setText] = useState('');

  // A list that another tab has deleted gives way to the inbox, where its todos went.
  const list = useQuery(lists.getLists.queryOptions()).data?.find(({ id }) => id === chosen);
  const listId = chosen && !list ? null : chosen;
  const search = text.replace(/\p{Cc}/gu, ' ').trim() || undefined;
  // Deferred, so that the last list stays on the screen while the next one loads.
  const filter = useDeferredValue(useMemo(() => ({ listId, status, search }), [listId, status, search]));

  const choose = (id: Filter['listId']): void => {
    setChosen(id);
    if (isNarrow()) setSidebarOpen(false);
  };
  const showAdded = (): void => {
    setText('');
    if (status === 'done') setStatus(undefined);
  };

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
            <h1>{list?.name ?? (listId === null ? 'Inbox' : 'All todos')}</h1>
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
                  onClick={() => setStatus(value)}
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
                maxLength={200}
                value={text}
                onChange={(event) => setText(event.target.value)}
              />
            </label>
          </div>
          <Loading resetKeys={[filter, isOnline]}>
            <TodoList filter={filter} drafts={drafts} />
          </Loading>
        </div>
      </main>
      <Toasts />
    </div>
  );
}
