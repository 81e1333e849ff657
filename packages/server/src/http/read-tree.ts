// A tree of texts as the JSON data of its type. The schema says what is a list, an object or a number.
import type { NamedTypes, Type } from '../model/model.js';
import { isEmptyWithNoKey, itemsOf } from '../model/named-inputs.js';
import { optionsOf, resolve, soleOptionOf } from '../model/read-model.js';
import { fieldsOfCase, readRepeated, readText } from '../model/read-text.js';
import { shortened } from '../text/shortened.js';
import { Unreadable } from '../text/unreadable.js';
import type { TextOrFile, TextTree } from './text-tree.js';

const MAX_INDEX = 1000;
const ANY: Type = { kind: 'any' };
const INDEX = /^(0|[1-9]\d*)$/;
const FORMATS_WITH_NO_COMMA = ['uuid', 'guid', 'ulid', 'cuid', 'cuid2', 'date', 'datetime', 'ipv4', 'ipv6'];

export type KeyPath = readonly (string | number)[];

export class TreeReader {
  /** `refuse` throws for a text that its type cannot read. */
  constructor(
    private readonly types: NamedTypes,
    private readonly refuse: (path: KeyPath, reason: string) => never,
  ) {}

  /** `isDecisive`: if this type refuses its value, so does the whole argument. */
  read(tree: TextTree, type: Type, path: KeyPath, isDecisive: boolean): unknown {
    if (!tree.children.size) return this.#leaf(tree, type, path, isDecisive);
    if (tree.values.length) return this.refuse(path, 'expected a value or keys in brackets, and got both');
    const options = optionsOf(type, this.types);
    const isAny = options.some(({ kind }) => kind === 'any');
    const items = options.map(itemsOf).find(Boolean) ?? (isAny ? [ANY] : undefined);
    const partsDecide = isDecisive && soleOptionOf(type, this.types) !== undefined;
    if (items && [...tree.children.keys()].every((key) => INDEX.test(key)))
      return this.#list(tree, items, path, partsDecide);
    if (isAny || options.some(({ kind }) => kind === 'object'))
      return this.#object(tree, type, path, partsDecide);
    return this.refuse(path, items ? 'expected a number in the brackets' : 'expected a key with no brackets');
  }

