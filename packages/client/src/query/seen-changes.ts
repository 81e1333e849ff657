/** A mutation's answer and its event are not further apart than this. */
const REMEMBERED_MS = 30_000;

interface Seen {
  readonly at: number;
  /** A mutation of this page was answered with its id. */
  readonly isOwn: boolean;
}

/** A page hears of its own change twice: from the mutation's answer, and from the stream. */
export class SeenChanges {
  /** The oldest first. */
  readonly #byId = new Map<string, Seen>();

  /**
   * Gives a time by which the change was made. Only the page's own ids are sure to stand for one change each:
   * another caller may hand one idempotency key to several services.
   */
  madeBy(id: string | null | undefined, from: 'answer' | 'stream', now: number): number {
    if (!id) return now;
    for (const [oldest, { at }] of this.#byId) {
      if (at > now - REMEMBERED_MS) break;
      this.#byId.delete(oldest);
    }
    const seen = this.#byId.get(id);
    const isOwn = from === 'answer' || Boolean(seen?.isOwn);
    const at = seen && isOwn ? seen.at : now;
    if (at === now) this.#byId.delete(id);
    this.#byId.set(id, { at, isOwn });
    return at;
  }
}
