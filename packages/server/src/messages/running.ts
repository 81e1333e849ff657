import { Notifier, STREAM_WINDOW } from '@farcall/shared/internal';

/** What the client may still say about a call in flight. */
export class Running {
  #credit = STREAM_WINDOW;
  #cancelled = false;
  #onCancel: (() => void) | undefined;
  readonly #credited = new Notifier();

  get cancelled(): boolean {
    return this.#cancelled;
  }

  cancel(): void {
    this.#cancelled = true;
    this.#onCancel?.();
  }

  onCancel(listener: () => void): void {
    this.#onCancel = listener;
    if (this.#cancelled) listener();
  }

  addCredit(count: number): void {
    this.#credit += count;
    this.#credited.notify();
  }

  /** Pays for one event, and waits until the next can be paid for. */
  async spendCredit(): Promise<void> {
    this.#credit--;
    while (this.#credit <= 0) await this.#credited.wait();
  }
}
