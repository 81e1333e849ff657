import type { Schema } from '@farcall/shared';
import { encode } from '@farcall/shared/internal';
import type { Outcome } from '../core/outcome.js';
import type { ServerCall } from '../core/server-call.js';
import { summarize } from '../zod/issues.js';
import { Invalid, parserFor } from '../zod/parser.js';
import { planOf } from './plan.js';

function requireValid(parsed: unknown, what: string): unknown {
  if (!(parsed instanceof Invalid)) return parsed;
  const { issues } = parsed;
  throw new Error(`${what} breaks its schema${issues[0]?.path.length ? ' at' : ':'} ${summarize(issues)}`);
}

/** Parses a value that the server is about to send. A failure is the server's own fault. */
export function parseOutgoing(schema: Schema, value: unknown, what: string): unknown {
  const parsed = parserFor(schema)(value);
  return parsed instanceof Promise
    ? parsed.then((awaited) => requireValid(awaited, what))
    : requireValid(parsed, what);
}

export function encodeResult(call: ServerCall, value: unknown): Outcome | Promise<Outcome> {
  if (call.endpoint.answers === 'nothing') return { kind: 'json', json: undefined };
  const parsed = planOf(call.endpoint).parseResult(value);
  return parsed instanceof Promise
    ? parsed.then((awaited) => encodeParsed(call, awaited))
    : encodeParsed(call, parsed);
}

function encodeParsed(call: ServerCall, parsed: unknown): Outcome {
  const value = requireValid(parsed, 'The result');
  const { answers, definition } = call.endpoint;
  if (answers === 'file') return { kind: 'file', file: value as File };
  const { format } = call;
  const bytes = format?.encode(encode(definition.result, 'output', value, { binary: true }));
  return format && bytes
    ? { kind: 'binary', bytes, contentType: format.contentType }
    : { kind: 'json', json: planOf(call.endpoint).serialize(value) };
}
