import { isRpcError, RpcError } from '@farcall/shared';
import { codeInWords, encoderFor, type Problem, STATUS_OF, wasReceived } from '@farcall/shared/internal';
import { outgoingParser } from '../values/results.js';
import type { Logger } from './call.js';
import { consoleLogger } from './server.js';
import type { ServerCall } from './server-call.js';

/** The problem for an error of our own making, which has no data to parse. */
export function plainProblem(error: RpcError, requestId: string): Problem {
  const { code, status, message, issues } = error;
  const title = codeInWords(code);
  return { title, status, code, detail: message === title ? undefined : message, issues, requestId };
}

/** Never throws, though pino does on a frozen error, and the console on one whose getter throws. */
export function logError(log: Logger, details: { err: unknown; requestId?: string }, message: string): void {
  try {
    log.error(details, message);
  } catch {
    try {
      consoleLogger.error(details, message);
    } catch (fault) {
      consoleLogger.error({ ...details, err: `The error could not be read: ${fault}` }, message);
    }
  }
}

const replayedProblems = new WeakMap<object, Problem>();

/** An error for middleware to see, which reaches the caller as the very problem that an earlier call ended in. */
export function replayedError(problem: Problem): RpcError {
  const error = new RpcError(problem.code, { status: problem.status, message: problem.detail });
  replayedProblems.set(error, problem);
  return error;
}

/** The problem for an error that was meant for this call's caller. Any other error gives `undefined`. */
export async function intendedProblem(call: ServerCall, error: unknown): Promise<Problem | undefined> {
  if (!isRpcError(error) || wasReceived(error)) return undefined;
  const { errors } = call.endpoint.definition;
  const declared = Object.hasOwn(errors, error.code) ? errors[error.code] : undefined;
  const builtIn = Object.hasOwn(STATUS_OF, error.code);
  if (!declared && !builtIn) return undefined;

  const problem = plainProblem(error, call.requestId);
  problem.status = declared?.status ?? STATUS_OF[error.code as keyof typeof STATUS_OF];
  // Middleware may throw a built-in code that this function happens to declare with data.
  if (declared?.data && !(builtIn && error.data === undefined)) {
    const data = await outgoingParser(declared.data, `The data of ${error.code}`)(error.data);
    if (data !== undefined) problem.data = encoderFor(declared.data, 'output')(data, {});
  }
  return problem;
}

/** Whether `error` is only the handler's way of stopping after its signal was aborted. */
function followsAbort(call: ServerCall, error: unknown): boolean {
  const reason = call.lifetime.abortReason;
  if (reason === undefined) return false;
  try {
    const { name, cause } = (error ?? {}) as Partial<Error>;
    return error === reason || cause === reason || name === 'AbortError';
  } catch {
    // One of its getters has thrown.
    return false;
  }
}

/** Decides what the caller is told of an error. Nothing of an unexpected one goes on the wire. */
export async function toProblem(call: ServerCall, error: unknown): Promise<Problem> {
  const replayed = isRpcError(error) && replayedProblems.get(error);
  if (replayed) return replayed;
  const { requestId, endpoint, server } = call;
  if (followsAbort(call, error)) {
    const reason = call.lifetime.abortReason as RpcError;
    // 499 is what access logs know as "the client closed the request". Nobody is left to read it.
    return { ...plainProblem(reason, requestId), status: reason.status || 499 };
  }

  const log = (err: unknown, what: string): void =>
    logError(call.log, { err, requestId }, `${endpoint.label} ${what}`);
  let unexpected = error;
  try {
    const problem = await intendedProblem(call, error);
    if (problem && problem.status >= 500 && (problem.code === 'Internal' || (error as Error).cause))
      log(error, 'failed');
    if (problem) return problem;
  } catch (fault) {
    unexpected = fault;
  }

  try {
    const problem = await intendedProblem(call, await server.options.onError?.(unexpected, call));
    if (!problem || problem.status >= 500) log(unexpected, 'failed');
    if (problem) return problem;
  } catch (fault) {
    log(unexpected, 'failed');
    log(fault, 'failed, and so did onError');
  }
  return plainProblem(new RpcError('Internal'), requestId);
}
