/** Chunks are joined by this many, since a body sent byte by byte would take 200 times its size. */
const CHUNKS_TO_JOIN = 256;

export function concat(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Gathers chunks, in little more memory than their bytes. */
export class ByteCollector {
  #chunks: Uint8Array[] = [];
  #joined = 0;
  #size = 0;

  get size(): number {
    return this.#size;
  }

  add(chunk: Uint8Array): void {
    this.#size += chunk.length;
    if (this.#chunks.push(chunk) - this.#joined === CHUNKS_TO_JOIN)
      this.#joined = this.#chunks.push(concat(this.#chunks.splice(this.#joined)));
  }

  /** Gives all that has been added, and lets go of it. */
  take(): Uint8Array {
    const chunks = this.#chunks;
    this.#chunks = [];
    this.#joined = 0;
    this.#size = 0;
    return chunks.length === 1 ? (chunks[0] as Uint8Array) : concat(chunks);
  }
}

/** All the bytes, or `undefined` as soon as there are more than `limit`. */
export async function collect(
  chunks: AsyncIterable<Uint8Array>,
  limit: number,
): Promise<Uint8Array | undefined> {
  const collector = new ByteCollector();
  for await (const chunk of chunks) {
    collector.add(chunk);
    if (collector.size > limit) return undefined;
  }
  return collector.take();
}
