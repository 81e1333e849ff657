import { fieldErrors } from '@farcall/client/react-query';
import { useQuery } from '@tanstack/react-query';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { conflictsOf, type TodoFields } from 'todo-contract';
import { lists } from '../data/api';
import { type Draft, type Refusal, withChange } from '../data/drafts';
import { usePage } from '../data/page';
import type { Row } from '../data/use-todos';
import { Conflict } from './conflict';
import { EditorFields } from './editor-fields';

interface Props extends Row {
  draft: Draft;
  children: ReactNode;
}

const when = (date: Date): string =>
  date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function TodoEditor({ todo: listed, draft: typed, isGone, children }: Props): ReactNode {
  const { checker, drafts, changes } = usePage();
  const form = useRef<HTMLFormElement>(null);
  const allLists = useQuery(lists.getLists.queryOptions()).data;
  // A conflict's answer may be newer than the list.
  const todo = typed.todo.version > listed.version ? typed.todo : listed;
  // A list that has been deleted gives way to the inbox, as its todos did.
  const isDeleted = (id?: string | null): boolean => Boolean(id && allLists?.every((list) => list.id !== id));
  const draft = isDeleted(typed.changes.listId) ? withChange(typed, todo, 'listId', null) : typed;
  const { title, description, priority, dueDate, listId } = { ...todo, ...draft.changes };
  const fields: TodoFields = {
    title,
    description,
    priority,
    dueDate,
    listId: isDeleted(listId) ? null : listId,
  };
  const conflicts = conflictsOf(todo, draft.changes, draft.before);
  const { isConflict, reason, faults = {} } = draft.refusal ?? {};

  const refuse = (refusal: Refusal): void => drafts.set({ ...draft, refusal });
  const discard = (): void => drafts.discard(todo.id);

  /** Shows what is wrong, or else closes the editor and has `send` save the fields. */
  function ifValid(send: () => void): void {
    const found = fieldErrors(checker.check('TodoFields', fields));
    // A date that is half typed, or does not exist, reads as an empty one.
    if (form.current?.querySelector<HTMLInputElement>('[type="date"]')?.validity.badInput)
      found.dueDate = 'Give a whole date that exists';
    if (Object.keys(found).length) {
      refuse({ isConflict, faults: found });
      return;
    }
    send();
    discard();
  }
  function save(before: Draft['before']): void {
    const isChanged = Object.keys(draft.changes).length > 0;
    ifValid(() => isChanged && changes.saveDraft({ ...draft, todo, before }));
  }
  function submit(): void {
    if (conflicts.length) refuse({ isConflict: true });
    else save(draft.before);
  }
  function saveOverTheirs(): void {
    save({ ...draft.before, ...Object.fromEntries(conflicts.map((name) => [name, todo[name]])) });
  }
  function onKeyDown({ key, ctrlKey, metaKey }: KeyboardEvent): void {
    if (key === 'Escape') drafts.putAside(draft);
    if (key === 'Enter' && (ctrlKey || metaKey)) submit();
  }

  return (
    <form
      ref={form}
      className="editor"
      aria-label={`Edit ${todo.title}`}
      noValidate
      onKeyDown={onKeyDown}
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
    >
      <EditorFields
        fields={fields}
        faults={faults}
        onChange={(name, value) => drafts.set(withChange(draft, todo, name, value))}
      />
      {children}
      {isGone && (
        <div className="notice" role="alert">
          <p>This todo has been deleted. What you typed is not saved.</p>
          <button type="button" onClick={() => ifValid(() => changes.addTodo(fields, draft))}>
            Save as a new todo
          </button>
        </div>
      )}
      {reason && !isGone && (
        <p className="notice" role="alert">
          Not saved. {reason}
        </p>
      )}
      {isConflict && conflicts.length > 0 ? (
        <Conflict theirs={todo} names={conflicts} onKeepMine={saveOverTheirs} onTakeTheirs={discard} />
      ) : (
        <div className="buttons">
          <button type="submit" className="primary">
            Save
          </button>
          <button type="button" onClick={discard}>
            Cancel
          </button>
          <small title={`Added ${when(todo.createdAt)}`}>Changed {when(todo.updatedAt)}</small>
        </div>
      )}
    </form>
  );
}
