import { Unreadable } from '../text/unreadable.js';
import type { NamedTypes, Type } from './model.js';
import { fieldsOf, itemsOf, type NamedInput, type NamedInputs } from './named-inputs.js';
import { optionsOf, toRegExp } from './read-model.js';

const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
const WHOLE = /^-?\d+$/;
const BOOLEANS = new Map(Object.entries({ true: true, false: false, 1: true, 0: false }));

/** Whether a string of this type can be this text, as far as telling it from a number or null needs. */
function mayBeText(type: Type, text: string): boolean {
  if (type.kind !== 'string') return false;
  if (type.values) return type.values.includes(text);
  if (text.length < Number(type.min) || text.length > Number(type.max)) return false;
  return type.patterns ? type.patterns.every((pattern) => toRegExp(pattern).test(text)) : !type.format;
}

/** Text of a path, a query string or a form, as the JSON data of its type. What is nested is JSON text. */
export function readText(text: string, type: Type, types: NamedTypes): unknown {
  const options = optionsOf(type, types);
  const has = (...kinds: Type['kind'][]): boolean => options.some(({ kind }) => kinds.includes(kind));
  if (has('any') || options.some((option) => mayBeText(option, text))) return text;
  if (has('null') && text === 'null') return null;
  if (has('bigint') && WHOLE.test(text) && !Number.isSafeInteger(Number(text))) return text;
  if (has('number') && NUMBER.test(text)) return Number(text);
  if (has('boolean') && BOOLEANS.has(text.toLowerCase())) return BOOLEANS.get(text.toLowerCase());
  if (has('string', 'date', 'bytes') || (has('bigint') && WHOLE.test(text))) return text;
  if (has('object', 'array', 'set', 'map')) return readJson(text);
  // Refused here, since `z.coerce` would make an empty text 0, and "no" true.
  if (has('boolean')) return new Unreadable('expected true or false');
  if (has('file')) return new Unreadable('expected a file');
  return new Unreadable(has('bigint') ? 'expected a whole number' : 'expected a number');
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return new Unreadable('expected JSON');
  }
}

/** The values under one name. For a list, each is one item. `readOne` reads a value as a type. */
export function readRepeated<Given>(
  given: readonly Given[],
  type: Type,
  types: NamedTypes,
  readOne: (value: Given, type: Type) => unknown,
): unknown {
  const options = optionsOf(type, types).filter(({ kind }) => kind !== 'undefined' && kind !== 'null');
  const items = options.map(itemsOf).find(Boolean);
  const [first] = given;
  const maySingle = !items || options.some((option) => !itemsOf(option));
  if (given.length === 1 && maySingle) return readOne(first as Given, type);
  if (!items) return new Unreadable('expected one value, and got several');
  const values = given.map((value, index) => readOne(value, items[index] ?? items.at(-1) ?? { kind: 'any' }));
  const unreadable = values.find((value) => value instanceof Unreadable);
  const isNull =
    given.length === 1 && first === 'null' && optionsOf(type, types).some(({ kind }) => kind === 'null');
  return unreadable && isNull ? null : (unreadable ?? values);
}

/** The fields of those cases of a union whose tags, such as `by: 'id'`, agree with what is given under their names. */
export function fieldsOfCase(
  { type, index }: NonNullable<NamedInputs['spread']>,
  types: NamedTypes,
  givenFor: (name: string) => unknown,
): NamedInput[] {
  const agrees = ([name, field]: [string, Type]): boolean => {
    const given = givenFor(name);
    if (given === undefined) return true;
    const value = typeof given === 'string' ? readText(given, field, types) : given;
    return optionsOf(field, types).some((option) => {
      if (option.kind === 'undefined') return false;
      if (option.kind === 'null') return value === null;
      return !('values' in option && option.values) || option.values.some((tag) => tag === value);
    });
  };
  const options = optionsOf(type, types).filter(
    (option) => option.kind === 'object' && Object.entries(option.fields).every(agrees),
  );
  return fieldsOf({ kind: 'union', options }, index, types);
}
