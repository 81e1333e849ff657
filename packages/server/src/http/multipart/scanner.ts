import { toUtf8 } from '../../text/utf8.js';
import { concat } from '../byte-collector.js';

/** A text to look for in bytes. The search skips ahead as far as the last byte it saw allows (Horspool's method). */
export class Marker {
  readonly bytes: Uint8Array;
  readonly #skips: Uint32Array;

  constructor(text: string) {
    this.bytes = toUtf8(text);
    const last = this.bytes.length - 1;
    this.#skips = new Uint32Array(256).fill(this.bytes.length);
    for (const [index, byte] of this.bytes.subarray(0, last).entries()) this.#skips[byte] = last - index;
  }

  indexIn(haystack: Uint8Array): number {
    const { bytes } = this;
    const last = bytes.length - 1;
    for (let start = 0; start + last < haystack.length; ) {
      let matched = 0;
      while (matched <= last && haystack[start + matched] === bytes[matched]) matched++;
      if (matched > last) return start;
      start += this.#skips[haystack[start + last] as number] as number;
    }
    return -1;
  }

  /** How many bytes at the start of `haystack`, which has no match, cannot be part of one when more come. */
  safeLengthOf(haystack: Uint8Array): number {
    const start = haystack.indexOf(
      this.bytes[0] as number,
      Math.max(0, haystack.length - this.bytes.length + 1),
    );
    return start < 0 ? haystack.length : start;
  }
}

/** Reads a stream of bytes from one marker to the next, and holds little more than one chunk. */
export class Scanner {
  #held: Uint8Array;

  constructor(
    /** Gives the next chunk, and throws where there is none. */
    private readonly nextChunk: () => Promise<Uint8Array>,
    start: Uint8Array,
  ) {
    this.#held = start;
  }

  /** Yields the bytes before the next `marker`, and moves past it. */
  async *until(marker: Marker): AsyncGenerator<Uint8Array, void> {
    while (true) {
      const found = marker.indexIn(this.#held);
      const piece = this.#take(found < 0 ? marker.safeLengthOf(this.#held) : found);
      if (piece.length) yield piece;
      if (found >= 0) return void this.#take(marker.bytes.length);
      await this.#readMore();
    }
  }

  async skipPast(marker: Marker): Promise<void> {
    for await (const _piece of this.until(marker));
  }

  async isAt({ bytes }: Marker): Promise<boolean> {
    for (const [index, byte] of bytes.entries()) {
      while (this.#held.length <= index) await this.#readMore();
      if (this.#held[index] !== byte) return false;
    }
    return true;
  }

  #take(length: number): Uint8Array {
    const taken = this.#held.subarray(0, length);
    this.#held = this.#held.subarray(length);
    return taken;
  }

  async #readMore(): Promise<void> {
    const chunk = await this.nextChunk();
    this.#held = this.#held.length ? concat([this.#held, chunk]) : chunk;
  }
}
