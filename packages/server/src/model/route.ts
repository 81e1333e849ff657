import type { Api, FunctionDefinition, FunctionKind } from '@farcall/shared';
import { returnsNothing } from '@farcall/shared/internal';

/** Where and how a function is called over HTTP. The server, OpenAPI, the docs page and `check` all read it. */
export interface Route {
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

export const routeOf = (api: Api, name: string, definition: FunctionDefinition): Route => ({
  path: api.route(api.name, name),
  methods: METHODS[definition.kind],
  status: definition.kind !== 'stream' && returnsNothing(definition) ? 204 : 200,
});

/** The methods to name to a person. HEAD goes without saying. */
export const usualMethods = (methods: readonly string[]): string[] =>
  methods.filter((method) => method !== 'HEAD');
