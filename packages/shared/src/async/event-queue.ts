import { Notifier } from './notifier.js';

/** Holds the events of a stream between the callbacks that deliver them and the loop that reads them. */
export class EventQueue<Event> {
  readonly #events: (() => Event)[] = [];
  readonly #changed = new Notifier();
  #ending: { error?: unknown } | undefined;

  /** `read` runs when the reader reaches this event, so it can also tell the sender to go on. */
  push(read: () => Event): void {
    this.#events.push(read);
    this.#changed.notify();
  }

  /** The reader still gets every event that came before. */
  end(error?: unknown): void {
    this.#ending ??= { error };
    this.#changed.notify();
  }

  async *read(onStop: () => void): AsyncGenerator<Event, void> {
    try {
      while (this.#events.length || !this.#ending) {
        const next = this.#events.shift();
        if (next) yield next();
        else await this.#changed.wait();
      }
      if (this.#ending.error) throw this.#ending.error;
    } finally {
      onStop();
    }
  }
}
