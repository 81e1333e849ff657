import { fieldErrors } from '@farcall/client/react-query';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { useStore } from 'zustand';
import type { Box } from '../data/drafts';
import { usePage } from '../data/page';

interface Props {
  box: Box;
  initial?: string;
  onSave(name: string): void;
  onClose(): void;
}

const focusOnce = (input: HTMLInputElement | null): void => input?.focus();

export function ListNameForm({ box, initial = '', onSave, onClose }: Props): ReactNode {
  const { checker, drafts } = usePage();
  const name = useStore(drafts.store, ({ byBox }) => byBox[box] ?? initial);
  const [fault, setFault] = useState<string>();

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    const error = checker.check('ListName', name);
    setFault(fieldErrors(error)['']);
    if (error) return;
    if (name.trim() !== initial) onSave(name.trim());
    drafts.setText(box, undefined);
    onClose();
  }

  return (
    <form className="list-name" onSubmit={submit}>
      <input
        ref={focusOnce}
        aria-label="List name"
        placeholder="List name"
        aria-invalid={Boolean(fault)}
        value={name}
        onChange={(event) => drafts.setText(box, event.target.value)}
        onKeyDown={({ key }) => key === 'Escape' && onClose()}
        onBlur={() => name === initial && onClose()}
      />
      <p className="fault" aria-live="polite">
        {fault}
      </p>
    </form>
  );
}
