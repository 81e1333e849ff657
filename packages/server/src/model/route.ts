import type { Api, FunctionDefinition, FunctionKind } from '@farcall/shared';
import { returnsNothing } from '@farcall/shared/internal';

/** Where and how a function is called over HTTP. The server, OpenAPI, the docs page and `check` all read it. */
export interface Route {
  /** That of a REST route may have segments such as `:id`. */
  readonly path: string;
  readonly methods: readonly string[];
  /** The status of a success. */
  readonly status: number;
}

const METHODS: Record<FunctionKind, readonly string[]> = {
  query: ['GET', 'HEAD', 'POST'],
  stream: ['GET', 'POST'],
  mutation: ['POST'],
};

const usualStatus = (definition: FunctionDefinition): number =>
  definition.kind !== 'stream' && returnsNothing(definition) ? 204 : 200;

export const routeOf = (api: Api, name: string, definition: FunctionDefinition): Route => ({
  path: api.route(api.name, name),
  methods: METHODS[definition.kind],
  status: usualStatus(definition),
});

export function restRouteOf(definition: FunctionDefinition): Route | undefined {
  const { rest, kind } = definition;
  if (!rest) return undefined;
  const methods = rest.method === 'GET' && kind === 'query' ? ['GET', 'HEAD'] : [rest.method];
  return { path: rest.path, methods, status: rest.status ?? usualStatus(definition) };
}

/** The methods to name to a person. HEAD goes without saying. */
export const usualMethods = (methods: readonly string[]): string[] =>
  methods.filter((method) => method !== 'HEAD');
