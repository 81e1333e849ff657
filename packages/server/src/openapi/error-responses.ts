import { codeInWords, STATUS_OF } from '@farcall/shared/internal';
import type { FunctionModel, RestModel } from '../model/model.js';
import { mayBeAbsent } from '../model/read-model.js';
import type { Described } from './inputs.js';
import type { JsonSchema } from './json-schema.js';

const LIMIT: JsonSchema = { type: ['number', 'string'] };

const ISSUE: JsonSchema = {
  type: 'object',
  required: ['path', 'message'],
  properties: {
    path: {
      description: "Starts with the argument's index.",
      type: 'array',
      items: { type: ['string', 'integer'] },
    },
    message: { type: 'string' },
    code: {
      description: "zod's code, such as `too_small`. The fields after it are its limits.",
      type: 'string',
    },
    minimum: LIMIT,
    maximum: LIMIT,
    origin: { type: 'string' },
    inclusive: { type: 'boolean' },
    exact: { type: 'boolean' },
    divisor: LIMIT,
    expected: { type: 'string' },
    format: { type: 'string' },
    prefix: { type: 'string' },
    suffix: { type: 'string' },
    includes: { type: 'string' },
    values: { type: 'array', items: { type: ['string', 'number', 'boolean', 'null'] } },
  },
};

function problemSchema(
  code: string,
  status: number,
  data?: { schema: JsonSchema; required: boolean },
): JsonSchema {
  return {
    type: 'object',
    required: ['title', 'status', 'code', 'requestId', ...(data?.required ? ['data'] : [])],
    properties: {
      title: { type: 'string' },
      status: { type: 'integer', const: status },
      code: { type: 'string', const: code },
      detail: { type: 'string' },
      requestId: { type: 'string' },
      data: data?.schema,
      issues: code === 'InvalidArguments' ? { type: 'array', items: ISSUE } : undefined,
    },
  };
}

function canHappen(code: string, { kind, retrySafe }: FunctionModel): boolean {
  if (code === 'OutcomeUnknown' || code === 'IdempotencyKeyReused') return retrySafe === true;
  return code === 'EventsMissed' ? kind === 'stream' : code !== 'MethodNotAllowed';
}

interface Failure {
  readonly code: string;
  readonly status: number;
  readonly description: string;
  readonly isDeclared: boolean;
  /** Writing it adds components, so it waits until a response needs it. */
  problem(): JsonSchema;
}

interface ErrorStyle {
  /** The API's own body, in the place of a problem document. */
  readonly own?: RestModel['errors'];
  /** The built-in codes whose status is listed. The others are under `default`. Default: all. */
  readonly expected?: readonly string[];
}

function failuresOf({ model, types, writer }: Described, { own }: ErrorStyle): Failure[] {
  // The API's own body may not have the code.
  const label = (code: string): string => (own ? '' : `${code}: `);
  const declared = Object.entries(model.errors).map(([code, { status, description, data }]) => ({
    code,
    status,
    description: label(code) + (description ?? `${codeInWords(code)}.`),
    isDeclared: true,
    problem: () =>
      problemSchema(
        code,
        status,
        data && { schema: writer.write(data), required: !mayBeAbsent(data, types) },
      ),
  }));
  const builtIn = Object.entries(STATUS_OF)
    .filter(([code]) => canHappen(code, model))
    .map(([code, status]) => ({
      code,
      status: own && code === 'InvalidArguments' ? own.invalidStatus : status,
      description: own ? `${codeInWords(code)}.` : code,
      isDeclared: false,
      problem: () => writer.component(`Farcall.${code}`, () => problemSchema(code, status)),
    }));
  return [...declared, ...builtIn];
}

/** A response for each status that the function can fail with: its declared errors, and the built-in ones. */
export function errorResponses(described: Described, style: ErrorStyle = {}): Record<string, object> {
  const { own, expected } = style;
  const isListed = ({ code, isDeclared }: Failure): boolean =>
    !expected || isDeclared || expected.includes(code);
  const failures = failuresOf(described, style).filter(({ code }) => !expected || code !== 'UnknownFunction');

  function contentOf(some: Failure[]): object {
    if (own) return { 'application/json': { schema: described.writer.write(own.type) } };
    const anyOf = some.map((failure) => failure.problem());
    return { 'application/problem+json': { schema: anyOf.length === 1 ? anyOf[0] : { anyOf } } };
  }

  const responses: Record<string, object> = {};
  for (const status of new Set(failures.filter(isListed).map((failure) => failure.status))) {
    const alike = failures.filter((failure) => failure.status === status);
    const descriptions = alike.filter(isListed).map(({ description }) => description);
    responses[status] = { description: descriptions.join('\n\n'), content: contentOf(alike) };
  }
  const others = failures.filter(({ status }) => !(status in responses));
  if (others.length) responses.default = { description: 'Any other failure.', content: contentOf(others) };
  return responses;
}
