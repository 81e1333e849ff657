/** What one encoding needs to know, and what it finds out. */
export interface Encoding {
  /** Leave bytes raw, for a binary format. */
  binary?: boolean;
  /** Collects the files that will travel beside the JSON. Without it a file is an error. */
  files?: Blob[];
  /** Set when the value holds `-0`, which `JSON.stringify` would write as `0`. */
  negativeZero?: boolean;
}

export interface Decoding {
  /** The uploaded files by part name. */
  files?: ReadonlyMap<string, Blob>;
  /** Reads dates in more forms than the one that is written. It stays out of the browser's bundle. */
  readDate?: (data: unknown) => unknown;
  /** Throws if the content of a superjson wrapper is not safe to open. */
  checkWrapper?: (content: unknown) => void;
}

/** Turns values into data that JSON can hold, and back. */
export interface Codec {
  /** Never changes `value`. */
  encode(value: unknown, state: Encoding): unknown;
  /** Reuses the arrays and objects of `data`, so give it data that nobody else holds. */
  decode(data: unknown, state: Decoding): unknown;
}

export type Path = (string | number)[];

/** A value that cannot travel, or data that cannot be read. */
export class CodecError extends Error {
  constructor(
    readonly reason: string,
    readonly path: Path = [],
  ) {
    super();
  }

  override get message(): string {
    return `${this.path.length ? this.path.join('.') : 'the value'}: ${this.reason}`;
  }
}

export function fail(reason: string, path?: Path): never {
  throw new CodecError(reason, path);
}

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

/** Wraps an encoder that can reach itself, so that a cycle is an error with a path and not a stack overflow. */
export function refusingCycles(encode: Codec['encode']): Codec['encode'] {
  const open = new Set<unknown>();
  return (value, state) => {
    if (open.has(value)) fail('a cycle cannot travel');
    open.add(value);
    try {
      return encode(value, state);
    } finally {
      open.delete(value);
    }
  };
}
