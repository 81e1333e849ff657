import { X } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useStore } from 'zustand';
import type { Message } from '../data/messages';
import { usePage } from '../data/page';
import { IconButton } from './icon-button';

const SHOWN_MS = 10_000;
/** The others wait behind these, and lose none of their time. */
const MOST_SHOWN = 3;
const TEXT_FIELDS = 'textarea, input:not([type="checkbox"])';

interface Props {
  message: Message;
  /** The person is at the messages, so none may vanish. */
  isHeld: boolean;
  onUndo(): void;
}

function Toast({ message, isHeld, onUndo }: Props): ReactNode {
  const { messages } = usePage();
  useEffect(() => {
    if (message.isError || isHeld) return;
    const timer = setTimeout(() => messages.dismiss(message), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [messages, message, isHeld]);

  return (
    <div className={message.isError ? 'toast error' : 'toast'} role={message.isError ? 'alert' : undefined}>
      <p>{message.text}</p>
      {message.undo && (
        <button type="button" aria-keyshortcuts="Control+Z Meta+Z" onClick={onUndo}>
          Undo
        </button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => messages.dismiss(message)} />
    </div>
  );
}

export function Toasts(): ReactNode {
  const { messages, changes } = usePage();
  const all = useStore(messages.store, (state) => state.all);
  const [isUnfolded, setUnfolded] = useState(false);
  const [isHeld, setHeld] = useState(false);
  const olderCount = all.length - MOST_SHOWN;
  if (isUnfolded && olderCount <= 0) setUnfolded(false);
  if (isHeld && !all.length) setHeld(false);

  function undo(message: Message): void {
    if (message.undo) changes.undo(message.undo);
    messages.dismiss(message);
  }
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const isUndo = event.key === 'z' && (event.ctrlKey || event.metaKey) && !event.shiftKey && !event.repeat;
    const newest = all.findLast((message) => message.undo);
    // A field with text has an undo of its own.
    const field = (event.target as Element).closest<HTMLInputElement>(TEXT_FIELDS);
    if (!isUndo || !newest || field?.value) return;
    event.preventDefault();
    undo(newest);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  return (
    <section
      className="toasts"
      aria-label="Messages"
      aria-live="polite"
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
    >
      {olderCount > 0 && (
        <div className="older">
          <button type="button" aria-expanded={isUnfolded} onClick={() => setUnfolded(!isUnfolded)}>
            {olderCount} older
          </button>
          <button type="button" onClick={() => messages.dismiss(...all)}>
            Dismiss all
          </button>
        </div>
      )}
      {(isUnfolded ? all : all.slice(-MOST_SHOWN)).map((message) => (
        <Toast key={message.id} message={message} isHeld={isHeld} onUndo={() => undo(message)} />
      ))}
    </section>
  );
}
