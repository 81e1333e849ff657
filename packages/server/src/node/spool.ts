import { openAsBlob } from 'node:fs';
import { type FileHandle, mkdtemp, open, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ByteCollector } from '../http/byte-collector.js';
import type { Spool } from '../http/platform.js';

/** How much of one request's files stays in memory. The rest goes to disk. */
const MEMORY_BYTES = 1024 * 1024;

export class DiskSpool implements Spool {
  #folder: Promise<string> | undefined;
  #inMemory = 0;
  readonly #saves: Promise<unknown>[] = [];

  save(content: AsyncIterable<Uint8Array>): Promise<Blob> {
    const saved = this.#save(content, this.#saves.length);
    this.#saves.push(saved);
    return saved;
  }

  async remove(): Promise<void> {
    await Promise.allSettled(this.#saves);
    if (this.#folder) await rm(await this.#folder, { recursive: true, force: true });
  }

  async #save(content: AsyncIterable<Uint8Array>, index: number): Promise<Blob> {
    const held = new ByteCollector();
    let file: { path: string; handle: FileHandle } | undefined;
    try {
      for await (const chunk of content) {
        held.add(chunk);
        if (!file && this.#inMemory + held.size <= MEMORY_BYTES) continue;
        file ??= await this.#create(index);
        await file.handle.appendFile(held.take());
      }
    } finally {
      await file?.handle.close();
    }
    if (file) return openAsBlob(file.path);
    this.#inMemory += held.size;
    return new Blob([held.take() as BlobPart]);
  }

  async #create(index: number): Promise<{ path: string; handle: FileHandle }> {
    // The path owes nothing to the client, and `mkdtemp` closes the folder to other users.
    this.#folder ??= mkdtemp(join(tmpdir(), 'farcall-upload-'));
    const path = join(await this.#folder, `${index}`);
    return { path, handle: await open(path, 'wx') };
  }
}
