import { kindOf } from '../schema/value-kind.js';

export type Path = (string | number)[];

/** A value that cannot travel, or data that cannot be read. */
export class CodecError extends Error {
  declare readonly reason: string;
  declare readonly path: Path;

  override get message(): string {
    return `${this.path.join('.') || 'the value'}: ${this.reason}`;
  }
}

export function fail(reason: string, path: Path = []): never {
  throw Object.assign(new CodecError(), { reason, path });
}

export const unexpected = (expected: string, data: unknown): never =>
  fail(data === undefined ? 'missing' : `expected ${expected}, got ${kindOf(data)}`);

/** Runs one step on a child. The path of a failure is built as it unwinds, so success pays nothing for it. */
export function at<State>(
  key: string | number,
  step: (value: unknown, state: State) => unknown,
  value: unknown,
  state: State,
): unknown {
  try {
    return step(value, state);
  } catch (error) {
    if (error instanceof CodecError) error.path.unshift(key);
    throw error;
  }
}
