/** How long calls wait for a peer that reads nothing. They may be holding transactions open. */
const STALL_MS = 30_000;

/** What one batch or connection has yet to read. While that is too much, no more of its answers are made. */
export class Backlog {
  #size = 0;
  #closed = false;
  #waiting: (() => void)[] = [];
  #stallTimer: ReturnType<typeof setTimeout> | undefined;

  /** `onStall` must give up the connection. */
  constructor(
    private readonly limit: number,
    private readonly onStall: () => void,
  ) {}

  /** Counts text that waits to be read. Returns the function to call once it has been. */
  hold(size: number): () => void {
    let held = size;
    this.#size += size;
    return () => {
      this.#size -= held;
      held = 0;
      this.#wakeAll();
    };
  }

  /** Runs `make` once there is room. It runs in the same turn as the check, so that none gets in between. */
  whenRoom<Made>(make: () => Made | Promise<Made>): Made | Promise<Made> {
    if (this.#closed || this.#size < this.limit) return make();
    this.#stallTimer ??= setTimeout(() => {
      this.onStall();
      this.close();
    }, STALL_MS);
    return new Promise<void>((resolve) => this.#waiting.push(resolve)).then(() => this.whenRoom(make));
  }

  /** Nobody will read any more, so nothing is kept and nothing need wait. */
  close(): void {
    this.#closed = true;
    this.#wakeAll();
  }

  #wakeAll(): void {
    if (!this.#closed && this.#size >= this.limit) return;
    clearTimeout(this.#stallTimer);
    this.#stallTimer = undefined;
    for (const wake of this.#waiting.splice(0)) wake();
  }
}

/** One call's part of a backlog: its answer, from when it is encoded until it has been read. */
export class BacklogShare {
  #release: (() => void) | undefined;
  #isOver = false;

  constructor(readonly backlog: Backlog) {}

  /** An answer takes the place of the one before, as when middleware has changed it. */
  hold(text: string | undefined): void {
    if (this.#isOver) return;
    const before = this.#release;
    this.#release = this.backlog.hold(text?.length ?? 0);
    before?.();
  }

  readonly release = (): void => {
    this.#isOver = true;
    this.#release?.();
  };
}
