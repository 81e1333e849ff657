/** Lets one loop wait for something that callbacks announce. A notice while nobody waits is not remembered. */
export class Notifier {
  #wake: (() => void) | undefined;

  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  readonly notify = (): void => this.#wake?.();
}
