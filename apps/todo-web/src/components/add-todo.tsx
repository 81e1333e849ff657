import { fieldErrors } from '@farcall/client/react-query';
import { Plus } from 'lucide-react';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { useStore } from 'zustand';
import type { Filter } from '../data/filter';
import { usePage } from '../data/page';

export function AddTodo({ listId, onAdd }: { listId: Filter['listId']; onAdd(): void }): ReactNode {
  const { checker, drafts, changes } = usePage();
  const title = useStore(drafts.store, ({ byBox }) => byBox.todo ?? '');
  const [fault, setFault] = useState<string>();

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const todo = { title: title.trim(), listId: listId ?? null };
    const error = checker.check('NewTodo', todo);
    setFault(todo.title ? fieldErrors(error).title : 'Give it a title');
    if (error || !todo.title) return;
    changes.addTodo(todo);
    drafts.setText('todo', undefined);
    onAdd();
  }

  return (
    <form onSubmit={submit}>
      <div className="card add">
        <Plus size={18} />
        <input
          aria-label="New todo"
          placeholder="What needs doing?"
          aria-invalid={Boolean(fault)}
          aria-describedby="add-fault"
          value={title}
          onChange={(event) => {
            drafts.setText('todo', event.target.value);
            setFault(undefined);
          }}
        />
        <button type="submit" className="primary">
          Add
        </button>
      </div>
      <p id="add-fault" className="fault" aria-live="polite">
        {fault}
      </p>
    </form>
  );
}
