import { type Issue, RpcError } from '@farcall/shared';
import { at, CodecError, isPlainObject } from '@farcall/shared/internal';
import type { Endpoint } from '../core/endpoints.js';
import { type Limits, MAX_ISSUES } from '../core/limits.js';
import type { RawArguments } from '../core/server-call.js';
import { shortened, summarize } from '../zod/issues.js';
import { Invalid } from '../zod/parser.js';
import { checkStructure } from './check-structure.js';
import { type Plan, planOf } from './plan.js';

function invalid(endpoint: Endpoint, issues: Issue[], hint = ''): RpcError {
  return new RpcError('InvalidArguments', {
    message: `${endpoint.label}: argument ${summarize(issues)}${hint}`,
    issues,
  });
}

/** A body that is not an array is the sole argument. `{}` and `null` are none, where none is declared. */
function listOf(data: unknown, declared: number): unknown[] {
  if (Array.isArray(data)) return data;
  const isEmpty = declared === 0 && (data === null || (isPlainObject(data) && !Object.keys(data).length));
  return data === undefined || isEmpty ? [] : [data];
}

/** Turns what came off the wire into the handler's arguments, or throws the 400 that says why not. */
export function parseArguments(
  endpoint: Endpoint,
  raw: RawArguments,
  limits: Limits,
): unknown[] | Promise<unknown[]> {
  const schemas = planOf(endpoint).args;
  const given = listOf(raw.data, schemas.length);
  if (given.length > schemas.length) {
    const hint =
      schemas.length === 1 ? ' To pass one array, put it inside the array of arguments: [[…]].' : '';
    const message = `Too many arguments: it takes ${schemas.length}, and got ${given.length}.${hint}`;
    throw invalid(endpoint, [{ path: [schemas.length], message }]);
  }
  if (!schemas.length) return given;
  checkStructure(given, limits);

  const args = decodeAll(endpoint, given, raw.files);
  let settled = true;
  for (let index = 0; index < schemas.length; index++) {
    const arg = schemas[index]?.parse(args[index]);
    // A later argument's parse may throw, and then nothing else would wait for this one.
    if (arg instanceof Promise) arg.catch(() => {});
    settled &&= !(arg instanceof Promise || arg instanceof Invalid);
    args[index] = arg;
  }
  return settled ? args : Promise.all(args).then((awaited) => requireValid(endpoint, awaited, raw.data));
}

/** In place, since nobody else holds what came off the wire. */
function decodeAll(endpoint: Endpoint, given: unknown[], files: RawArguments['files']): unknown[] {
  const schemas = planOf(endpoint).args;
  try {
    for (let index = 0; index < given.length; index++) {
      given[index] = at(index, (schemas[index] as Plan['args'][number]).decode, given[index], files);
    }
    return given;
  } catch (error) {
    if (!(error instanceof CodecError)) throw error;
    const path = error.path.map((key) => (typeof key === 'string' ? shortened(key) : key));
    throw invalid(endpoint, [{ path, message: error.reason }]);
  }
}

function requireValid(endpoint: Endpoint, args: unknown[], sent: unknown): unknown[] {
  if (!args.some((arg) => arg instanceof Invalid)) return args;
  const issues = args.flatMap((arg, index) =>
    arg instanceof Invalid
      ? arg.issues.map(({ path, message }) => ({ path: [index, ...path], message }))
      : [],
  );
  const isMisshapen =
    sent === undefined || (!Array.isArray(sent) && issues.some(({ path }) => path[0] !== 0));
  const hint =
    '. Send the arguments in order, as a JSON array: in the body of a POST, or as ?args= of a GET.';
  throw invalid(endpoint, issues.slice(0, MAX_ISSUES), isMisshapen ? hint : '');
}
