import { Trash2 } from 'lucide-react';
import { type DragEvent, type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Todo } from 'todo-contract';
import { type Drafts, fieldsOf } from '../data/use-drafts';
import type { TodoActions } from '../data/use-todo-actions';
import { useUploads } from '../data/use-uploads';
import { Attachments } from './attachments';
import { IconButton } from './icon-button';
import { TodoDetails } from './todo-details';
import { TodoEditor } from './todo-editor';

interface Props {
  todo: Todo;
  showsList: boolean;
  actions: TodoActions;
  drafts: Drafts;
}

export function TodoRow({ todo, showsList, actions, drafts }: Props): ReactNode {
  const draft = drafts.all.get(todo.id);
  const { uploads, attach } = useUploads(todo.id);
  const [isTarget, setTarget] = useState(false);
  const title = useRef<HTMLButtonElement>(null);

  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setTarget(event.type === 'dragover');
    if (event.type === 'drop') attach(event.dataTransfer.files);
  }
  function closeEditor(): void {
    flushSync(() => drafts.close(todo.id));
    title.current?.focus();
  }
  function remove(): void {
    // The keyboard goes on from a neighbour, and not from the top of the page.
    const row = title.current?.closest('li');
    (row?.nextElementSibling ?? row?.previousElementSibling)
      ?.querySelector<HTMLElement>('button.title')
      ?.focus();
    actions.remove(todo);
  }

  const attachments = <Attachments todo={todo} uploads={uploads} onPick={draft && attach} />;
  return (
    <li
      className={`todo ${todo.status}${isTarget ? ' target' : ''}`}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      {draft ? (
        <TodoEditor todo={todo} draft={draft} onChange={drafts.set} onClose={closeEditor}>
          {attachments}
        </TodoEditor>
      ) : (
        <>
          <input
            type="checkbox"
            className={`check ${todo.priority}`}
            aria-label={`Done: ${todo.title}`}
            checked={todo.status === 'done'}
            onChange={() => actions.toggle(todo)}
          />
          <div className="body">
            <button
              type="button"
              className="title"
              title="Edit"
              ref={title}
              onClick={() => drafts.set({ base: todo, fields: fieldsOf(todo) })}
            >
              {todo.title}
            </button>
            <TodoDetails todo={todo} showsList={showsList} />
            {attachments}
          </div>
          <IconButton icon={Trash2} label={`Delete ${todo.title}`} onClick={remove} />
        </>
      )}
    </li>
  );
}
