import type { Api, ApiOptions, RouteBuilder } from './api.js';
import { checkApi } from './check-api.js';
import type { FunctionKind } from './functions.js';

type QueryNames<Declared extends Record<string, { readonly kind: FunctionKind }>> = {
  [Name in keyof Declared]: Declared[Name]['kind'] extends 'query' ? Name : never;
}[keyof Declared];

type Invalidating<Names> = Record<
  string,
  { readonly kind: FunctionKind; readonly invalidates?: readonly Names[] }
>;

const defaultRoute: RouteBuilder = (apiName, functionName) => `/api/${apiName}/${functionName}`;

/**
 * Declares an API. Throws at once if a name is reserved or a schema cannot travel.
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
  checkApi(api as Api<unknown> as Api);
  return api;
}
