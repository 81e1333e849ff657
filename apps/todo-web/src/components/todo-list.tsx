import { CircleCheckBig, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Drafts } from '../data/use-drafts';
import { useTodoActions } from '../data/use-todo-actions';
import type { Filter } from '../data/use-todos';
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

export function TodoList({ filter, drafts }: { filter: Filter; drafts: Drafts }): ReactNode {
  const { shown, adding, hasNextPage, showMore, isFetchingNextPage } = useTodos(filter);
  const actions = useTodoActions();
  // A todo that is being edited stays, even if it no longer belongs here.
  const pinned = [...drafts.all.values()]
    .map(({ base }) => base)
    .filter(({ id }) => !shown.some((todo) => todo.id === id));
  const rows = [...pinned, ...shown];
  if (!rows.length && !adding.length && !hasNextPage) return <Empty filter={filter} />;

  return (
    <>
      <ul className="card todos" aria-label="Todos">
        {adding.map(({ key, variables }) => (
          <li key={key} className="todo adding" aria-busy>
            <span className="check" />
            <span className="title">{variables.title}</span>
          </li>
        ))}
        {rows.map((todo) => (
          <TodoRow
            key={todo.id}
            todo={todo}
            showsList={filter.listId === undefined}
            actions={actions}
            drafts={drafts}
          />
        ))}
      </ul>
      <div className="below">
        {hasNextPage && (
          <button type="button" onClick={showMore}>
            {isFetchingNextPage ? 'Loading…' : 'Show more'}
          </button>
        )}
        {shown.some(({ status }) => status === 'done') && (
          <button type="button" className="quiet" onClick={() => actions.clearCompleted(filter)}>
            Clear completed
          </button>
        )}
      </div>
    </>
  );
}
