import type { FunctionDefinition } from '@farcall/shared';
import type { FunctionModel, NamedTypes, Type } from '../model/model.js';
import { contains, optionsOf, requiredCount, resolve, whenPresent } from '../model/read-model.js';
import type { Route } from '../model/route.js';
import { declaredExamples } from '../samples/examples.js';
import { errorResponses } from './error-responses.js';
import type { SchemaWriter } from './json-schema.js';

interface Described {
  readonly apiName: string;
  readonly model: FunctionModel;
  readonly definition: FunctionDefinition;
  readonly route: Route;
  readonly types: NamedTypes;
  readonly writer: SchemaWriter;
}

const header = (name: string, description: string, schema: object, required?: true): object => ({
  name,
  in: 'header',
  required,
  description,
  schema,
});

/** The arguments as JSON. A sole object is shown bare, since generators handle tuples badly. */
function argumentsContent({ model, definition, types, writer }: Described): {
  schema: object;
  examples?: object;
} {
  const list = model.args.map(({ name, type }): Type => ({ ...type, title: name }));
  const [first] = model.args;
  if (!first)
    return {
      // Not `{}`, which would become an argument once the function has an optional one.
      schema: { description: 'No arguments: send `[]`.', type: 'array', items: {}, maxItems: 0 },
    };
  const sole = whenPresent(first.type);
  const isBare = list.length === 1 && optionsOf(sole, types).every(({ kind }) => kind === 'object');
  const examples = declaredExamples(definition).map(({ description, args }, index) => [
    `example${index + 1}`,
    { summary: description, value: isBare ? (args[0] ?? {}) : args },
  ]);
  return {
    schema: isBare ? writer.write(sole) : writer.list(list, undefined),
    examples: examples.length ? Object.fromEntries(examples) : undefined,
  };
}

function uploadContent(described: Described): object {
  const file = { type: 'string', format: 'binary', contentMediaType: 'application/octet-stream' };
  const [only, other] = described.model.args;
  if (only && !other && resolve(only.type, described.types).kind === 'file') {
    return { schema: { type: 'object', required: ['file'], properties: { file } } };
  }
  const properties = { args: argumentsContent(described).schema };
  return {
    schema: { type: 'object', required: ['args'], properties, additionalProperties: file },
    encoding: { args: { contentType: 'application/json' } },
  };
}

function successResponse({ model: { kind, result }, types, writer }: Described): object {
  if (kind === 'stream') {
    const description =
      'Server-sent events. Each `message` holds one value as JSON. The last event is `end`, or `failure` with a problem.';
    const content = {
      'text/event-stream': { schema: { type: 'string' }, 'x-farcall-yields': writer.write(result) },
    };
    return { description, content };
  }
  const resolved = resolve(result, types);
  if (resolved.kind === 'undefined') return { description: 'Done.' };
  if (resolved.kind !== 'file') {
    return {
      description: resolved.description ?? 'The result.',
      content: { 'application/json': { schema: writer.write(result) } },
    };
  }
  const content = (resolved.mime ?? ['*/*']).map((type) => [
    type,
    { schema: { type: 'string', format: 'binary' } },
  ]);
  const headers = { 'Content-Disposition': { description: "The file's name.", schema: { type: 'string' } } };
  return { description: 'The file.', headers, content: Object.fromEntries(content) };
}

/** A function's POST, and its GET where that is of use: to call it bare, to cache it, or for an `EventSource`. */
export function operationsOf(described: Described, security: object[] | undefined): object {
  const { apiName, model, definition, route, types, writer } = described;
  const { summary, description, deprecated, cache } = definition;
  const argumentTypes = model.args.map(({ type }) => type);
  const uploads = argumentTypes.some((type) => contains(type, ['file'], types));
  const parameters = [
    uploads &&
      header('Farcall-Upload', 'Shows that this is no plain form.', { type: 'string', const: '1' }, true),
    model.retrySafe &&
      header('Idempotency-Key', 'A repeat under one key gets the first outcome.', {
        type: 'string',
        maxLength: 255,
      }),
    model.kind === 'stream' && header('Last-Event-ID', 'Resumes after this event.', { type: 'string' }),
  ].filter(Boolean);

  const operationId = `${apiName}_${model.name}`;
  const common = {
    tags: [apiName],
    summary,
    description:
      [description, typeof deprecated === 'string' && `Deprecated: ${deprecated}`]
        .filter(Boolean)
        .join('\n\n') || undefined,
    deprecated: deprecated ? true : undefined,
    security,
    responses: { [route.status]: successResponse(described), ...errorResponses(model, writer, types) },
  };
  const content = uploads
    ? { 'multipart/form-data': uploadContent(described) }
    : { 'application/json': argumentsContent(described) };
  const post = {
    operationId,
    ...common,
    parameters: parameters.length ? parameters : undefined,
    requestBody: { required: true, content },
  };

  const required = requiredCount(argumentTypes, types) > 0;
  if (!route.methods.includes('GET') || uploads || (required && !cache && model.kind === 'query'))
    return { post };
  const query = model.args.length ? [{ name: 'args', in: 'query', required, content }] : [];
  const responses = cache
    ? { ...common.responses, 304: { description: 'The copy named in If-None-Match is current.' } }
    : common.responses;
  return {
    post,
    get: { operationId: `${operationId}_get`, ...common, responses, parameters: [...query, ...parameters] },
  };
}
