import { X } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { dismiss, type Toast, useToasts } from '../data/toasts';
import { IconButton } from './icon-button';

const SHOWN_MS = 10_000;

function Message({ id, text, isError, action }: Toast & { id: number }): ReactNode {
  useEffect(() => {
    const timer = isError ? undefined : setTimeout(dismiss, SHOWN_MS, id);
    return () => clearTimeout(timer);
  }, [id, isError]);

  return (
    <div className={isError ? 'toast error' : 'toast'} role={isError ? 'alert' : undefined}>
      <p>{text}</p>
      {action && (
        <button
          type="button"
          onClick={() => {
            dismiss(id);
            action.run();
          }}
        >
          {action.label}
        </button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => dismiss(id)} />
    </div>
  );
}

export function Toasts(): ReactNode {
  return (
    <section className="toasts" aria-label="Messages" aria-live="polite">
      {useToasts().map((each) => (
        <Message key={each.id} {...each} />
      ))}
    </section>
  );
}
