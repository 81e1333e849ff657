import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { Todo, TodoFields } from 'todo-contract';
import { lists } from '../data/api';
import { FIELD_LABELS } from './editor-fields';

interface Props {
  theirs: Todo;
  /** The fields that both have changed. */
  names: (keyof TodoFields)[];
  onKeepMine(): void;
  onTakeTheirs(): void;
}

/** Shows what changed under an edit, and lets the person choose. */
export function Conflict({ theirs, names, onKeepMine, onTakeTheirs }: Props): ReactNode {
  const listName =
    useQuery(lists.getLists.queryOptions()).data?.find(({ id }) => id === theirs.listId)?.name ?? 'Inbox';
  return (
    <div className="notice" role="alert">
      <p>
        <b>This todo was changed somewhere else.</b> Yours is not saved yet.
      </p>
      <dl>
        {names.map((name) => (
          <div key={name}>
            <dt>{FIELD_LABELS[name]} is now</dt>
            <dd>{name === 'listId' ? listName : (theirs[name] ?? 'empty')}</dd>
          </div>
        ))}
      </dl>
      <div className="buttons">
        <button type="button" className="primary" onClick={onKeepMine}>
          Save my changes
        </button>
        <button type="button" onClick={onTakeTheirs}>
          Discard mine
        </button>
      </div>
    </div>
  );
}
