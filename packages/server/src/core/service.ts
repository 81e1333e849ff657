import type { Api } from '@farcall/shared';
import type { Eventually, HandlerRecord } from './handlers.js';
import type { Middleware } from './middleware.js';

declare const needs: unique symbol;
declare const names: unique symbol;

/** An API with its handlers and middleware, ready to be served. `Needs` is the context that the host supplies. */
export interface Service<Needs = never> {
  readonly api: Api;
  readonly [needs]?: (context: Needs) => void;
}

/** The handlers of some functions of an API, with their middleware. `combine` makes a service of parts. */
export interface Part<Handled = unknown, All = unknown, Needs = never> {
  readonly [names]: { handled: Handled; all: All };
  readonly [needs]?: (context: Needs) => void;
}

/** What serves one function. */
export interface Implementation {
  readonly middleware: readonly Middleware[];
  readonly handlers: HandlerRecord | ((context: unknown) => Eventually<HandlerRecord>);
}

/** What a `Service` or a `Part` is at run time. */
export interface Implemented {
  readonly api: Api;
  readonly isPart: boolean;
  readonly functions: ReadonlyMap<string, Implementation>;
}

export const isImplemented = (value: unknown): value is Implemented =>
  (value as Partial<Implemented> | null | undefined)?.functions?.get !== undefined;

type NeedsOf<Each extends readonly Omit<Service, 'api'>[]> = [Each[number]] extends [
  Omit<Service<infer Needs>, 'api'>,
]
  ? Needs
  : never;

type Unhandled<Parts extends readonly Part[]> = Exclude<
  Parts[number][typeof names]['all'],
  Parts[number][typeof names]['handled']
>;

/** It is the type of `this`, since an error about the argument would first spell out every part. */
type Complete<Parts extends readonly Part[]> = [Unhandled<Parts>] extends [never]
  ? unknown
  : `No part has a handler for ${Unhandled<Parts> & string}`;

/**
 * Makes one service of the parts of an API. Each function must be in exactly one part, and runs the middleware of
 * that part alone.
 *
 * @example
 * const open = implement(projectsApi);
 * combine([open.part({ listPublic }), open.use(signedIn).part({ mine, create })]);
 */
export function combine<const Parts extends readonly Part[]>(
  this: NoInfer<Complete<Parts>>,
  parts: Parts,
): Service<NeedsOf<Parts>> {
  const given: readonly unknown[] = Array.isArray(parts) ? parts : [];
  if (!given.length || !given.every(isImplemented))
    throw new TypeError('combine takes an array of parts: combine([implement(api).part({ … }), …]).');
  const { api } = given[0] as Implemented;
  const functions = new Map<string, Implementation>();
  for (const part of given) {
    if (part.api !== api)
      throw new TypeError(
        `combine got parts of two APIs, ${api.name} and ${part.api.name}. Combine each on its own.`,
      );
    for (const [name, implementation] of part.functions) {
      if (functions.has(name)) throw new TypeError(`${api.name}.${name} is in two parts. Keep it in one.`);
      functions.set(name, implementation);
    }
  }
  const missing = Object.keys(api.functions).filter((name) => !functions.has(name));
  if (missing.length) throw new TypeError(`No part of ${api.name} has a handler for ${missing.join(', ')}.`);
  const service: Implemented = { api, isPart: false, functions };
  return service;
}

/** The `context` option of an adapter. It is required when a service needs something of the host. */
export type ContextOption<Services extends readonly Service[], From extends unknown[]> =
  Record<never, never> extends NeedsOf<Services>
    ? {
        /** Supplies `call.context`. Runs once for each call, before middleware. */
        context?: (...from: From) => Eventually<NeedsOf<Services>>;
      }
    : {
        /** Supplies `call.context`. Runs once for each call, before middleware. */
        context: (...from: From) => Eventually<NeedsOf<Services>>;
      };
