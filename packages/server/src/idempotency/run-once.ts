import { RpcError } from '@farcall/shared';
import {
  base64,
  IDEMPOTENCY_HEADER,
  isPlainObject,
  type Problem,
  REPLAYED_HEADER,
  sleep,
} from '@farcall/shared/internal';
import type { Call } from '../core/call.js';
import { logError, settle, toProblem } from '../core/failure.js';
import type { Outcome } from '../core/outcome.js';
import type { HandlerGuard, Server } from '../core/server.js';
import type { ServerCall } from '../core/server-call.js';
import type { RawArguments } from '../values/arguments.js';
import { checkStructure } from '../values/check-structure.js';
import { memoryIdempotencyStore } from './memory-store.js';
import type { Claim, IdempotencyOptions } from './store.js';

export function idempotencyGuards({
  store = memoryIdempotencyStore(),
  caller = credentialsOf,
}: IdempotencyOptions = {}) {
  return (server: Server, call: ServerCall, { data, files }: RawArguments): HandlerGuard | undefined => {
    const key = call.endpoint.definition.retrySafe ? call.incoming.header(IDEMPOTENCY_HEADER) : undefined;
    if (key === undefined) return undefined;
    const text = fingerprintText(data, server.limits.depth);
    return (run) => runOnce(server, call, { key, text, files, store, caller }, run);
  };
}

interface Keyed extends Required<IdempotencyOptions> {
  key: string;
  /** From `fingerprintText`. */
  text: string;
  files: ReadonlyMap<string, File> | undefined;
}

/** A stored outcome. Stores keep it as text, and it must stay readable by later releases. */
interface Remembered {
  v: 1;
  headers: [string, string][];
  json?: string;
  problem?: Problem;
}

const MAX_KEY_LENGTH = 255;
const HASHED_SLICE = 1024 * 1024;

/** The arguments as text that does not depend on the order of keys, or on the format they came in. */
function fingerprintText(data: unknown, maxDepth: number): string {
  checkStructure(data, maxDepth);
  const list = data === undefined ? [] : [data].flat();
  return JSON.stringify(list, function (this: Record<string, unknown>, key, value: unknown) {
    if (this[key] instanceof Uint8Array) return base64.write(this[key]);
    return isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  });
}

async function sha256(data: string | ArrayBuffer): Promise<string> {
  const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : data;
  return base64.write(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

const credentialsOf = ({ headers }: Call): string =>
  JSON.stringify([headers.get('authorization'), headers.get('cookie')]);

/** Two hashes, of the caller and of what it asked for, so that a store holds neither. */
async function fingerprintOf(call: ServerCall, { text, files, caller: callerOf }: Keyed): Promise<string> {
  const caller = await callerOf(call);
  if (typeof caller !== 'string') throw new TypeError('idempotency.caller must return a string.');
  const asked = [call.endpoint.label, text];
  for (const file of files?.values() ?? []) {
    asked.push(file.name, file.type);
    // Web Crypto cannot hash a stream, and a file may be larger than we would hold.
    for (let start = 0; start < file.size; start += HASHED_SLICE) {
      asked.push(await sha256(await file.slice(start, start + HASHED_SLICE).arrayBuffer()));
    }
  }
  return (await Promise.all([sha256(caller), sha256(JSON.stringify(asked))])).join(' ');
}

/** Runs a `retrySafe` call unless its key has been used. A repeat gets the first outcome, waiting if need be. */
async function runOnce(
  server: Server,
  call: ServerCall,
  keyed: Keyed,
  run: () => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  if (!keyed.key || keyed.key.length > MAX_KEY_LENGTH) {
    throw new RpcError('BadRequest', {
      message: `An Idempotency-Key has 1 to ${MAX_KEY_LENGTH} characters.`,
    });
  }
  // From before the claim, or a disconnect during it would become the outcome that is remembered.
  call.outliveCaller();
  const fingerprint = await fingerprintOf(call, keyed);
  for (let pauseMs = 5; ; pauseMs = Math.min(pauseMs * 2, 250)) {
    const claim = await keyed.store.claim(keyed.key, fingerprint).catch((cause: unknown) => {
      throw new RpcError('Unavailable', {
        message: 'The call was not run: it could not be recorded.',
        cause,
      });
    });
    if (claim.state === 'claimed') return runAndRemember(server, call, claim, run);
    if (claim.fingerprint !== fingerprint) {
      const sameCaller = claim.fingerprint.split(' ')[0] === fingerprint.split(' ')[0];
      const how = sameCaller ? 'with other arguments or another function' : 'with other credentials';
      throw new RpcError('IdempotencyKeyReused', { message: `This Idempotency-Key was first used ${how}.` });
    }
    if (claim.state === 'done') return replay(call, JSON.parse(claim.outcome));
    if (claim.state === 'lost')
      throw outcomeUnknown('The server that ran this call stopped before it had an outcome.');
    await sleep(pauseMs, call.signal);
    call.throwIfCallerIsGone();
  }
}

const outcomeUnknown = (why: string): RpcError =>
  new RpcError('OutcomeUnknown', { message: `${why} It may or may not have taken effect.` });

async function runAndRemember(
  server: Server,
  call: ServerCall,
  claim: Extract<Claim, { state: 'claimed' }>,
  run: () => Outcome | Promise<Outcome>,
): Promise<Outcome> {
  // A repeat may come in any format, and every client reads JSON.
  call.answerInJson();
  const byMiddleware = new Set([...(call.answerHeaders ?? [])].map(String));
  const remember = async (ending: Pick<Remembered, 'json' | 'problem'>): Promise<void> => {
    // Middleware runs again before a replay, and sets its own headers then.
    const headers = [...(call.answerHeaders ?? [])].filter((header) => !byMiddleware.has(String(header)));
    // The work is done, so its caller is told even if a repeat could not be.
    await claim
      .finish(JSON.stringify({ v: 1, headers, ...ending } satisfies Remembered))
      .catch((err: unknown) => {
        logError(
          call.log,
          { err, requestId: call.requestId },
          `${call.endpoint.label} ran, but its outcome was not stored`,
        );
      });
  };

  try {
    const outcome = (await run()) as Extract<Outcome, { kind: 'json' }>;
    await remember({ json: outcome.json });
    return outcome;
  } catch (error) {
    const problem = await toProblem(server, call, error);
    settle(call, error, problem);
    await remember({ problem });
    throw error;
  }
}

function replay(call: ServerCall, { v, headers, json, problem }: Remembered): Outcome {
  if (v !== 1) throw outcomeUnknown('A newer server recorded this call in a form that this one cannot read.');
  for (const [name, value] of headers)
    call.responseHeaders[name === 'set-cookie' ? 'append' : 'set'](name, value);
  call.responseHeaders.set(REPLAYED_HEADER, 'true');
  if (!problem) return { kind: 'json', json };
  const error = new RpcError(problem.code, { status: problem.status, message: problem.detail });
  settle(call, error, problem);
  throw error;
}
