import { Trash2 } from 'lucide-react';
import { type DragEvent, type ReactNode, useState } from 'react';
import { usePage } from '../data/page';
import type { Row } from '../data/use-todos';
import { Attachments } from './attachments';
import { IconButton } from './icon-button';
import { TodoDetails } from './todo-details';
import { TodoEditor } from './todo-editor';

interface Props extends Row {
  today: number;
  showsList: boolean;
  isWaiting: boolean;
  /** Tab stops at one row only. The arrow keys lead to the others. */
  isCurrent: boolean;
  onFocus(): void;
}

export function TodoRow({ todo, draft, isGone, isCurrent, onFocus, ...details }: Props): ReactNode {
  const { drafts, changes, uploads } = usePage();
  const [isTarget, setTarget] = useState(false);
  const tabIndex = isCurrent ? 0 : -1;

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setTarget(event.type === 'dragover');
    if (event.type === 'drop') for (const file of event.dataTransfer.files) uploads.attach(todo.id, file);
  }
  function remove(): void {
    drafts.discard(todo.id);
    changes.deleteTodo(todo);
  }

  return (
    <li
      className={`todo ${todo.status}${isTarget ? ' target' : ''}`}
      onFocus={onFocus}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      {draft && (draft.isOpen || isGone) ? (
        <TodoEditor todo={todo} draft={draft} isGone={isGone}>
          {!isGone && <Attachments todo={todo} isEditing />}
        </TodoEditor>
      ) : (
        <>
          <input
            type="checkbox"
            className={`check ${todo.priority}`}
            aria-label={`Done: ${todo.title}`}
            tabIndex={tabIndex}
            checked={todo.status === 'done'}
            onChange={() => changes.toggle(todo)}
          />
          <div className="body">
            <button
              type="button"
              className="title"
              title="Edit"
              tabIndex={tabIndex}
              data-entry={isCurrent ? 'current' : ''}
              onClick={() => drafts.open(todo)}
            >
              {todo.title}
            </button>
            <TodoDetails todo={todo} hasDraft={Boolean(draft)} {...details} />
            <Attachments todo={todo} tabIndex={tabIndex} />
          </div>
          <IconButton icon={Trash2} label={`Delete ${todo.title}`} tabIndex={tabIndex} onClick={remove} />
        </>
      )}
    </li>
  );
}
