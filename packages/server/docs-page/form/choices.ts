// What a field offers: to leave its value out, each constant, and an editor for each other kind.
import type { NamedTypes, Type } from '../../src/model/model.js';
import { contains, mayBeAbsent, optionsOf, resolve } from '../../src/model/read-model.js';
import { keyText, typeText } from '../../src/model/type-text.js';
import { isNested, isSameData } from '../json.js';
import { fileBox, filesBox, jsonBox, scalarBox } from './boxes.js';
import { listEditor, mapEditor, objectEditor } from './containers.js';
import type { Builder, Editor, Slot } from './editor.js';
import { absentItem, fits, listOf, membersOf, plainIn, written } from './members.js';

export interface Choice {
  readonly label: string;
  /** The value of a choice that has no editor. */
  readonly constant?: unknown;
  /** Left out of the choice to write any JSON. */
  readonly member?: Slot;
  edit?(data: unknown): Editor;
}

/** Data with more values than this starts as JSON, since that many fields would be of no use. */
const MAX_FIELDS = 100;

const CONTAINERS: Type['kind'][] = ['object', 'array', 'set', 'map'];

export const LEFT_OUT: Choice = { label: 'left out' };
export const AS_JSON: Choice = { label: 'JSON', edit: jsonBox };

const sizeOf = (data: unknown): number =>
  isNested(data) ? Object.values(data).reduce((sum: number, item) => sum + sizeOf(item), 1) : 1;

/** The type of its files, if it is a list of nothing else. */
function fileOfList(type: Type, types: NamedTypes): Type | undefined {
  const { items, rest } = listOf(type);
  const item = rest && resolve(rest, types);
  return !items.length && item?.kind === 'file' ? item : undefined;
}

/** Whether its editor is one control. */
export const hasBox = ({ member }: Choice, types: NamedTypes): boolean =>
  !member || !CONTAINERS.includes(member.type.kind) || fileOfList(member.type, types) !== undefined;

function editorOf(member: Slot, data: unknown, builder: Builder): Editor {
  const { type, isWrapped } = member;
  const file = fileOfList(type, builder.types);
  if (file) return filesBox(type, file);
  switch (type.kind) {
    case 'any':
      return jsonBox(data);
    case 'file':
      return fileBox(type);
    case 'object':
      return objectEditor(type, isWrapped, data, builder);
    case 'map':
      return mapEditor(type, isWrapped, data, builder);
    case 'array':
    case 'set':
      return listEditor(member, data, builder);
    default:
      return scalarBox(type, data);
  }
}

/** An object among others is told by its tag, or else by its fields. */
function labelOf(type: Type, isAlone: boolean, types: NamedTypes): string {
  if (type.kind === 'any') return 'JSON';
  if (isAlone && CONTAINERS.includes(type.kind)) return type.kind === 'object' ? 'fields' : 'items';
  const fields = type.kind === 'object' ? Object.entries(type.fields) : [];
  const tag = fields.find(([, field]) =>
    optionsOf(field, types).every((option) => 'values' in option && option.values),
  );
  if (tag && !type.title) return `${keyText(tag[0])}: ${typeText(tag[1], types)}`;
  return (!isAlone && (type.title ?? type.format)) || typeText(type, types);
}

function choicesFor(member: Slot, isAlone: boolean, builder: Builder): Choice[] {
  const { type } = member;
  if (type.kind === 'undefined') return [];
  if (type.kind === 'null') return [{ label: 'null', constant: null }];
  const values = ('values' in type && type.values) || (type.kind === 'boolean' && [true, false]);
  if (values) {
    return values.map((value) => ({
      label: type.kind === 'string' ? JSON.stringify(value) : `${value}`,
      constant: written(member, value),
    }));
  }
  const edit = (data: unknown): Editor => {
    const editor = editorOf(member, plainIn(member, data), builder);
    return { ...editor, read: (reading) => written(member, editor.read(reading)) };
  };
  return [{ label: labelOf(type, isAlone, builder.types), member, edit }];
}

/** The choice that can show the data, other than JSON. */
export function choiceFor(data: unknown, choices: Choice[], types: NamedTypes): Choice | undefined {
  const constant = choices.find((choice) => !choice.edit && isSameData(choice.constant, data));
  if (constant || data === undefined) return constant;
  const isLarge = sizeOf(data) > MAX_FIELDS;
  const fitting = (isDeep: boolean): Choice | undefined =>
    choices.find((choice) => {
      if (isLarge && !hasBox(choice, types)) return false;
      return choice.member && fits(choice.member, data, types, isDeep);
    });
  return fitting(true) ?? fitting(false);
}

/** A field's choices, and the one that it starts with. There is none where only a person can tell. */
export function choicesOf(
  slot: Slot,
  data: unknown,
  builder: Builder,
): { choices: Choice[]; first?: Choice } {
  const { types } = builder;
  const members = membersOf(slot, types);
  const present = members.filter(({ type }) => type.kind !== 'undefined' && type.kind !== 'null');
  const choices = members.flatMap((member) => choicesFor(member, present.length === 1, builder));
  if (mayBeAbsent(slot.type, types)) choices.unshift(LEFT_OUT);

  const isAbsent = choices.includes(LEFT_OUT) && isSameData(data, absentItem(slot, types));
  const takesAny = members.some(({ type }) => type.kind === 'any');
  const found = isAbsent && !takesAny ? LEFT_OUT : choiceFor(data, choices, types);
  const isUnfit = !found && data !== undefined;
  const needsJson =
    isUnfit || resolve(slot.type, types).lenient || choices.some((choice) => !hasBox(choice, types));
  // JSON has no files.
  if (needsJson && !takesAny && !contains(slot.type, ['file'], types)) choices.push(AS_JSON);

  if (found) return { choices, first: found };
  if (isUnfit && choices.includes(AS_JSON)) return { choices, first: AS_JSON };
  const [only, another] = choices.filter((choice) => choice !== AS_JSON);
  return { choices, first: another ? undefined : only };
}
