import type { ZodError } from 'zod';

type Schemas = typeof import('./schemas');

/** Checks input with the contract's schemas, which are no part of the first load. Until they are here, the server does. */
export class Checker {
  #schemas: Schemas | undefined;

  async load(): Promise<void> {
    try {
      // A step of its own, since within one chunk the bundler may run the contract first.
      await import('./no-eval');
      this.#schemas = await import('./schemas');
    } catch {
      // The server is away, or a deploy has removed the chunk.
    }
  }

  /** What a schema finds wrong with a value. */
  check(schema: keyof Schemas, value: unknown): ZodError | undefined {
    return this.#schemas?.[schema].safeParse(value).error;
  }
}
