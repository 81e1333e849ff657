import { useQuery } from '@tanstack/react-query';
import { BookOpen, Inbox, Layers, List, type LucideIcon, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { lists, todos } from '../data/api';
import type { Filter } from '../data/filter';
import { usePage } from '../data/page';
import { IconButton } from './icon-button';
import { ListNameForm } from './list-name-form';
import { ThemeButton } from './theme-button';

interface Props {
  isOpen: boolean;
  listId: Filter['listId'];
  onChoose(id: Filter['listId']): void;
}

export function Sidebar({ isOpen, listId, onChoose }: Props): ReactNode {
  const { changes } = usePage();
  const all = useQuery(lists.getLists.queryOptions()).data ?? [];
  const counts = useQuery(todos.countOpen.queryOptions()).data ?? new Map<string | null, number>();
  /** The id of the list being renamed, or `new`. */
  const [naming, setNaming] = useState<string>();
  const stopNaming = (): void => setNaming(undefined);

  const link = (id: Filter['listId'], Icon: LucideIcon, name: string): ReactNode => {
    const count =
      id === undefined ? [...counts.values()].reduce((sum, each) => sum + each, 0) : counts.get(id);
    return (
      <button type="button" className="link" aria-current={id === listId} onClick={() => onChoose(id)}>
        <Icon size={16} /> <span>{name}</span> {Boolean(count) && <small>{count?.toLocaleString()}</small>}
      </button>
    );
  };

  return (
    <nav id="sidebar" aria-label="Lists" inert={!isOpen}>
      <p className="brand">
        <img src="/icon.svg" alt="" width={24} height={24} /> Todos
      </p>
      <ul>
        <li>{link(undefined, Layers, 'All todos')}</li>
        <li>{link(null, Inbox, 'Inbox')}</li>
        {all.map(({ id, name }) => (
          <li key={id}>
            {naming === id ? (
              <ListNameForm
                initial={name}
                box={`list-${id}`}
                onSave={(next) => changes.renameList({ id, name }, next)}
                onClose={stopNaming}
              />
            ) : (
              link(id, List, name)
            )}
            {id === listId && naming !== id && (
              <>
                <IconButton icon={Pencil} label="Rename the list" onClick={() => setNaming(id)} />
                <IconButton
                  icon={Trash2}
                  label="Delete the list"
                  onClick={() =>
                    confirm(`Delete “${name}”? Its todos move to the inbox.`) &&
                    changes.deleteList({ id, name })
                  }
                />
              </>
            )}
          </li>
        ))}
        <li>
          {naming === 'new' ? (
            <ListNameForm
              box="list"
              onSave={(name) => onChoose(changes.addList(name))}
              onClose={stopNaming}
            />
          ) : (
            <button type="button" className="link quiet" onClick={() => setNaming('new')}>
              <Plus size={16} /> <span>New list</span>
            </button>
          )}
        </li>
      </ul>
      <footer>
        <a className="link quiet" href="/docs">
          <BookOpen size={16} /> <span>API docs</span>
        </a>
        <ThemeButton />
      </footer>
    </nav>
  );
}
