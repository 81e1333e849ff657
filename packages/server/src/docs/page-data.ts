import type { FunctionModel, NamedTypes } from '../model/model.js';

// What the server tells the page's script.

export interface PageExample {
  description?: string;
  /** As they travel. Each file is `{ $file: "<index>" }`. */
  args: unknown[];
  files: { name: string; type: string; text: string }[];
}

export interface PageFunction extends Pick<FunctionModel, 'name' | 'kind' | 'route' | 'rest' | 'args'> {
  /** How a program imports the API's contract. */
  contract: { name: string; from: string };
  returnsFile: boolean;
  examples: PageExample[];
}

export interface PageData {
  /** The page's own path, which the script takes off its address to find where the routes start. */
  path: string;
  /** By the id of each function's section. */
  functions: Record<string, PageFunction>;
  types: NamedTypes;
}
