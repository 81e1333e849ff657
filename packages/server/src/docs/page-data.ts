import type { FunctionModel, NamedTypes } from '../model/model.js';

// What the server tells the page's script.

export interface PageExample {
  description?: string;
  /** The arguments as they travel. It is text, since `-0` would not outlast the page's own JSON. */
  json: string;
}

/** Where a secret travels: after `prefix`, in the header or the query parameter `name`. */
export interface Carrier {
  /** `basic` is a header that has `user:password` in base64. `cookie` is one that only the browser may set. */
  place: 'header' | 'basic' | 'cookie' | 'query';
  name: string;
  prefix: string;
}

export interface PageScheme {
  name: string;
  description?: string;
  /** Left out where a request does not carry the secret, as with a client certificate. */
  carrier?: Carrier;
}

export interface OrdinaryRoute {
  path: string;
  /** How a program imports the API's contract. */
  contract: { name: string; from: string };
}

export interface PageFunction extends Pick<FunctionModel, 'name' | 'kind' | 'rest' | 'args'> {
  /** Left out where only the REST routes are shown. */
  ordinary?: OrdinaryRoute;
  /** What a success on the REST route has. */
  restAnswer?: { statuses: readonly number[]; headers: string[]; isBytes: boolean };
  returnsFile: boolean;
  examples: PageExample[];
  /** The names of the security schemes, of which it needs one. */
  schemes: readonly string[];
}

export interface PageData {
  /** The page's own path, which the script takes off its address to find where the routes start. */
  path: string;
  /** By the id of each function's section. */
  functions: Record<string, PageFunction>;
  types: NamedTypes;
  schemes: PageScheme[];
}
