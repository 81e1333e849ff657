import { CircleCheckBig, SearchX } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import type { Waiting } from '../data/changes/use-waiting';
import { type Filter, fits } from '../data/filter';
import { usePage } from '../data/page';
import { useToday } from '../data/use-today';
import { useTodos } from '../data/use-todos';
import { TodoRow } from './todo-row';

function emptyText({ search, status }: Filter): [title: string, hint: string] {
  if (search) return [`Nothing matches “${search}”`, 'Try fewer words, or another list.'];
  if (status === 'done') return ['Nothing is done yet', 'Completed todos are kept here.'];
  return ['Nothing to do', 'Add a todo above.'];
}

function Empty({ filter }: { filter: Filter }): ReactNode {
  const [title, hint] = emptyText(filter);
  return (
    <div className="empty">
      {filter.search ? <SearchX size={32} /> : <CircleCheckBig size={32} />}
      <h2>{title}</h2>
      <p>{hint}</p>
    </div>
  );
}

function moveByKey(event: KeyboardEvent): void {
  const target = event.target as Element;
  const row = target.closest('li');
  if (!row || target.closest('form') || event.altKey || event.metaKey) return;
  const rowsByKey: Record<string, Element | null> = {
    ArrowDown: row.nextElementSibling,
    ArrowUp: row.previousElementSibling,
    Home: event.currentTarget.firstElementChild,
    End: event.currentTarget.lastElementChild,
  };
  const next = rowsByKey[event.key];
  if (!next) return;
  event.preventDefault();
  const column = target.matches('.check') ? '.check' : '.title';
  next.querySelector<HTMLElement>(`${column}, .editor input`)?.focus();
}

export function TodoList({ filter, waiting }: { filter: Filter; waiting: Waiting[] }): ReactNode {
  const { changes } = usePage();
  const { rows, hasNextPage, showMore, isFetchingNextPage } = useTodos(filter);
  const today = useToday();
  const [focusedId, setFocusedId] = useState<string>();
  const current = rows.find(({ todo }) => todo.id === focusedId) ?? rows[0];
  if (!rows.length && !hasNextPage) return <Empty filter={filter} />;

  return (
    <>
      <ul className="card todos" aria-label="Todos" aria-describedby="keys" onKeyDown={moveByKey}>
        {rows.map((row) => (
          <TodoRow
            key={row.todo.id}
            {...row}
            today={today}
            showsList={filter.listId === undefined}
            isWaiting={waiting.some(({ about }) => about === row.todo.id)}
            isCurrent={row === current}
            onFocus={() => setFocusedId(row.todo.id)}
          />
        ))}
      </ul>
      <div className="below">
        {hasNextPage && (
          <button type="button" onClick={showMore}>
            {isFetchingNextPage ? 'Loading…' : 'Show more'}
          </button>
        )}
        <small id="keys">↑ and ↓ move between todos. Ctrl+Z undoes a delete.</small>
        {rows.some(({ todo }) => todo.status === 'done' && fits(todo, filter)) && (
          <button type="button" className="quiet" onClick={() => changes.clearCompleted(filter)}>
            Clear completed
          </button>
        )}
      </div>
    </>
  );
}
