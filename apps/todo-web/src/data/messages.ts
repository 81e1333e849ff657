import { v7 as newId } from 'uuid';
import { tabStore } from './tab-store';

/** What was deleted, and how it comes back. */
export interface Undo {
  undoId: string;
  /** Such as “Milk”, or: 3 todos. */
  subject: string;
}

export interface Message {
  id: string;
  text: string;
  /** An error stays until it is dismissed, since it may hold the only copy of what was typed. */
  isError?: boolean;
  undo?: Undo;
}

export class Messages {
  /** The oldest first. */
  readonly store = tabStore<{ all: Message[] }>('messages', { all: [] });

  tell(text: string, undo?: Undo): void {
    this.#add({ id: newId(), text, undo });
  }

  warn(text: string, undo?: Undo): void {
    this.#add({ id: newId(), text, undo, isError: true });
  }

  dismiss(...dismissed: Message[]): void {
    this.store.setState(({ all }) => ({ all: all.filter((each) => !dismissed.includes(each)) }));
  }

  #add(message: Message): void {
    const isRepeated = ({ text, undo }: Message): boolean =>
      text === message.text && undo?.undoId === message.undo?.undoId;
    this.store.setState(({ all }) => ({ all: [...all.filter((each) => !isRepeated(each)), message] }));
  }
}
