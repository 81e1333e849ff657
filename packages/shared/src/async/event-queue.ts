import type { TransportEvent } from '../protocol/transport.js';
import { Bell } from './waiting.js';

/** Holds the events of a stream between the callbacks that deliver them and the loop that reads them. */
export class EventQueue {
  readonly #events: (() => TransportEvent)[] = [];
  readonly #bell = new Bell();
  #ending: { error?: unknown } | undefined;

  /** `read` runs when the reader reaches this event, so it can also tell the sender to go on. */
  push(read: () => TransportEvent): void {
    this.#events.push(read);
    this.#bell.ring();
  }

  /** The reader still gets every event that came before. */
  end(error?: unknown): void {
    this.#ending ??= { error };
    this.#bell.ring();
  }

  async *read(onStop: () => void): AsyncGenerator<TransportEvent, void> {
    try {
      while (this.#events.length || !this.#ending) {
        const next = this.#events.shift();
        if (next) yield next();
        else await this.#bell.wait();
      }
      if (this.#ending.error) throw this.#ending.error;
    } finally {
      onStop();
    }
  }
}
