import { Notifier } from '@farcall/shared/internal';
import { toUtf8 } from '../text/utf8.js';

/** The characters that may wait for the reader before a writer is asked to hold back. */
const FULL_AT = 16 * 1024;

/** The body of an answer that is written piece by piece, while an adapter reads it. */
export class LiveBody implements AsyncIterableIterator<Uint8Array> {
  #unread = '';
  #ended = false;
  readonly #written = new Notifier();
  readonly #read = new Notifier();

  get isEmpty(): boolean {
    return this.#unread === '';
  }

  write(text: string): void {
    if (this.#ended) return;
    this.#unread += text;
    this.#written.notify();
  }

  /** Gives a promise while too much is unread. It is for one writer at a time. */
  room(): Promise<void> | undefined {
    return this.#unread.length < FULL_AT ? undefined : this.#read.wait();
  }

  /** What has been written is still read. */
  end(): void {
    this.#ended = true;
    this.#written.notify();
  }

  async next(): Promise<IteratorResult<Uint8Array>> {
    while (this.isEmpty && !this.#ended) await this.#written.wait();
    if (this.isEmpty) return { done: true, value: undefined };
    const value = toUtf8(this.#unread);
    this.#unread = '';
    this.#read.notify();
    return { done: false, value };
  }

  /** The reader has left. Unlike a generator's, this takes effect while `next` waits. */
  async return(): Promise<IteratorResult<Uint8Array>> {
    this.#unread = '';
    this.end();
    return { done: true, value: undefined };
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}
