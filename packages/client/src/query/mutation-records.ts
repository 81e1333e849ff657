// The stored form of a pending mutation.
import { decodeAny, encodeUntyped } from '@farcall/shared/internal';
import type { MutationKey, MutationMeta, MutationScope } from '@tanstack/query-core';

/** The part of the web's `Storage` that is used. */
export interface TextStorage {
  readonly length: number;
  key(index: number): string | null;
  getItem(name: string): string | null;
  setItem(name: string, text: string): void;
  removeItem(name: string): void;
}

export interface MutationRecord {
  /** The idempotency key. */
  readonly key: string;
  readonly mutationKey: MutationKey;
  readonly scope: MutationScope | undefined;
  readonly meta: MutationMeta | undefined;
  readonly variables: unknown;
  readonly submittedAt: number;
  /** Among those of one millisecond. */
  readonly order: number;
  /** When it was first sent. */
  sentAt?: number;
}

const FORMAT = 1;

/** One item for each mutation, so that no tab writes over another's. */
export class MutationRecords {
  readonly #start: string;

  constructor(
    private readonly storage: TextStorage,
    prefix: string,
  ) {
    this.#start = `${prefix}.mutation.`;
  }

  /** It throws for a file, and where the storage is full. */
  write(record: MutationRecord): void {
    const { variables, meta } = record;
    const encoded = { v: FORMAT, ...record, variables: encodeUntyped(variables), meta: encodeUntyped(meta) };
    this.storage.setItem(this.#start + record.key, JSON.stringify(encoded));
  }

  remove({ key }: MutationRecord): void {
    this.storage.removeItem(this.#start + key);
  }

  read(key: string): MutationRecord | undefined {
    return this.#read(this.#start + key);
  }

  /** The oldest first. An item that cannot be read, such as one of a later format, is left as it is. */
  readAll(): MutationRecord[] {
    const names = Array.from({ length: this.storage.length }, (_, index) => this.storage.key(index) ?? '');
    const records = names.flatMap((name) => this.#read(name) ?? []);
    return records.sort((a, b) => a.submittedAt - b.submittedAt || a.order - b.order);
  }

  #read(name: string): MutationRecord | undefined {
    if (!name.startsWith(this.#start)) return undefined;
    try {
      const { v, variables, meta, ...record } = JSON.parse(this.storage.getItem(name) ?? '');
      if (v !== FORMAT || name !== this.#start + record.key || !Array.isArray(record.mutationKey))
        return undefined;
      return { ...record, variables: decodeAny(variables), meta: decodeAny(meta) };
    } catch {
      return undefined;
    }
  }
}
