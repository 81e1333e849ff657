import type { Api, FunctionDefinition } from '@farcall/shared';
import { forEachShape, returnsFile, returnsNothing } from '@farcall/shared/internal';
import type { Plan } from '../values/plan.js';
import type { ServiceParts } from './implement.js';

/** One function of a mounted service, with what every call of it would otherwise work out again. */
export interface Endpoint {
  readonly service: ServiceParts;
  readonly api: Api;
  readonly name: string;
  /** `Todos.getTodos`, for messages. */
  readonly label: string;
  readonly definition: FunctionDefinition;
  readonly answers: 'value' | 'nothing' | 'file' | 'stream';
  plan?: Plan;
}

export function takesFiles(definition: FunctionDefinition): boolean {
  let found = false;
  for (const schema of definition.args) {
    forEachShape(schema, 'input', '', (shape) => {
      found ||= shape.kind === 'file';
    });
  }
  return found;
}

function answerKind(definition: FunctionDefinition): Endpoint['answers'] {
  if (definition.kind === 'stream') return 'stream';
  return returnsFile(definition) ? 'file' : returnsNothing(definition) ? 'nothing' : 'value';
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

export function endpointsOf(service: ServiceParts): Endpoint[] {
  const { api } = service ?? {};
  if (!api || !service.middleware)
    throw new TypeError('Each of `services` must come from implement(api).handlers(…).');
  return Object.entries(api.functions).map(([name, definition]) => {
    const endpoint = {
      service,
      api,
      name,
      definition,
      label: `${api.name}.${name}`,
      answers: answerKind(definition),
    };
    const fault = faultOf(endpoint);
    if (fault) throw new TypeError(`${endpoint.label}: ${fault}.`);
    return endpoint;
  });
}
