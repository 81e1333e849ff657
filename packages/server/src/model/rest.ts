import type { FunctionModel, NamedTypes, RestModel } from './model.js';
import { fitsQuery, isScalar, type NamedInputs, namedInputsOf, repeatedName } from './named-inputs.js';
import { contains, optionsOf, resolve } from './read-model.js';

export const pathNamesOf = (path: string): string[] =>
  path.split('/').flatMap((segment) => (segment.startsWith(':') ? [segment.slice(1)] : []));

/** A path with each `:name` replaced. */
export const withPathValues = (path: string, textOf: (name: string) => string): string =>
  path
    .split('/')
    .map((segment) => (segment.startsWith(':') ? textOf(segment.slice(1)) : encodeURI(segment)))
    .join('/');

/** Two paths of one shape match the same requests. */
export const shapeOfPath = (path: string): string => withPathValues(path, () => ':');

/** With any other method, what the path does not hold is in the body. */
export const usesQuery = (method: string): boolean => ['GET', 'HEAD', 'DELETE'].includes(method);

export const restInputsOf = (
  { args }: Pick<FunctionModel, 'args'>,
  { path }: RestModel,
  types: NamedTypes,
): NamedInputs => namedInputsOf(args, types, pathNamesOf(path));

const SEGMENT = /^(:[A-Za-z_]\w*|[^:?#*%\\{}\s]+)$/;

/** Why a REST route cannot work, if it cannot. */
export function restFault(model: FunctionModel, rest: RestModel, types: NamedTypes): string | undefined {
  return routeFault(model, rest, types) ?? inputsFault(model, rest, types);
}

function routeFault(
  { kind, result }: FunctionModel,
  { method, path, status }: RestModel,
  types: NamedTypes,
): string | undefined {
  const methods = kind === 'mutation' ? ['POST', 'PUT', 'PATCH', 'DELETE'] : ['GET', 'POST'];
  if (!methods.includes(method)) return `rest.method of a ${kind} is ${methods.join(' or ')}, not ${method}`;
  const [root, ...segments] = typeof path === 'string' ? path.split('/') : [];
  const isPlain = (segment: string): boolean => SEGMENT.test(segment) && !/^\.\.?$/.test(segment);
  if (root !== '' || !segments.length || !segments.every(isPlain))
    return `rest.path "${path}" is not of the form /v1/projects/:id, where a :name is a whole segment`;
  if (![200, 201, 202, 203, 204].includes(status) || (kind === 'stream' && status !== 200))
    return `rest.status is from 200 to 204, and 200 for a stream`;
  if (status === 204 && resolve(result, types).kind !== 'undefined')
    return 'rest.status 204 cannot carry its result';
}

function inputsFault(model: FunctionModel, rest: RestModel, types: NamedTypes): string | undefined {
  const repeated = repeatedName(model.args);
  if (repeated) return `two arguments are named "${repeated}". Give each its own .meta({ title })`;
  const { inPath, others, spread } = restInputsOf(model, rest, types);
  const names = pathNamesOf(rest.path);
  for (const [index, name] of names.entries()) {
    const input = inPath.find((each) => each.name === name);
    if (names.indexOf(name) !== index) return `rest.path has :${name} twice`;
    if (!input) {
      const known = [...inPath, ...others].map((each) => each.name).join(', ') || 'none';
      return `rest.path has :${name}, and its inputs are: ${known}. Name an argument with .meta({ title: '${name}' })`;
    }
    if (!isScalar(input.type, types)) return `:${name} is not a single value, so a path cannot hold it`;
  }
  if (!usesQuery(rest.method)) return undefined;
  const nested = others.find(({ type }) => !fitsQuery(type, types));
  const hasNestedRest = optionsOf(spread?.type ?? { kind: 'never' }, types).some(
    (option) => option.kind === 'object' && option.rest && !fitsQuery(option.rest, types),
  );
  if (!nested && !hasNestedRest) return undefined;
  const what = nested && contains(nested.type, ['file'], types) ? 'a file' : 'nested';
  return `${nested ? `"${nested.name}"` : 'a value of its record'} is ${what}, so the query string of a ${rest.method} cannot hold it. Use POST`;
}
