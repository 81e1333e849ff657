/** A seeded source of numbers: the same seed gives the same samples. Not for secrets. */
export class Random {
  #state = 0;

  constructor(seed: string) {
    for (const character of seed)
      this.#state = (Math.imul(this.#state, 31) + (character.codePointAt(0) ?? 0)) | 0;
  }

  /** From 0 up to 1. A counter, scrambled. */
  next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  }

  /** Both ends included. */
  integer(min: number, max: number): number {
    return min + Math.floor(this.next() * (max - min + 1));
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.integer(0, items.length - 1)] as Item;
  }
}
