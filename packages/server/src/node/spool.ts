import { openAsBlob } from 'node:fs';
import { type FileHandle, open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ByteCollector } from '../http/byte-collector.js';
import type { Spool } from '../http/platform.js';
import { makeUploadFolder } from './upload-folders.js';

/** How much of one request's files stays in memory. The rest goes to disk. */
const MEMORY_BYTES = 1024 * 1024;

export class DiskSpool implements Spool {
  #folder: Promise<string> | undefined;
  #inMemory = 0;
  #removed = false;
  readonly #saves: Promise<unknown>[] = [];

  save(content: AsyncIterable<Uint8Array>): Promise<Blob> {
    if (this.#removed) return Promise.reject(new Error('The upload was asked for after its call had ended.'));
    const saved = this.#save(content, this.#saves.length);
    this.#saves.push(saved);
    return saved;
  }

  async remove(): Promise<void> {
    this.#removed = true;
    await Promise.allSettled(this.#saves);
    const folder = await this.#folder?.catch(() => undefined);
    if (folder) await rm(folder, { recursive: true, force: true });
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
    this.#folder ??= makeUploadFolder();
    const path = join(await this.#folder, `${index}`);
    return { path, handle: await open(path, 'wx') };
  }
}
