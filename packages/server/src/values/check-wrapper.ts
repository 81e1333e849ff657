import { type Decoding, fail, isPlainObject, repeatsIn, type Wrapper } from '@farcall/shared/internal';
import { readBoundedBigInt } from './bounded-bigint.js';
import { readDate } from './read-date.js';

type Test = (node: unknown, name: unknown) => boolean;

const isText = (node: unknown): node is string => typeof node === 'string';
const isBigInt = (node: unknown): boolean => readBoundedBigInt(node) !== undefined;
function isDate(node: unknown): boolean {
  const date = readDate(node);
  return date instanceof Date && Date.parse(`${node}`) === date.getTime();
}
const isNumber = (node: unknown): boolean =>
  typeof node === 'number' || (isText(node) && /^(NaN|-?Infinity|-0)$/.test(node));

/** What the JSON under each of superjson's annotations must look like. superjson itself takes it on trust. */
const FORMS = new Map<unknown, Test>(
  Object.entries({
    undefined: (node) => node === null,
    bigint: isBigInt,
    number: isNumber,
    Date: isDate,
    regexp: isText,
    URL: isText,
    Error: (node) => isPlainObject(node) && isText(node.name) && isText(node.message),
    set: Array.isArray,
    map: (node) => Array.isArray(node) && node.every((entry) => Array.isArray(entry) && entry.length === 2),
    'typed-array': (node, name) =>
      isText(name) &&
      /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/.test(name) &&
      Array.isArray(node) &&
      node.every(name.startsWith('Big') ? isBigInt : isNumber),
    class: isPlainObject,
    custom: () => true,
    symbol: () => true,
  } satisfies Record<string, Test>),
);

/**
 * Checks a wrapper from a client before superjson opens it. Every annotation must point at data of the right
 * form, by own keys alone, and never into a value that has been rebuilt already: that is how a path reaches a
 * prototype, or makes superjson search a set once for each of its items.
 */
export function checkWrapper(content: unknown, state: Decoding | undefined): void {
  if (!isPlainObject(content) || !('json' in content)) fail('a $superjson wrapper holds { json, meta }');
  const wrapped = content as unknown as Wrapper['$superjson'];
  if (hasReference(wrapped)) fail('a cycle or a reference cannot travel');
  checkAnnotations(wrapped.json, wrapped.meta?.values, new Set(), state);
}

/** Splits one of superjson's paths, in which a backslash escapes the next character. */
const splitPath = (path: string): string[] =>
  (`${path}.`.match(/(?:\\.|[^\\.])*\./gs) ?? []).map((key) => key.slice(0, -1).replace(/\\(.)/gs, '$1'));

/** Whether a repeat stands as `null`, as one that closes a cycle does, and not as the value written again. */
function hasReference({ json, meta }: Wrapper['$superjson']): boolean {
  const read = (node: unknown, key: string): unknown => (node as Record<string, unknown> | undefined)?.[key];
  return repeatsIn(meta?.referentialEqualities ?? []).some(
    (path) => !isText(path) || splitPath(path).reduce(read, json) == null,
  );
}

function checkAnnotations(node: unknown, tree: unknown, rebuilt: Set<unknown>, state?: Decoding): void {
  if (tree == null) return;
  const children = Array.isArray(tree) ? tree[1] : tree;
  if (children != null && !isPlainObject(children)) fail('the $superjson annotations are malformed');
  for (const [path, subtree] of Object.entries(children ?? {})) {
    const child = splitPath(path).reduce((parent, key) => step(parent, key, rebuilt), node);
    checkAnnotations(child, subtree, rebuilt, state);
  }
  if (!Array.isArray(tree)) return;

  const [type, name] = Array.isArray(tree[0]) ? tree[0] : [tree[0]];
  if (rebuilt.has(node) || !FORMS.get(type)?.(node, name))
    fail('a $superjson annotation does not fit its value');
  if (typeof node === 'object' && node !== null) rebuilt.add(node);
  if (Array.isArray(node) && type !== 'custom') state?.beforeCollection(keysOf(type, node));
}

/** The keys of a set or a map. Any text that may be a bigint is taken for one, wherever its annotation stands. */
function keysOf(type: unknown, items: unknown[]): unknown[] {
  if (type === 'typed-array') return [];
  const keys = type === 'map' ? items.map((entry) => (entry as unknown[])[0]) : items;
  return keys.map((key) => (isText(key) && /^\s*[+-]?\d{1,10000}\s*$/.test(key) ? BigInt(key) : key));
}

function step(parent: unknown, key: string, rebuilt: Set<unknown>): unknown {
  const isContainer = (Array.isArray(parent) && key !== 'length') || isPlainObject(parent);
  if (!isContainer || rebuilt.has(parent) || !Object.hasOwn(parent as object, key)) {
    fail('a $superjson annotation points outside its value');
  }
  return (parent as Record<string, unknown>)[key];
}
