import type { Api, FunctionDefinition, Schema } from '@farcall/shared';
import { forEachShape, returnsFile, returnsNothing } from '@farcall/shared/internal';
import { ArgumentsReader } from '../values/arguments.js';
import { outgoingParser } from '../values/results.js';
import { type Serializer, serializerFor } from '../values/serializer.js';
import type { Parser } from '../zod/parser.js';
import type { ServiceParts } from './implement.js';
import type { Limits } from './limits.js';

/** One function of a mounted service. What is derived from its schemas is made at its first call. */
export class Endpoint {
  readonly api: Api;
  /** `Todos.getTodos`, for messages. */
  readonly label: string;
  readonly answers: 'value' | 'nothing' | 'file' | 'stream';
  #argumentsReader: ArgumentsReader | undefined;
  #parseResult: Parser | undefined;
  #serialize: Serializer | undefined;
  #takesFiles: boolean | undefined;

  constructor(
    readonly service: ServiceParts,
    readonly name: string,
    readonly definition: FunctionDefinition,
    private readonly limits: Limits,
  ) {
    this.api = service.api;
    this.label = `${service.api.name}.${name}`;
    this.answers = answerKind(definition);
  }

  get argumentsReader(): ArgumentsReader {
    this.#argumentsReader ??= new ArgumentsReader(this.label, this.definition.args, this.limits.depth);
    return this.#argumentsReader;
  }

  /** Parses the result, or one value of a stream. */
  get parseResult(): Parser {
    const what = this.answers === 'stream' ? 'A yielded value' : 'The result';
    this.#parseResult ??= outgoingParser(this.definition.result, what);
    return this.#parseResult;
  }

  get serialize(): Serializer {
    this.#serialize ??= serializerFor(this.definition.result);
    return this.#serialize;
  }

  get takesFiles(): boolean {
    this.#takesFiles ??= this.definition.args.some(holdsFile);
    return this.#takesFiles;
  }
}

function holdsFile(schema: Schema): boolean {
  let found = false;
  forEachShape(schema, 'input', '', (shape) => {
    found ||= shape.kind === 'file';
  });
  return found;
}

function answerKind(definition: FunctionDefinition): Endpoint['answers'] {
  if (definition.kind === 'stream') return 'stream';
  if (returnsFile(definition)) return 'file';
  return returnsNothing(definition) ? 'nothing' : 'value';
}

function faultOf({ definition, answers }: Endpoint): string | undefined {
  const { errors, cache, retrySafe } = definition;
  for (const [code, { status }] of Object.entries(errors)) {
    if (!Number.isInteger(status) || status < 400 || status > 599)
      return `error ${code} needs a status from 400 to 599`;
    if (['Network', 'Aborted', 'BadResponse'].includes(code))
      return `the error code ${code} is the client's own`;
  }
  if (cache && !(Number.isInteger(cache.maxAgeSeconds) && cache.maxAgeSeconds >= 0)) {
    return 'cache.maxAgeSeconds must be a whole number, 0 or more';
  }
  if (retrySafe && answers === 'file')
    return 'a file cannot be remembered, so it cannot be the result of retrySafe';
}

export function endpointsOf(service: ServiceParts, limits: Limits): Endpoint[] {
  const { api } = service ?? {};
  if (!api || !service.middleware)
    throw new TypeError('Each of `services` must come from implement(api).handlers(…).');
  return Object.entries(api.functions).map(([name, definition]) => {
    const endpoint = new Endpoint(service, name, definition, limits);
    const fault = faultOf(endpoint);
    if (fault) throw new TypeError(`${endpoint.label}: ${fault}.`);
    return endpoint;
  });
}
