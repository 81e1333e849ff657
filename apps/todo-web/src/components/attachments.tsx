import { Paperclip, X } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { Attachment, Todo } from 'todo-contract';
import { useStore } from 'zustand';
import { clients } from '../data/api';
import { failureText } from '../data/failures';
import { usePage } from '../data/page';
import { IconButton } from './icon-button';

const sizeText = (bytes: number): string =>
  bytes < 1024 ** 2 ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;

function offerToSave(file: File): void {
  // Stripped of its type, since a blob's address has this page's origin and HTML would run there.
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function Download({ attachment, tabIndex }: { attachment: Attachment; tabIndex?: number }): ReactNode {
  const { id, name, size } = attachment;
  const { messages } = usePage();
  const [loaded, setLoaded] = useState<number>();

  async function download(): Promise<void> {
    if (loaded !== undefined) return;
    setLoaded(0);
    const get = clients.todos.getAttachment.with({
      onDownloadProgress: (progress) => setLoaded(progress.loaded),
    });
    await get(id).then(offerToSave, (error: unknown) =>
      messages.warn(failureText(`download ${name}`, error)),
    );
    setLoaded(undefined);
  }

  return (
    <button type="button" title="Download" tabIndex={tabIndex} onClick={download}>
      <Paperclip size={13} /> <span>{name}</span>{' '}
      {loaded === undefined ? <small>{sizeText(size)}</small> : <progress value={loaded} max={size} />}
    </button>
  );
}

interface Props {
  todo: Todo;
  isEditing?: boolean;
  tabIndex?: number;
}

export function Attachments({ todo, isEditing, tabIndex }: Props): ReactNode {
  const { changes, uploads } = usePage();
  const sending = useStore(uploads.store, ({ all }) => all).filter(({ todoId }) => todoId === todo.id);
  const picker = useRef<HTMLInputElement>(null);

  return (
    <div className="attachments">
      {todo.attachments.map((each) => (
        <span className="chip" key={each.id}>
          <Download attachment={each} tabIndex={tabIndex} />
          {isEditing && (
            <IconButton
              icon={X}
              label={`Remove ${each.name}`}
              onClick={() => confirm(`Remove ${each.name} for good?`) && changes.removeAttachment(todo, each)}
            />
          )}
        </span>
      ))}
      {sending.map(({ id, name, progress }) => (
        <label className="chip uploading" key={id}>
          <span>{name}</span> <progress value={progress} /> <small>Keep this page open</small>
        </label>
      ))}
      {isEditing && (
        <>
          <button type="button" className="drop" onClick={() => picker.current?.click()}>
            <Paperclip size={14} /> Attach a file, or drop it here
          </button>
          <input
            type="file"
            multiple
            hidden
            ref={picker}
            onChange={({ target }) => {
              for (const file of target.files ?? []) uploads.attach(todo.id, file);
              target.value = '';
            }}
          />
        </>
      )}
    </div>
  );
}
