import type { Api, ApiOptions, RouteBuilder } from './api.js';
import { checkApi } from './check-api.js';
import type { ErrorDefinitions, FunctionKind } from './functions.js';

type QueryNames<Declared extends Record<string, { readonly kind: FunctionKind }>> = {
  [Name in keyof Declared]: Declared[Name]['kind'] extends 'query' ? Name : never;
}[keyof Declared];

type Invalidating<Names> = Record<
  string,
  { readonly kind: FunctionKind; readonly invalidates?: readonly (Names | `${string}.${string}`)[] }
>;

type Defined<Declared, Shared> = [keyof Shared] extends [never]
  ? Api<Declared>
  : Api<{ [Name in keyof Declared]: Declared[Name] & { readonly errors: Shared } }, Shared>;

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
export function defineApi<
  Declared extends Record<string, { readonly kind: FunctionKind }>,
  Shared extends ErrorDefinitions = Record<never, never>,
>(
  name: string,
  declared: Declared & NoInfer<Invalidating<QueryNames<Declared>>>,
  options: ApiOptions<Shared> = {},
): Defined<Declared, Shared> {
  // The constraint is loose on purpose: a tighter one would flow back into each builder's inference.
  const own = declared as unknown as Api['functions'];
  const functions = options.errors ? withErrors(own, options.errors) : own;
  const api: Api = { ...options, name, functions, route: options.route ?? defaultRoute };
  checkApi(api);
  return api as Api<unknown> as Defined<Declared, Shared>;
}

function withErrors(functions: Api['functions'], shared: ErrorDefinitions): Api['functions'] {
  const entries = Object.entries(functions).map(([name, definition]) => [
    name,
    { ...definition, errors: { ...shared, ...definition?.errors } },
  ]);
  return Object.fromEntries(entries);
}
