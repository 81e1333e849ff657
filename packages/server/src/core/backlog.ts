import type { Lifetime } from './lifetime.js';

/** How long calls wait for a peer that reads nothing. They may be holding transactions open. */
const STALL_MS = 30_000;

/** How often one call may go on while all the answers that fill the backlog are still inside middleware. */
const TRICKLE_MS = 50;

/** What one batch or connection has yet to read. While that is too much, no more of its answers are made. */
export class Backlog {
  #size = 0;
  /** How many of the texts are out of middleware, and wait only for the reader. */
  #sentCount = 0;
  readonly #waiting: ((mayPass: boolean) => void)[] = [];
  #stall: ReturnType<typeof setTimeout> | undefined;
  #trickle: ReturnType<typeof setTimeout> | undefined;

  /** `onStall` must give up the connection, and so drop all that was sent. */
  constructor(
    private readonly limit: number,
    private readonly onStall: () => void,
    private readonly afterThisTurn: (listener: () => void) => void,
  ) {}

  /** Counts text that waits to be read. Returns the function to call once it has been, or has been dropped. */
  hold(size: number, state: 'encoded' | 'sent'): () => void {
    let isHeld = true;
    const change = (sign: number): void => {
      const hadSent = this.#sentCount > 0;
      this.#size += sign * size;
      if (state === 'sent') this.#sentCount += sign;
      if (hadSent !== this.#sentCount > 0 || this.hasRoom()) this.#restartWait();
    };
    change(1);
    return () => {
      if (!isHeld) return;
      isHeld = false;
      // Once the peer has left, text is dropped as fast as it is made, and the calls would all run in one turn.
      if (state === 'sent' && this.#waiting.length) this.afterThisTurn(() => change(-1));
      else change(-1);
    };
  }

  /** `replaced` is the size of a text that the next one takes the place of. */
  hasRoom(replaced = 0): boolean {
    return this.#size - replaced < this.limit;
  }

  /** Runs `make` once there is room. It runs in the same turn as the check, so that none gets in between. */
  whenRoom<Made>(make: () => Made | Promise<Made>, replaced = 0): Made | Promise<Made> {
    if (this.hasRoom(replaced)) return make();
    const woken = new Promise<boolean>((resolve) => this.#waiting.push(resolve));
    if (this.#stall === undefined) this.#restartWait();
    return woken.then((mayPass) => (mayPass ? make() : this.whenRoom(make, replaced)));
  }

  #restartWait(): void {
    if (!this.#waiting.length) return;
    clearTimeout(this.#stall);
    this.#stall = undefined;
    if (this.hasRoom()) for (const wake of this.#waiting.splice(0)) wake(false);
    else if (this.#sentCount) this.#stall = setTimeout(this.onStall, STALL_MS);
    // No reader can make room, and that middleware may be waiting for one of these very calls.
    else this.#trickle ??= setTimeout(() => this.#letOnePass(), TRICKLE_MS);
  }

  #letOnePass(): void {
    this.#trickle = undefined;
    if (this.#sentCount) return;
    this.#waiting.shift()?.(true);
    this.#restartWait();
  }
}

/** One call's part of a backlog: its answer, from when it is encoded until it has been read. */
export class BacklogShare {
  #release: (() => void) | undefined;
  #isSent = false;
  #encodedSize = 0;
  #lifetime: Lifetime | undefined;

  constructor(private readonly backlog: Backlog) {}

  /** For a call without effects: if it is no longer wanted when it has waited, it goes no further. */
  endWith(lifetime: Lifetime): void {
    this.#lifetime = lifetime;
  }

  whenRoom<Made>(make: () => Made | Promise<Made>): Made | Promise<Made> {
    if (this.backlog.hasRoom(this.#encodedSize)) return make();
    const signal = this.#lifetime?.signal;
    return this.backlog.whenRoom(() => {
      signal?.throwIfAborted();
      return make();
    }, this.#encodedSize);
  }

  /** An answer takes the place of the one before, as when middleware has changed it. */
  hold(text: string | undefined, state: 'encoded' | 'sent' = 'encoded'): void {
    // Work that overruns its deadline still encodes a result, which nobody will read.
    if (this.#isSent) return;
    this.#isSent = state === 'sent';
    this.#encodedSize = this.#isSent ? 0 : (text?.length ?? 0);
    const before = this.#release;
    this.#release = this.backlog.hold(text?.length ?? 0, state);
    before?.();
  }

  readonly release = (): void => this.#release?.();
}
