import type { Api } from '@farcall/shared';
import type { AnyDefinition, Input, Outputs } from '@farcall/shared/internal';
import type { Call } from './call.js';
import type { StreamEvent } from './stream-event.js';

declare const adds: unique symbol;
declare const needs: unique symbol;

/** What `next` resolves to. Middleware returns it as it is; its type carries the context that was added. */
export interface Passed<Added> {
  readonly [adds]: Added;
}

/** Runs the rest of the call, with `added` merged into its context. Rejects with whatever that throws. */
export type Next = <Added extends object = object>(added?: Added) => Promise<Passed<Added>>;

/**
 * Wraps every call of a service. It starts before the arguments are read.
 *
 * @example
 * const signedIn: Middleware<{ token?: string }, { user: User }> = async (call, next) =>
 *   next({ user: await userFor(call.context.token) });
 */
export type Middleware<Context = unknown, Added extends object = object> = (
  call: Call<Context>,
  next: Next,
) => Promise<Passed<Added>>;

type Eventually<Value> = Value | PromiseLike<Value>;

type Yielded<Value> = AsyncIterable<Value | StreamEvent<Value>>;

/** What a handler of each kind of function returns. */
type Returned<Value> = {
  query: Eventually<Value>;
  mutation: Eventually<Value>;
  stream: Eventually<Yielded<Value>>;
};

/** The handler of one function: its parsed arguments, then the call. */
export type Handler<Definition, Context> = Definition extends AnyDefinition
  ? (
      ...args: [...Outputs<Definition['args']>, call: Call<Context, Definition['errors']>]
    ) => Returned<Input<Definition['result']>>[Definition['kind']]
  : never;

/**
 * One handler for each function of an API.
 *
 * @example
 * const handlers: Handlers<typeof todosApi, { user: User }> = { … };
 */
export type Handlers<Contract extends Api<unknown>, Context = unknown> = {
  [Name in keyof Contract['functions']]: Handler<Contract['functions'][Name], Context>;
};

/** An API with its handlers and middleware, ready to be served. `Needs` is the context that the host supplies. */
export interface Service<Needs = never> {
  readonly api: Api;
  readonly [needs]?: (context: Needs) => void;
}

type Merged<Context, Added> = keyof Added & keyof Context extends never
  ? Context & Added
  : Omit<Context, keyof Added> & Added;

/** Each step returns a new builder, so a builder can be shared and branched. */
export interface ServiceBuilder<Contract extends Api<unknown>, Needs, Context> {
  /** Declares the context that the host must supply. */
  context<Supplied extends object>(): ServiceBuilder<Contract, Needs & Supplied, Context & Supplied>;
  /** Adds middleware. The first one added runs outermost. */
  use<Added extends object = object>(
    middleware: Middleware<Context, Added>,
  ): ServiceBuilder<Contract, Needs, Merged<Context, Added>>;
  handlers(handlers: Handlers<Contract, Context>): Service<Needs>;
  /** Builds the handlers anew for each call, from its context. */
  handlersFrom(build: (context: Context) => Eventually<Handlers<Contract, Context>>): Service<Needs>;
}

export type HandlerRecord = Record<string, ((...args: unknown[]) => unknown) | undefined>;

/** What a `Service` is at run time. */
export interface ServiceParts extends Service {
  readonly middleware: readonly Middleware[];
  readonly handlers: HandlerRecord | ((context: unknown) => Eventually<HandlerRecord>);
}

export function requireHandlers(api: Api, handlers: HandlerRecord, names = Object.keys(api.functions)): void {
  const inherited = Object.prototype as unknown as HandlerRecord;
  const missing = names.filter(
    (name) => typeof handlers?.[name] !== 'function' || handlers[name] === inherited[name],
  );
  if (missing.length) throw new TypeError(`${api.name} has no handler for ${missing.join(', ')}.`);
}

function builder(api: Api, middleware: readonly Middleware[]): object {
  return {
    context: () => builder(api, middleware),
    use: (added: Middleware) => builder(api, [...middleware, added]),
    handlers(handlers: HandlerRecord): ServiceParts {
      requireHandlers(api, handlers);
      return { api, middleware, handlers };
    },
    handlersFrom: (handlers: ServiceParts['handlers']): ServiceParts => ({ api, middleware, handlers }),
  };
}

/**
 * Starts a service for an API.
 *
 * @example
 * const counter = implement(counterApi).handlers({ count: () => total, increment: (by) => (total += by) });
 */
export function implement<Contract extends Api<unknown>>(
  api: Contract,
): ServiceBuilder<Contract, unknown, unknown> {
  // The builder's types change with each step while its run-time form does not.
  return builder(api as Api, []) as ServiceBuilder<Contract, unknown, unknown>;
}

type NeedsOf<Services extends readonly Service[]> = [Services[number]] extends [Service<infer Needs>]
  ? Needs
  : never;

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