  /** The gaps that a form's removed rows leave are closed. In a tuple that would move an item, so it is refused. */
  #list({ children }: TextTree, items: readonly Type[], path: KeyPath, itemsDecide: boolean): unknown[] {
    const sorted = [...children].sort(([a], [b]) => Number(a) - Number(b));
    return sorted.map(([key, child], index) => {
      if (Number(key) > MAX_INDEX) this.refuse(path, `expected an index of at most ${MAX_INDEX}`);
      if (items.length > 1 && Number(key) !== index) this.refuse([...path, index], 'expected an item');
      return this.read(child, items[index] ?? items.at(-1) ?? ANY, [...path, index], itemsDecide);
    });
  }

  #object({ children }: TextTree, type: Type, path: KeyPath, fieldsDecide: boolean): Record<string, unknown> {
    const { types } = this;
    const options = optionsOf(type, types).flatMap((option) => (option.kind === 'object' ? [option] : []));
    const tagFor = (name: string): unknown =>
      options.length > 1 ? children.get(name)?.values[0] : undefined;
    const fields = fieldsOfCase({ type, index: 0, optional: false }, types, tagFor);
    const rest = options.find((option) => option.rest && option.rest.kind !== 'never')?.rest ?? ANY;
    const entries = [...children].map(([name, child]): [string, unknown] => {
      const own = fields.find((field) => field.name === name)?.type;
      // A loose record does not check the value of every key.
      const isDecisive = fieldsDecide && own !== undefined;
      return [name, this.read(child, own ?? rest, [...path, shortened(name)], isDecisive)];
    });
    const empty = fields.filter((field) => !children.has(field.name) && isEmptyWithNoKey(field, types));
    return Object.fromEntries([
      ...entries.filter(([, value]) => value !== undefined),
      ...empty.map(({ name }) => [name, []]),
    ]);
  }

  #leaf(tree: TextTree, type: Type, path: KeyPath, isDecisive: boolean): unknown {
    const { types } = this;
    const { source, isList } = tree;
    const options = optionsOf(type, types);
    const isForm = source === 'form' || source === 'parts';
    // A browser sends a field that was left empty.
    const values = isForm && !this.#mayBeEmpty(type) ? tree.values.filter(Boolean) : tree.values;
    const [first, second] = values;
    if (first === undefined) return undefined;
    if (options.some(({ kind }) => kind === 'any'))
      return second === undefined && !isList ? first : [...values];

    const items = options.map(itemsOf).find(Boolean);
    const whole = items && second === undefined && !isList ? this.#jsonList(first, items, tree) : undefined;
    if (whole) return whole;
    const takesCommas = options.every((option) =>
      (itemsOf(option) ?? [option]).every((item) => this.#holdsNoComma(item)),
    );
    const split = (value: TextOrFile): TextOrFile[] =>
      typeof value === 'string' ? value.split(',') : [value];
    const given = items && takesCommas ? values.flatMap(split) : values;
    const list: Type = { kind: 'union', options: options.filter(itemsOf) };
    const value = readRepeated(given, isList && items ? list : type, types, (one, as) =>
      typeof one === 'string' ? this.#text(one, as, isForm) : one,
    );
    if (!(value instanceof Unreadable)) return value;
    if (this.#catches(type)) return first;
    if (!isDecisive || !this.#refusesItself(type)) return this.refuse(path, value.reason);
    return new Unreadable(value.reason, values.join());
  }

  #text(text: string, type: Type, isForm: boolean): unknown {
    const value = readText(text, type, this.types);
    if (!(value instanceof Unreadable)) return value;
    // That is what a checkbox sends.
    if (isForm && text === 'on' && optionsOf(type, this.types).some(({ kind }) => kind === 'boolean'))
      return true;
    return this.#catches(type) ? text : value;
  }

  /** A list as one JSON array. In a list of strings that text could be an item, so only a part is read in this way. */
  #jsonList(value: TextOrFile, items: readonly Type[], { source }: TextTree): unknown[] | undefined {
    if (typeof value !== 'string' || !value.startsWith('[')) return undefined;
    const options = items.flatMap((item) => optionsOf(item, this.types));
    const mayBeItem = (option: Type): boolean =>
      option.kind === 'any' || Boolean(itemsOf(option)) || (option.kind === 'string' && source !== 'parts');
    const list = options.some(mayBeItem) ? undefined : readText(value, { kind: 'array' }, this.types);
    return Array.isArray(list) ? list : undefined;
  }

  #holdsNoComma(type: Type): boolean {
    return optionsOf(type, this.types).every((option) => {
      if (option.kind !== 'string')
        return ['number', 'bigint', 'boolean', 'date', 'null', 'undefined'].includes(option.kind);
      if (option.values) return !option.values.some((value) => `${value}`.includes(','));
      return FORMATS_WITH_NO_COMMA.includes(option.format ?? '');
    });
  }

  /** Whether an empty text is a value of this type, or of its items. */
  #mayBeEmpty(type: Type): boolean {
    return optionsOf(type, this.types)
      .flatMap((option) => itemsOf(option) ?? [option])
      .flatMap((item) => optionsOf(item, this.types))
      .some(
        (option) =>
          option.kind === 'any' ||
          option.kind === 'bytes' ||
          (option.kind === 'string' && (option.values?.includes('') ?? true)),
      );
  }

  /** A plain number or boolean refuses an `Unreadable`, with zod's code and with its own message if it has one. */
  #refusesItself(type: Type): boolean {
    const kind = soleOptionOf(type, this.types)?.kind;
    return kind === 'number' || kind === 'boolean';
  }

  /** With `.catch()`, the schema says what becomes of a text that it cannot read. */
  #catches(type: Type): boolean {
    return [resolve(type, this.types), ...optionsOf(type, this.types)].some(
      ({ lenient }) => lenient === 'catch',
    );
  }
}
