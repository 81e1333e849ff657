// What is inside an array, an object, a set or a map.
import { mayBeAbsent, type Type } from '@farcall/server/internal';
import { choicesOf, mayBe } from './choices.js';
import { allowsMore, type Difference, difference, onlyBreaking, under } from './difference.js';
import { at, byAge, isKind, type Side, type SideOf } from './side.js';

/** Where a value stands. */
export interface Place {
  /** Here `undefined` travels by being left out, as a field does. */
  readonly omissible: boolean;
}

/** The comparison that is under way. A container hands its parts back to it. */
export interface Comparison {
  compare(sender: Side, receiver: Side, place?: Place): Difference[];
}

type ArraySide = SideOf<'array'>;
type ObjectSide = SideOf<'object'>;

const NEVER: Type = { kind: 'never' };
const STRING: Type = { kind: 'string' };
const FIELD: Place = { omissible: true };

/** What stands for a container's identity: the type itself is copied on its way here. */
export function contentsOf(type: Type): object | undefined {
  switch (type.kind) {
    case 'array':
      return type.items ?? type.rest;
    case 'object':
      return type.fields;
    case 'set':
      return type.item;
    case 'map':
      return type.value;
    default:
      return undefined;
  }
}

export function fieldOf({ fields }: ObjectSide['type'], name: string): Type | undefined {
  if (!Object.hasOwn(fields, name)) return undefined;
  return fields[name];
}

export function compareContents(sender: Side, receiver: Side, parts: Comparison): Difference[] {
  if (isKind(sender, 'array') && isKind(receiver, 'array')) return compareArrays(sender, receiver, parts);
  if (isKind(sender, 'object') && isKind(receiver, 'object')) return compareObjects(sender, receiver, parts);
  if (isKind(sender, 'set') && isKind(receiver, 'set')) return compareSets(sender, receiver, parts);
  if (isKind(sender, 'map') && isKind(receiver, 'map')) return compareMaps(sender, receiver, parts);
  return [];
}

function compareSets(sender: SideOf<'set'>, receiver: SideOf<'set'>, parts: Comparison): Difference[] {
  const items = parts.compare(at(sender, sender.type.item), at(receiver, receiver.type.item));
  return under('[]', items);
}

function compareMaps(sender: SideOf<'map'>, receiver: SideOf<'map'>, parts: Comparison): Difference[] {
  const keys = parts.compare(at(sender, sender.type.key), at(receiver, receiver.type.key));
  const values = parts.compare(at(sender, sender.type.value), at(receiver, receiver.type.value));
  return [...under('[key]', keys), ...under('[value]', values)];
}

/** First the items that either side declares one by one, as a tuple does, and then all the rest. */
function compareArrays(sender: ArraySide, receiver: ArraySide, parts: Comparison): Difference[] {
  const found: Difference[] = [];
  const count = Math.max(sender.type.items?.length ?? 0, receiver.type.items?.length ?? 0);
  for (let index = 0; index < count; index++) {
    const item = parts.compare(itemAt(sender, index), itemAt(receiver, index));
    item.push(...compareLoneItem(sender, receiver, index));
    found.push(...under(`[${index}]`, item));
  }
  const rest = parts.compare(itemAt(sender, count), itemAt(receiver, count));
  return [...found, ...under('[]', rest)];
}

function itemAt(side: ArraySide, index: number): Side {
  const { items, rest } = side.type;
  return at(side, items?.[index] ?? rest ?? NEVER);
}

/** An item that only one side declares. The other side allows an array that ends before it. */
function* compareLoneItem(sender: ArraySide, receiver: ArraySide, index: number): Generator<Difference> {
  const { old, now } = byAge(sender, receiver);
  const oldItem = old.type.items?.[index];
  const newItem = now.type.items?.[index];
  if (newItem && !oldItem && !mayBeAbsent(newItem, now.types)) {
    yield allowsMore(old, 'this item is now required');
  }
  if (oldItem && !newItem && !mayBeAbsent(oldItem, old.types)) {
    yield allowsMore(now, 'this item is no longer required');
  }
}

function compareObjects(sender: ObjectSide, receiver: ObjectSide, parts: Comparison): Difference[] {
  const { old, now } = byAge(sender, receiver);
  const names = new Set([...Object.keys(old.type.fields), ...Object.keys(now.type.fields)]);
  const found: Difference[] = [];
  for (const name of names) {
    found.push(...under(`.${name}`, compareField(sender, receiver, name, parts)));
  }
  return [...found, ...compareOtherKeys(sender, receiver, parts)];
}

