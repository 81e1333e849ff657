import { openAsBlob } from 'node:fs';
import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';

/** How much of one request's files stays in memory. The rest goes to disk. */
const MEMORY_BYTES = 1024 * 1024;

/** Holds the files of one request until its call is over. */
export class Spool {
  #folder: Promise<string> | undefined;
  #inMemory = 0;
  readonly #saves: Promise<unknown>[] = [];

  save(part: Readable, name: string, type: string): Promise<File> {
    const saved = this.#save(part, this.#saves.length).then((pieces) => new File(pieces, name, { type }));
    this.#saves.push(saved);
    return saved;
  }

  async remove(): Promise<void> {
    await Promise.allSettled(this.#saves);
    if (this.#folder) await rm(await this.#folder, { recursive: true, force: true });
  }

  async #save(part: Readable, index: number): Promise<BlobPart[]> {
    const chunks: Buffer<ArrayBuffer>[] = [];
    let spilled: { path: string; handle: FileHandle } | undefined;
    try {
      for await (const chunk of part) {
        if (!spilled && this.#inMemory + chunk.length <= MEMORY_BYTES) {
          this.#inMemory += chunk.length;
          chunks.push(chunk);
          continue;
        }
        if (!spilled) {
          // The path owes nothing to the client, and `mkdtemp` closes the folder to other users.
          this.#folder ??= mkdtemp(join(tmpdir(), 'farcall-upload-'));
          const path = join(await this.#folder, `${index}`);
          spilled = { path, handle: await open(path, 'wx') };
          await spilled.handle.appendFile(Buffer.concat(chunks));
        }
        await spilled.handle.appendFile(chunk);
      }
    } finally {
      await spilled?.handle.close();
    }
    return spilled ? [await openAsBlob(spilled.path)] : chunks;
  }
}
