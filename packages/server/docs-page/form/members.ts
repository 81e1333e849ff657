// The kinds of value that a field can hold, and which of them some data is.
import type { NamedTypes, Type } from '../../src/model/model.js';
import { mayBeAbsent, optionsOf, resolve } from '../../src/model/read-model.js';
import { readDate } from '../../src/values/read-date.js';
import { isObject, ownValue } from '../json.js';
import { withoutWrapper, withWrapper } from '../wrappers.js';
import type { Slot } from './editor.js';

/** With names resolved and unions flattened. */
export function membersOf(slot: Slot, types: NamedTypes, seen = new Set<Type[]>()): Slot[] {
  const type = resolve(slot.type, types);
  // A wrapper would have to hold what the codec gives, which only the contract's own code can make.
  if (type.holds && slot.isWrapped) return [{ type: { kind: 'any', holds: type.holds }, isWrapped: true }];
  if (type.kind !== 'union') return type.kind === 'never' ? [] : [{ ...slot, type }];
  if (seen.has(type.options)) return [];
  seen.add(type.options);
  const isWrapped = slot.isWrapped || type.wrapped === true;
  return type.options.flatMap((option) => membersOf({ type: option, isWrapped }, types, seen));
}

export const written = ({ type, isWrapped }: Slot, plain: unknown): unknown =>
  isWrapped ? withWrapper(type.kind, plain) : plain;

/** The reverse of `written`. */
export const plainIn = ({ type, isWrapped }: Slot, data: unknown): unknown =>
  isWrapped && type.kind !== 'any' ? withoutWrapper(type.kind, data) : data;

/** What stands for `undefined` in a list, where it cannot be left out. */
export function absentItem({ type, isWrapped }: Slot, types: NamedTypes): unknown {
  const nullIsValue = optionsOf(type, types).some(({ kind }) => kind === 'null' || kind === 'any');
  return isWrapped || nullIsValue ? withWrapper('undefined', null) : null;
}

/** A set and a map are lists too: the types of the first items, and that of any others. */
export function listOf(type: Type): { items: Type[]; rest?: Type } {
  if (type.kind === 'set') return { items: [], rest: type.item };
  if (type.kind === 'map') return { items: [], rest: { kind: 'array', items: [type.key, type.value] } };
  return type.kind === 'array' ? { items: type.items ?? [], rest: type.rest } : { items: [] };
}

/** Whether the member's editor can show the data. With `isDeep`, so can those inside it. */
export function fits(member: Slot, data: unknown, types: NamedTypes, isDeep: boolean): boolean {
  const { type, isWrapped } = member;
  const plain = plainIn(member, data);
  const holds = (inner: Type | undefined, item: unknown): boolean => {
    if (!inner || inner.kind === 'never') return false;
    if (!isDeep) return true;
    if (item === undefined) return mayBeAbsent(inner, types);
    return membersOf({ type: inner, isWrapped }, types).some((each) => fits(each, item, types, true));
  };
  if ('values' in type && type.values) return type.values.some((value) => value === plain);
  switch (type.kind) {
    case 'any':
      return true;
    case 'null':
    case 'undefined':
      return plain === null;
    case 'number':
      return typeof plain === 'number';
    case 'boolean':
      return typeof plain === 'boolean';
    case 'date':
      return readDate(plain) instanceof Date;
    case 'file':
      return isObject(plain) && '$file' in plain;
    case 'array':
    case 'set':
    case 'map': {
      const { items, rest } = listOf(type);
      return Array.isArray(plain) && plain.every((item, index) => holds(items[index] ?? rest, item));
    }
    case 'object': {
      if (!isObject(plain)) return false;
      const keys = new Set([...Object.keys(type.fields), ...Object.keys(plain)]);
      return [...keys].every((key) => holds(ownValue(type.fields, key) ?? type.rest, ownValue(plain, key)));
    }
    default:
      // A text box would turn a carriage return into a line feed.
      return typeof plain === 'string' && !plain.includes('\r');
  }
}
