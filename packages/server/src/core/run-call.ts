import { isRpcError, RpcError } from '@farcall/shared';
import { MAX_DELAY_MS, TIMEOUT_HEADER } from '@farcall/shared/internal';
import { encodeResult } from './encode-result.js';
import { toProblem } from './failure.js';
import { type Middleware, type Passed, requireHandlers } from './implement.js';
import type { Outcome } from './outcome.js';
import type { Server } from './server.js';
import type { ServerCall } from './server-call.js';
import { openStream } from './stream.js';

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/**
 * The one path that a call takes on every transport: context, middleware, decode, parse, handler, parse,
 * encode. It never rejects. Steps are awaited only when they are async, since each wait costs a turn.
 */
export function runCall(server: Server, call: ServerCall): Promise<Outcome> {
  const fail = (error: unknown): Promise<Outcome> => failed(server, call, error);
  try {
    const timeoutMs = timeoutOf(server, call);
    const work = timeoutMs > MAX_DELAY_MS ? start(server, call) : startWithin(timeoutMs, server, call);
    return work.then((outcome) => {
      if (outcome.kind !== 'stream') call.finish();
      return outcome;
    }, fail);
  } catch (error) {
    return fail(error);
  }
}

async function failed(server: Server, call: ServerCall, error: unknown): Promise<Outcome> {
  const problem = await toProblem(server, call, error);
  // Middleware may fail after its stream has been opened.
  if (server.streamClosed(call)) call.abort(new RpcError('Aborted'));
  call.finish();
  return { kind: 'failure', problem };
}

function timeoutOf(server: Server, call: ServerCall): number {
  if (call.endpoint.answers === 'stream') return Number.POSITIVE_INFINITY;
  const asked = call.incoming.header(TIMEOUT_HEADER);
  if (asked === undefined) return server.limits.timeoutMs;
  if (!/^\d+$/.test(asked)) {
    throw new RpcError('BadRequest', {
      message: 'The Farcall-Timeout header must be a whole number of milliseconds.',
    });
  }
  return Math.min(Number(asked), server.limits.timeoutMs);
}

function startWithin(timeoutMs: number, server: Server, call: ServerCall): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const work = start(server, call);
    call.mayOverrun(work);
    const timer = setTimeout(() => {
      const timeout = new RpcError('Timeout', {
        message: `${call.endpoint.label} took more than ${timeoutMs} ms.`,
      });
      call.abort(timeout);
      reject(timeout);
      // Nobody is waiting for it any more, but a fault that comes late must still reach the log.
      work.catch((error: unknown) => toProblem(server, call, error));
    }, timeoutMs);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function start(server: Server, call: ServerCall): Promise<Outcome> {
  const context = call.incoming.context();
  return isThenable(context)
    ? Promise.resolve(context).then((awaited) => enter(server, call, awaited))
    : enter(server, call, context);
}

function enter(server: Server, call: ServerCall, context: unknown): Promise<Outcome> {
  call.setContext(context ?? {});
  return passMiddleware(server, call, 0);
}

function passMiddleware(server: Server, call: ServerCall, index: number): Promise<Outcome> {
  const middleware = call.endpoint.service.middleware[index];
  return middleware ? runMiddleware(middleware, server, call, index) : serve(server, call);
}

async function runMiddleware(
  middleware: Middleware,
  server: Server,
  call: ServerCall,
  index: number,
): Promise<Outcome> {
  let rest: Promise<Outcome> | undefined;
  await middleware(call, (added) => {
    if (rest) throw new Error('Middleware called next() twice. A call runs once.');
    if (added) call.setContext({ ...(call.context as object), ...added });
    rest = passMiddleware(server, call, index + 1);
    // Were the middleware to drop this promise, its rejection would end the process.
    rest.catch(ignore);
    // `Passed` exists only in the types, where it carries the added context.
    return rest as Promise<unknown> as Promise<Passed<never>>;
  });
  if (!rest)
    throw new Error('Middleware returned without calling next(). To refuse a call, throw an RpcError.');
  return await rest;
}

function ignore(): void {}

async function serve(server: Server, call: ServerCall): Promise<Outcome> {
  let raw = call.readArguments();
  if (raw instanceof Promise) raw = await raw;
  const guard = server.parts.guardFor(server, call, raw);
  const reading = call.endpoint.argumentsReader.read(raw);
  const args = reading instanceof Promise ? await reading : reading;
  if (call.abortReason) throw call.abortReason;
  if (guard) return guard(async () => answer(server, call, await handle(call, args)));
  const value = handle(call, args);
  return answer(server, call, isThenable(value) ? await value : value);
}

function handle(call: ServerCall, args: unknown[]): unknown {
  const { service, name, api } = call.endpoint;
  if (typeof service.handlers !== 'function') return service.handlers[name]?.(...args, call);
  return Promise.resolve(service.handlers(call.context)).then((handlers) => {
    requireHandlers(api, handlers, [name]);
    return handlers[name]?.(...args, call);
  });
}

function answer(server: Server, call: ServerCall, value: unknown): Outcome | Promise<Outcome> {
  // `return call.error(…)` must not pass for a success, as it would where there is no result to check.
  if (value instanceof Error && isRpcError(value)) throw value;
  if (call.endpoint.answers === 'stream') return openStream(server, call, value);
  return encodeResult(call.endpoint, value, call.format);
}
