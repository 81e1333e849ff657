import { v7 as newId } from 'uuid';
import { todos } from '../api';
import { tabStore } from '../tab-store';
import { IN_TURN, type Parts, reportTo, send } from './queue';

export interface Upload {
  id: string;
  todoId: string;
  name: string;
  /** From 0 to 1. */
  progress: number;
}

/** An upload is retried as any change is. But its file is not stored, so it ends with the page. */
export class Uploads {
  readonly store = tabStore<{ all: Upload[] }>('uploads', { all: [] });

  constructor(private readonly parts: Parts) {
    for (const { name } of this.store.getState().all)
      parts.messages.warn(
        `The page was left while ${name} was being sent. If it is not attached, attach it again.`,
      );
    this.store.setState({ all: [] });
    addEventListener('beforeunload', (event) => {
      if (this.store.getState().all.length) event.preventDefault();
    });
  }

  async attach(todoId: string, picked: File): Promise<void> {
    const { checker, messages } = this.parts;
    const id = newId();
    this.#change((all) => [...all, { id, todoId, name: picked.name, progress: 0 }]);
    const refuse = (reason: string): void => {
      this.#end(id);
      messages.warn(`Could not attach ${picked.name}. ${reason}.`);
    };

    const fault = checker.check('AttachmentFile', picked)?.issues[0]?.message;
    if (fault) return refuse(fault);
    // To a browser, a file that it cannot read, or that has changed since, is a fault of the network. So a copy is sent.
    const bytes = await picked.arrayBuffer().catch(() => undefined);
    if (!bytes) return refuse('It is a folder, or cannot be read');
    this.#send(id, todoId, new File([bytes], picked.name, { type: picked.type }));
  }

  #send(id: string, todoId: string, file: File): void {
    const { queryClient, messages } = this.parts;
    // A large file must not hold up other changes, yet its todo may still have to be added.
    const isTodoWaiting =
      queryClient.isMutating({ predicate: ({ meta }) => meta?.about === todoId && !meta.isUpload }) > 0;
    const options = todos.addAttachment.mutationOptions({
      scope: isTodoWaiting ? IN_TURN : undefined,
      waitForRefresh: true,
      onUploadProgress: ({ loaded, total = file.size }) =>
        this.#change((all) =>
          all.map((each) => (each.id === id ? { ...each, progress: loaded / total } : each)),
        ),
      onError: reportTo(messages),
      onSettled: () => this.#end(id),
    });
    send(queryClient, options, [todoId, file], {
      what: `attach ${file.name}`,
      about: todoId,
      isUpload: true,
    });
  }

  #end(id: string): void {
    this.#change((all) => all.filter((each) => each.id !== id));
  }

  #change(change: (all: Upload[]) => Upload[]): void {
    this.store.setState(({ all }) => ({ all: change(all) }));
  }
}
