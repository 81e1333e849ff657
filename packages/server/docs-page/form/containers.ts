// The editors that have fields inside.
import type { Type } from '../../src/model/model.js';
import { element } from '../dom.js';
import { isObject, ownValue } from '../json.js';
import { type Builder, type Editor, type Field, Mistake, type Reading, type Slot } from './editor.js';
import { absentItem, listOf } from './members.js';

const group = (...children: HTMLElement[]): HTMLElement =>
  element('div', { className: 'fields', role: 'group' }, ...children);

/** Fields that a person adds and removes. Each is named by the noun and its number. */
function growing(
  noun: string,
  slot: Slot,
  start: unknown[],
  builder: Builder,
): { node: HTMLElement; fields: Field[] } {
  const fields: Field[] = [];
  const add = element('button', { type: 'button', className: 'small' }, `Add ${noun}`);
  const node = element('div', { className: 'rows-of' }, add);
  const changed = (): void => void node.dispatchEvent(new Event('input', { bubbles: true }));

  function append(data: unknown): Field {
    const field = builder.field(`${noun} ${fields.length + 1}`, slot, data);
    const onclick = (): void => {
      fields.splice(fields.indexOf(field), 1);
      field.row.remove();
      for (const [index, each] of fields.entries()) each.rename(`${noun} ${index + 1}`);
      add.focus();
      changed();
    };
    const remove = element('button', { type: 'button', className: 'small', onclick }, 'Remove');
    remove.setAttribute('aria-describedby', field.head.querySelector('label')?.id ?? '');
    field.head.append(remove);
    fields.push(field);
    add.before(field.row);
    return field;
  }

  start.forEach(append);
  add.onclick = () => {
    const { row } = append(undefined);
    (row.querySelector<HTMLElement>('textarea, input') ?? row.querySelector('select'))?.focus();
    changed();
  };
  return { node, fields };
}

/** An object of these two fields is one entry of a record or a map. */
const entryOf = (key: Type, value: Type): Type => ({ kind: 'object', fields: { key, value } });

function entriesIn(fields: Field[], reading: Reading): Record<string, unknown>[] {
  return fields.flatMap((field) => {
    const entry = field.read(reading);
    if (isObject(entry) && Object.keys(entry).every((key) => key === 'key' || key === 'value'))
      return [entry];
    if (entry !== undefined)
      reading.mistakes.push({ field, message: 'Write it as { "key": …, "value": … }.' });
    return [];
  });
}

/** Fields in order: a tuple, or a function's arguments. Those left out at the end are not sent. */
export function readItems(
  fields: Field[],
  slotAt: (index: number) => Slot,
  fixed: number,
  reading: Reading,
  { types }: Builder,
): unknown[] {
  const values = fields.map((field) => field.read(reading));
  const count =
    fields.length > fixed ? fields.length : values.findLastIndex((value) => value !== undefined) + 1;
  return values
    .slice(0, count)
    .map((value, index) => (value === undefined ? absentItem(slotAt(index), types) : value));
}

export function listEditor({ type, isWrapped }: Slot, data: unknown, builder: Builder): Editor {
  const { items, rest } = listOf(type);
  const start = Array.isArray(data) ? data : [];
  const slotAt = (index: number): Slot => ({ type: items[index] ?? rest ?? { kind: 'any' }, isWrapped });
  const fixed = items.map((_item, index) => builder.field(`[${index}]`, slotAt(index), start[index]));
  const more = rest && growing('item', slotAt(items.length), start.slice(items.length), builder);
  const all = (): Field[] => [...fixed, ...(more?.fields ?? [])];
  return {
    node: group(...fixed.map(({ row }) => row), ...(more ? [more.node] : [])),
    read: (reading) => readItems(all(), slotAt, items.length, reading, builder),
    fieldAt: (index) => all()[Number(index)],
  };
}

export function mapEditor(
  { key, value }: Extract<Type, { kind: 'map' }>,
  isWrapped: boolean,
  data: unknown,
  builder: Builder,
): Editor {
  const start = (Array.isArray(data) ? data : []).map((pair) => ({ key: pair?.[0], value: pair?.[1] }));
  const { node, fields } = growing('entry', { type: entryOf(key, value), isWrapped }, start, builder);
  const present = (item: unknown, type: Type): unknown =>
    item === undefined ? absentItem({ type, isWrapped }, builder.types) : item;
  return {
    node: group(node),
    read: (reading) =>
      entriesIn(fields, reading).map((entry) => [present(entry.key, key), present(entry.value, value)]),
  };
}

export function objectEditor(
  type: Extract<Type, { kind: 'object' }>,
  isWrapped: boolean,
  data: unknown,
  builder: Builder,
): Editor {
  const start = isObject(data) ? data : {};
  const fields = new Map(
    Object.entries(type.fields).map(([key, inner]) => [
      key,
      builder.field(key, { type: inner, isWrapped }, ownValue(start, key)),
    ]),
  );
  const rest = type.rest?.kind === 'never' ? undefined : type.rest;
  const others = Object.entries(start).flatMap(([key, value]) => (fields.has(key) ? [] : [{ key, value }]));
  const more =
    rest && growing('entry', { type: entryOf({ kind: 'string' }, rest), isWrapped }, others, builder);
  return {
    node: group(...[...fields.values()].map(({ row }) => row), ...(more ? [more.node] : [])),
    read(reading) {
      const values = new Map([...fields].map(([key, field]) => [key, field.read(reading)]));
      for (const { key, value } of entriesIn(more?.fields ?? [], reading)) {
        if (typeof key !== 'string') throw new Mistake('Each key must be text.');
        if (values.has(key)) throw new Mistake(`The key ${JSON.stringify(key)} is given twice.`);
        values.set(key, value);
      }
      return Object.fromEntries([...values].filter(([, value]) => value !== undefined));
    },
    fieldAt: (key) => fields.get(`${key}`),
  };
}
