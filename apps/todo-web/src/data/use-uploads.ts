import { useState } from 'react';
import { AttachmentFile } from 'todo-contract';
import { todosClient } from './api';
import { couldNot, toast } from './toasts';
import { storeTodo } from './todo-pages';

export interface Upload {
  id: number;
  name: string;
  /** From 0 to 1. */
  progress: number;
}

let count = 0;

export function useUploads(todoId: string): { uploads: Upload[]; attach(files: Iterable<File>): void } {
  const [uploads, setUploads] = useState<Upload[]>([]);

  async function upload(file: File): Promise<void> {
    const fault = AttachmentFile.safeParse(file).error?.issues[0]?.message;
    if (fault) return toast({ text: `Could not attach ${file.name}. ${fault}.`, isError: true });
    const id = ++count;
    setUploads((all) => [...all, { id, name: file.name, progress: 0 }]);
    const addAttachment = todosClient.addAttachment.with({
      onUploadProgress: ({ loaded, total = file.size }) =>
        setUploads((all) =>
          all.map((each) => (each.id === id ? { ...each, progress: loaded / total } : each)),
        ),
    });
    await addAttachment(todoId, file).then(storeTodo, couldNot(`attach ${file.name}`));
    setUploads((all) => all.filter((each) => each.id !== id));
  }

  return { uploads, attach: (files) => void Promise.all([...files].map(upload)) };
}
