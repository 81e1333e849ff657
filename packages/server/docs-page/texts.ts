// Values as the texts of a path, a query string, a header or a form. Text has no types, so each is read back with
// the server's own reader, and what would arrive as another value is not sent.
import { exactJson } from '../src/docs/exact-json.js';
import { asIsoDate, itemsInHeader } from '../src/http/header-text.js';
import { TreeReader } from '../src/http/read-tree.js';
import type { TextOrFile, TextSource, TextTree } from '../src/http/text-tree.js';
import type { NamedTypes, Type } from '../src/model/model.js';
import { fitsForm, isEmptyWithNoKey, itemsOf, type NamedInput } from '../src/model/named-inputs.js';
import { contains, optionsOf } from '../src/model/read-model.js';
import { fieldsOfCase } from '../src/model/read-text.js';
import { shortened } from '../src/text/shortened.js';
import { type Draft, type Located, type Pair, Unsendable } from './draft.js';
import { fileIn, isNested, isObject, isSameData, ownValue } from './json.js';

/** An input with its value. */
export interface Given extends NamedInput, Located {
  readonly value: unknown;
}

/** What the reader needs of a `TextTree`. That class would bring the server's errors into the page. */
interface Tree {
  readonly source: TextSource;
  readonly values: readonly TextOrFile[];
  readonly children: ReadonlyMap<string, Tree>;
}

class Refusal extends Error {}

const PLACES: Record<TextSource, string> = {
  path: 'A path',
  header: 'A header',
  query: 'A query string',
  form: 'A form',
  parts: 'A form',
};

/** Text travels as UTF-8, which has no half of a surrogate pair. */
const textOf = (value: unknown): string =>
  typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\ufffd') : exactJson(value);

const leaf = (source: TextSource, values: TextOrFile[]): Tree => ({ source, values, children: new Map() });

/** A list of scalars repeats its key. Whatever else is nested gets brackets, and what is empty has no key. */
function treeOf(value: unknown, source: TextSource): Tree {
  if (!isNested(value)) return leaf(source, [textOf(value)]);
  if (Array.isArray(value) && !value.some(isNested)) return leaf(source, value.map(textOf));
  const children = Object.entries(value)
    .map(([key, item]) => [key, treeOf(item, source)] as const)
    .filter(([key, tree]) => /^[^[\]]+$/.test(key) && (tree.values.length || tree.children.size));
  return { source, values: [], children: new Map(children) };
}

function pairsOf(key: string, { values, children }: Tree): Pair[] {
  const nested = [...children].flatMap(([inner, tree]) => pairsOf(`${key}[${inner}]`, tree));
  return [...values.map((text): Pair => [key, `${text}`]), ...nested];
}

/** What the server would make of the texts, or its `Refusal`. */
function readBack(tree: Tree, given: Given, types: NamedTypes): unknown {
  const reader = new TreeReader(types, () => {
    throw new Refusal();
  });
  try {
    const value = reader.read(tree as TextTree, given.type, [], false);
    return value === undefined && isEmptyWithNoKey(given, types) ? [] : value;
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The first way to write a value that arrives as that value. One that the server refuses is left for it to explain. */
function faithful(given: Given, [usual, ...others]: [Tree, ...Tree[]], types: NamedTypes): Tree {
  const found = [usual, ...others].find((tree) => isSameData(readBack(tree, given, types), given.value));
  if (found) return found;
  const read = readBack(usual, given, types);
  if (read instanceof Refusal) return usual;
  const becomes = read === undefined ? 'left out' : shortened(exactJson(read));
  const typed = shortened(exactJson(given.value));
  throw new Unsendable(
    given,
    `${PLACES[usual.source]} cannot carry ${typed} here: it would arrive as ${becomes}.`,
  );
}

/** Each entry of an object, with the type that its case of a union has for it. */
export function givenIn(
  { type, index, value }: Pick<Given, 'type' | 'index' | 'value'>,
  types: NamedTypes,
): Given[] {
  const values = isObject(value) ? value : {};
  const fields = fieldsOfCase({ type, index, optional: false }, types, (name) => ownValue(values, name));
  const [rest] = optionsOf(type, types).flatMap((option) => (option.kind === 'object' && option.rest) || []);
  const other: Type = rest && rest.kind !== 'never' ? rest : { kind: 'any' };
  return Object.entries(values).map(([name, item]) => ({
    ...(fields.find((field) => field.name === name) ?? {
      name,
      type: other,
      optional: true,
      index,
      isField: true,
    }),
    value: item,
  }));
}

/** For a query string or a URL-encoded form. */
export function keyedTexts(given: Given, source: 'query' | 'form', types: NamedTypes): Pair[] {
  const asJson = leaf(source, [exactJson(given.value)]);
  return pairsOf(given.name, faithful(given, [treeOf(given.value, source), asJson], types));
}

/** A value that would lead to another route is refused: a URL drops `.` and `..`, however they are written. */
export function pathText(given: Given, takesSlashes: boolean, types: NamedTypes): string {
  if (given.value === undefined || given.value === '')
    throw new Unsendable(given, 'The path needs a value here.');
  const text = textOf(given.value);
  faithful(given, [leaf('path', [text])], types);
  const segments = takesSlashes ? text.split('/') : [text];
  if (segments.some((segment) => segment === '.' || segment === '..'))
    throw new Unsendable(given, 'A path cannot have "." or ".." as a segment.');
  return segments.map(encodeURIComponent).join('/');
}

export function headerText(given: Given, header: string, types: NamedTypes): string {
  const text = [given.value].flat().map(textOf).join(', ').trim();
  if (!/^[ -~]*$/.test(text)) throw new Unsendable(given, `The header ${header} takes one line of ASCII.`);
  const isList = optionsOf(given.type, types).some(itemsOf);
  if (Array.isArray(given.value) && itemsInHeader(text).length > given.value.length)
    throw new Unsendable(given, `In the header ${header}, an item cannot have a comma.`);
  const single = contains(given.type, ['date'], types) ? asIsoDate(text) : text;
  faithful(given, [leaf('header', isList ? itemsInHeader(text) : [single])], types);
  return text;
}

/** The content of each part that an input has in an upload, or `undefined` where parts cannot say its value. */
export function partsOf(given: Given, { types, files }: Draft): (string | File)[] | undefined {
  const { type, value } = given;
  if (!fitsForm(type, types)) return undefined;
  const items: unknown[] = Array.isArray(value) && optionsOf(type, types).some(itemsOf) ? value : [value];
  const texts = items.map((item) => (fileIn(item, files) ? (item as TextOrFile) : textOf(item)));
  // Neither outlasts a shell.
  if (texts.some((text) => typeof text === 'string' && /[\0\r]/.test(text))) return undefined;
  if (!isSameData(readBack(leaf('parts', texts), given, types), value)) return undefined;
  return texts.map((text) => fileIn(text, files) ?? `${text}`);
}
