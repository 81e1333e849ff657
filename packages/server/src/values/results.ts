import type { Schema } from '@farcall/shared';
import { summarize } from '../zod/issues.js';
import { Invalid, type Parser, parserFor } from '../zod/parser.js';

/**
 * The parser of values that the server is about to send. A failure is the server's own fault, so it throws an
 * error that starts with `what`.
 */
export function outgoingParser(schema: Schema, what: string): Parser {
  const parse = parserFor(schema);
  const requireValid = (parsed: unknown): unknown => {
    if (!(parsed instanceof Invalid)) return parsed;
    const { issues } = parsed;
    throw new Error(`${what} breaks its schema${issues[0]?.path.length ? ' at' : ':'} ${summarize(issues)}`);
  };
  return (value) => {
    const parsed = parse(value);
    return parsed instanceof Promise ? parsed.then(requireValid) : requireValid(parsed);
  };
}
