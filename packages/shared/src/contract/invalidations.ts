import type { Api } from './api.js';

/** The query that a name in `invalidates` stands for: one of `api` itself, or as `Billing.usage` one of another. */
export function invalidatedBy(api: Api, target: string): [apiName: string, queryName: string] {
  const dot = target.lastIndexOf('.');
  if (dot < 1 || Object.hasOwn(api.functions, target)) return [api.name, target];
  return [target.slice(0, dot), target.slice(dot + 1)];
}

/** Refuses a name in `invalidates` that points at another of these APIs, and is no query of it. */
export function checkInvalidations(apis: readonly Api[]): void {
  for (const api of apis) {
    for (const [name, { invalidates = [] }] of Object.entries(api.functions)) {
      for (const target of invalidates) {
        const [apiName, queryName] = invalidatedBy(api, target);
        // `defineApi` has checked an API's own names.
        if (queryName === target) continue;
        const meant = apis.filter((other) => other.name.toLowerCase() === apiName.toLowerCase());
        const isQuery = (other: Api): boolean =>
          other.name === apiName && other.functions[queryName]?.kind === 'query';
        if (meant[0] && !meant.some(isQuery))
          throw new TypeError(
            `${api.name}.${name}: invalidates "${target}", which is not a query of ${meant[0].name}.`,
          );
      }
    }
  }
}