function compareField(
  sender: ObjectSide,
  receiver: ObjectSide,
  name: string,
  parts: Comparison,
): Difference[] {
  const sent = fieldOf(sender.type, name);
  const expected = fieldOf(receiver.type, name);
  if (sent && expected) return parts.compare(at(sender, sent), at(receiver, expected), FIELD);
  if (sent) return compareUnexpectedField(at(sender, sent), receiver, parts);
  if (expected) return compareUnsentField(sender, at(receiver, expected), parts);
  return [];
}

/** Only the sender declares the field. The receiver refuses it, ignores it, or has a type for all other keys. */
function compareUnexpectedField(field: Side, receiver: ObjectSide, parts: Comparison): Difference[] {
  const isOptional = isOptionalField(field, field);
  const change = loneFieldText(field, isOptional);
  const hasRuleForKeys = receiver.type.key !== undefined;
  // A client does not parse a result, so only the server is ever strict.
  const isStrict = receiver.party === 'new server' && otherKeysOf(receiver) === 'refused';
  if (hasRuleForKeys || isStrict) return [difference('breaking', change)];

  const others = keptValuesOf(receiver);
  if (field.isUntyped && !others) return [difference('breaking', `${change}, so what is sent in it is lost`)];

  const isNewlyRequired = field.party === 'new server' && !isOptional;
  const found: Difference[] = [{ ...difference('compatible', change), isNewlyRequired }];
  if (others) found.push(...onlyBreaking(parts.compare(field, others, FIELD)));
  return found;
}

/** Only the receiver declares the field. The sender leaves it out, or sends it as one of its other keys. */
function compareUnsentField(sender: ObjectSide, field: Side, parts: Comparison): Difference[] {
  const isOptional = isOptionalField(field, sender);
  const change = loneFieldText(field, isOptional);
  if (!isOptional) return [difference('breaking', change)];

  const found = [difference('compatible', change)];
  const others = keptValuesOf(sender);
  if (others) found.push(...onlyBreaking(parts.compare(others, field, FIELD)));
  return found;
}

function isOptionalField(field: Side, sender: Side): boolean {
  // A result of no known kind may be a transform's output, which the client's types say is always there.
  if (sender.party === 'new server') return mayBe(choicesOf(field), 'undefined');
  return mayBeAbsent(field.type, field.types);
}

function loneFieldText(field: Side, isOptional: boolean): string {
  const what = isOptional ? 'an optional field' : 'a required field';
  if (field.party === 'old client') return `${what} was removed`;
  return `${what} was added`;
}

/** The keys that no field declares, such as those of a record. */
function compareOtherKeys(sender: ObjectSide, receiver: ObjectSide, parts: Comparison): Difference[] {
  const sent = keptValuesOf(sender);
  const expected = keptValuesOf(receiver);
  if (sent && expected) {
    const keys = parts.compare(keysOf(sender), keysOf(receiver));
    const values = parts.compare(sent, expected, FIELD);
    return [...under('[key]', keys), ...under('[*]', values)];
  }
  if (otherKeysOf(sender) === otherKeysOf(receiver)) return [];

  const { old, now } = byAge(sender, receiver);
  const change = `other keys were ${otherKeysOf(old)}, and are now ${otherKeysOf(now)}`;
  const maySendOthers = otherKeysOf(sender) !== 'refused';
  if (maySendOthers && !takesAnyOtherKey(receiver)) return [difference('breaking', change)];
  return [difference('compatible', change)];
}

function otherKeysOf({ type }: ObjectSide): 'dropped' | 'refused' | 'kept' {
  if (!type.rest) return 'dropped';
  if (type.rest.kind === 'never') return 'refused';
  return 'kept';
}

function takesAnyOtherKey({ party, type }: ObjectSide): boolean {
  if (party === 'old client') return true;
  if (!type.rest) return true;
  return type.rest.kind === 'any' && !type.key;
}

function keysOf(side: ObjectSide): Side {
  return at(side, side.type.key ?? STRING);
}

/** The values of the other keys, if the side keeps them. */
function keptValuesOf(side: ObjectSide): Side | undefined {
  const { rest } = side.type;
  if (!rest || rest.kind === 'never') return undefined;
  return at(side, rest);
}
