import type { Carrier, PageFunction } from '../src/docs/page-data.js';
import type { NamedTypes, RestModel } from '../src/model/model.js';
import type { NamedInput } from '../src/model/named-inputs.js';

export type Pair = [name: string, text: string];

/** One way in which a function can be called. */
export type Way =
  { readonly rest: RestModel; readonly asForm?: true } | { readonly rest?: undefined; readonly path: string };

export interface Credential extends Carrier {
  /** Only "Send" reads it, and sends nothing if it is empty. */
  readonly secret: string;
  /** The environment variable that stands for the secret in whatever is copied. */
  readonly variable: string;
}

/** A call as the form holds it. */
export interface Draft {
  readonly target: PageFunction;
  readonly types: NamedTypes;
  readonly baseUrl: string;
  readonly way: Way;
  /** As they travel. */
  readonly args: unknown[];
  /** By the name that refers to each in `args`. */
  readonly files: ReadonlyMap<string, File>;
  readonly headers: Pair[];
  readonly credentials: Credential[];
}

/** An input, or a field of the input that it is `within`. */
export interface Located extends Pick<NamedInput, 'name' | 'index' | 'isField'> {
  readonly within?: Located;
}

function pathOf({ name, index, isField, within }: Located): (string | number)[] {
  if (within) return [...pathOf(within), name];
  return isField ? [index, name] : [index];
}

/** An input whose value its place in the request cannot hold. */
export class Unsendable extends Error {
  readonly path: (string | number)[];

  constructor(input: Located, message: string) {
    super(message);
    this.path = pathOf(input);
  }
}
