import { checkApi } from '#build';
import type { FunctionDefinition, FunctionKind } from './functions.js';

/** Gives the path of a function. It lives in the contract so that server and client cannot disagree. */
export type RouteBuilder = (apiName: string, functionName: string) => string;

interface ApiOptions {
  /** The name shown in the docs. Default: the API's name. */
  readonly title?: string;
  readonly description?: string;
  readonly version?: string;
  /** Default: `/api/<API>/<function>`. */
  readonly route?: RouteBuilder;
}

type Functions = Readonly<Record<string, FunctionDefinition>>;

/** A contract: a named record of functions that a server implements and a client calls. */
export interface Api<Declared = Functions> extends ApiOptions {
  readonly name: string;
  readonly functions: Declared;
  readonly route: RouteBuilder;
}

type QueryNames<Declared extends Record<string, { readonly kind: FunctionKind }>> = {
  [Name in keyof Declared]: Declared[Name]['kind'] extends 'query' ? Name : never;
}[keyof Declared];

type Invalidating<Names> = Record<
  string,
  { readonly kind: FunctionKind; readonly invalidates?: readonly Names[] }
>;

const defaultRoute: RouteBuilder = (apiName, functionName) => `/api/${apiName}/${functionName}`;

/**
 * Declares an API. Throws at once if a name is reserved or a schema cannot travel, except in a browser's
 * production bundle.
 *
 * @example
 * export const counterApi = defineApi('Counter', {
 *   count: query({ returns: z.int() }),
 *   increment: mutation({ args: [z.int()], returns: z.int(), invalidates: ['count'] }),
 * });
 */
export function defineApi<Declared extends Record<string, { readonly kind: FunctionKind }>>(
  name: string,
  functions: Declared & NoInfer<Invalidating<QueryNames<Declared>>>,
  options: ApiOptions = {},
): Api<Declared> {
  const api = { ...options, name, functions, route: options.route ?? defaultRoute };
  // The constraint is loose on purpose: a tighter one would flow back into each builder's inference.
  checkApi(api as never);
  return api;
}
