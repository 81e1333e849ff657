import { useMutation } from '@tanstack/react-query';
import { Paperclip, X } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import type { Attachment, Todo } from 'todo-contract';
import { clients, todos } from '../data/api';
import { couldNot } from '../data/toasts';
import type { Upload } from '../data/use-uploads';
import { IconButton } from './icon-button';

const sizeText = (bytes: number): string =>
  bytes < 1024 ** 2 ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / 1024 ** 2).toFixed(1)} MB`;

async function download({ id }: Attachment): Promise<void> {
  const file = await clients.todos.getAttachment(id);
  // Stripped of its type, since a blob's address has this page's origin and HTML would run there.
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface Props {
  todo: Todo;
  uploads: Upload[];
  /** Given while the todo is being edited. */
  onPick?: (files: Iterable<File>) => void;
}

export function Attachments({ todo, uploads, onPick }: Props): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const remove = useMutation({
    ...todos.removeAttachment.mutationOptions(),
    onError: couldNot('remove the file'),
  });

  return (
    <div className="attachments">
      {todo.attachments.map((each) => (
        <span className="chip" key={each.id}>
          <button
            type="button"
            title="Download"
            onClick={() => download(each).catch(couldNot(`download ${each.name}`))}
          >
            <Paperclip size={13} /> <span>{each.name}</span> <small>{sizeText(each.size)}</small>
          </button>
          {onPick && (
            <IconButton
              icon={X}
              label={`Remove ${each.name}`}
              onClick={() => confirm(`Remove ${each.name} for good?`) && remove.mutate(each.id)}
            />
          )}
        </span>
      ))}
      {uploads.map(({ id, name, progress }) => (
        <label className="chip uploading" key={id}>
          <span>{name}</span> <progress value={progress} />
        </label>
      ))}
      {onPick && (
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
              onPick(target.files ?? []);
              target.value = '';
            }}
          />
        </>
      )}
    </div>
  );
}
