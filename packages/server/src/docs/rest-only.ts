// What is left of a contract on a page that shows only its REST routes.
import type { Api } from '@farcall/shared';
import type { FunctionModel, NamedTypes } from '../model/model.js';
import { typesUsedBy } from '../model/read-model.js';
import { withJsonNames } from './json-names.js';
import { restTypesOf } from './rest-section.js';

/** The APIs that have a REST route, each with only those functions. */
export function withOnlyRest(apis: readonly Api[]): Api[] {
  return apis.flatMap((api) => {
    const functions = Object.entries(api.functions).filter(([, { rest }]) => rest);
    return functions.length ? [{ ...api, functions: Object.fromEntries(functions) }] : [];
  });
}

/** The named types that travel on these functions' REST routes, in the words of JSON. */
export function restTypes(functions: readonly FunctionModel[], types: NamedTypes): NamedTypes {
  const roots = functions.flatMap((model) => [
    ...(model.rest ? restTypesOf(model, model.rest, types) : []),
    ...Object.values(model.rest?.errors ? {} : model.errors).flatMap(({ data }) => data ?? []),
  ]);
  const used = Object.entries(typesUsedBy(roots, types));
  return Object.fromEntries(used.map(([name, type]) => [name, withJsonNames(type)]));
}
