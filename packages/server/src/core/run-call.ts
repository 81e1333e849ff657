import { isRpcError, RpcError } from '@farcall/shared';
import { IDEMPOTENCY_HEADER, MAX_DELAY_MS, TIMEOUT_HEADER } from '@farcall/shared/internal';
import { fingerprintText, runOnce } from '../idempotency/run-once.js';
import { parseArguments } from '../values/arguments.js';
import { encodeResult } from '../values/results.js';
import { toProblem } from './failure.js';
import { type Passed, requireHandlers } from './implement.js';
import type { Outcome } from './outcome.js';
import type { Server } from './server.js';
import type { RawArguments, ServerCall } from './server-call.js';
import { after, type Fail, type Then } from './steps.js';
import { openStream } from './stream.js';

/**
 * The one path that a call takes on every transport: context, middleware, decode, parse, handler, parse,
 * encode. `done` is called once, perhaps before this returns, and must not throw.
 */
export function startCall(server: Server, call: ServerCall, done: Then<Outcome>): void {
  const fail: Fail = (error) => void failed(server, call, error).then(done);
  const succeed: Then<Outcome> = (outcome) => {
    if (outcome.kind !== 'stream') call.finish();
    done(outcome);
  };
  try {
    const timeoutMs = timeoutOf(server, call);
    if (timeoutMs > MAX_DELAY_MS) enter(server, call, succeed, fail);
    else enterWithin(timeoutMs, server, call).then(succeed, fail);
  } catch (error) {
    fail(error);
  }
}

/** `startCall` as a promise, which never rejects. */
export const runCall = (server: Server, call: ServerCall): Promise<Outcome> =>
  new Promise((resolve) => startCall(server, call, resolve));

async function failed(server: Server, call: ServerCall, error: unknown): Promise<Outcome> {
  const problem = await toProblem(server, call, error);
  // Middleware may fail after its stream has been opened.
  if (server.openStreams.has(call)) call.abort(new RpcError('Aborted'));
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

function enterWithin(timeoutMs: number, server: Server, call: ServerCall): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const work = new Promise<Outcome>((done, fail) => enter(server, call, done, fail));
    call.work = work;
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

function enter(server: Server, call: ServerCall, done: Then<Outcome>, fail: Fail): void {
  const withContext: Then<unknown> = (context) => {
    call.context = context ?? {};
    passMiddleware(server, call, 0, done, fail);
  };
  after(call.incoming.context(), withContext, fail);
}

function passMiddleware(
  server: Server,
  call: ServerCall,
  index: number,
  done: Then<Outcome>,
  fail: Fail,
): void {
  const middleware = call.endpoint.service.middleware[index];
  if (!middleware) {
    call.readArguments((raw) => serve(server, call, raw, done, fail), fail);
    return;
  }

  let rest: Promise<Outcome> | undefined;
  let outcome: Outcome | undefined;
  const passed = middleware(call, (added) => {
    if (rest) throw new Error('Middleware called next() twice. A call runs once.');
    if (added) call.context = { ...(call.context as object), ...added };
    rest = new Promise((resolve, reject) => {
      const keep: Then<Outcome> = (made) => {
        outcome = made;
        resolve(made);
      };
      passMiddleware(server, call, index + 1, keep, reject);
    });
    // Were the middleware to drop this promise, its rejection would end the process.
    rest.catch(ignore);
    // `Passed` exists only in the types, where it carries the added context.
    return rest as Promise<unknown> as Promise<Passed<never>>;
  });
  const leave = (): void => {
    if (!rest)
      throw new Error('Middleware returned without calling next(). To refuse a call, throw an RpcError.');
    after(outcome ?? rest, done, fail);
  };
  after(passed, leave, fail);
}

function ignore(): void {}

function serve(server: Server, call: ServerCall, raw: RawArguments, done: Then<Outcome>, fail: Fail): void {
  const key = call.endpoint.definition.retrySafe ? call.incoming.header(IDEMPOTENCY_HEADER) : undefined;
  // Decoding reuses `raw.data`, so its text is taken first.
  const request =
    key === undefined ? undefined : { key, text: fingerprintText(raw.data, server.limits), files: raw.files };
  const withArguments: Then<unknown[]> = (args) => {
    if (call.abortReason) throw call.abortReason;
    if (request) {
      const run = async (): Promise<Outcome> => answer(server, call, await handle(call, args));
      runOnce(server, call, request, run).then(done, fail);
    } else {
      after(handle(call, args), (value) => after(answer(server, call, value), done, fail), fail);
    }
  };
  after(parseArguments(call.endpoint, raw, server.limits), withArguments, fail);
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
  return call.endpoint.answers === 'stream' ? openStream(server, call, value) : encodeResult(call, value);
}
