// Data as it travels, as the TypeScript that a caller of the typed client would write.
import { exactJson } from '../src/docs/exact-json.js';
import type { NamedTypes, Type } from '../src/model/model.js';
import { optionsOf, resolve } from '../src/model/read-model.js';
import { keyText } from '../src/model/type-text.js';
import { readDate } from '../src/values/read-date.js';
import { listOf } from './form/members.js';
import { bytesIn, fileIn, isObject, ownValue } from './json.js';
import { type Wrapped, wrappedIn } from './wrappers.js';

const listText = (items: string[]): string => `[${items.join(', ')}]`;

function objectText(data: Record<string, unknown>, write: (item: unknown, key: string) => string): string {
  const fields = Object.entries(data).map(([key, item]) => `${keyText(key)}: ${write(item, key)}`);
  return fields.length ? `{ ${fields.join(', ')} }` : '{}';
}

/** The kinds of value that are written as this data. */
function kindsWrittenAs(data: unknown): Type['kind'][] {
  if (data === null) return ['null', 'undefined'];
  if (Array.isArray(data)) return ['array', 'set', 'map'];
  if (isObject(data)) return ['object'];
  return typeof data === 'string' ? ['string', 'date', 'bigint', 'bytes'] : ['number', 'boolean'];
}

/** The option of a type that this data was written as. */
function optionFor(type: Type, data: unknown, types: NamedTypes): Type | undefined {
  const resolved = resolve(type, types);
  // Where options look alike, plain JSON means just what it says.
  if (resolved.kind === 'union' && resolved.wrapped && data !== null) return undefined;
  const mayBe = (field: Type, value: unknown): boolean =>
    optionsOf(field, types).some(
      (each) => !('values' in each && each.values) || each.values.some((tag) => tag === value),
    );
  const hasTags = (option: Type): boolean =>
    option.kind !== 'object' ||
    Object.entries(option.fields).every(([key, field]) => isObject(data) && mayBe(field, data[key]));
  const kinds = kindsWrittenAs(data);
  const options = optionsOf(type, types).filter(({ kind }) => kind === 'any' || kinds.includes(kind));
  return options.find(({ kind }) => kind === 'null' || kind === 'any') ?? options.find(hasTags) ?? options[0];
}

/** Where the schema has an object, one that looks like a wrapper is plain data, unless `undefined` is wrapped there. */
function mayBeWrapper(declared: Type, option: Type | undefined, types: NamedTypes): boolean {
  const kinds = optionsOf(declared, types).map(({ kind }) => kind);
  return option?.kind !== 'object' || (kinds.includes('undefined') && kinds.includes('null'));
}

function scalarText(data: unknown, kind: Type['kind'] | undefined): string {
  const json = exactJson(data);
  switch (kind) {
    case 'undefined':
      return 'undefined';
    case 'date': {
      // The server reads forms, such as an offset of `+02`, that `Date` does not.
      const date = readDate(data);
      return date instanceof Date ? `new Date("${date.toISOString()}")` : json;
    }
    case 'bigint':
      return /^-?\d+$/.test(`${data}`) ? `${BigInt(`${data}`)}n` : json;
    case 'bytes':
      return bytesIn(data) ? `new Uint8Array(Buffer.from(${json}, "base64"))` : json;
    default:
      return json;
  }
}

/** As a server would write it, which is the one form of a date that a client reads. */
function travellingText(data: unknown, kind: Type['kind'] | undefined): string {
  const date = kind === 'date' && readDate(data);
  return exactJson(date instanceof Date ? date.toISOString() : data);
}

/** Of superjson's annotations by path, those of one key and what is inside it. */
function annotationsAt(byPath: unknown, key: string | number): unknown {
  if (!isObject(byPath)) return undefined;
  const path = `${key}`.replace(/[\\.]/g, '\\$&');
  const inner = Object.entries(byPath).filter(([each]) => each.startsWith(`${path}.`));
  return (
    ownValue(byPath, path) ??
    Object.fromEntries(inner.map(([each, tree]) => [each.slice(path.length + 1), tree]))
  );
}

export class ValueWriter {
  /** The lines that what was written needs. */
  readonly imports = new Set<string>();
  #metCodec = false;

  constructor(
    private readonly files: ReadonlyMap<string, File>,
    private readonly types: NamedTypes,
  ) {}

  /** `schema` is how the program names the argument's schema. Only its codecs know how to make what they hold. */
  argument(data: unknown, type: Type | undefined, schema: string): string {
    this.#metCodec = false;
    const text = this.write(data, type);
    if (!this.#metCodec) return text;
    this.imports.add("import { fromJson } from '@farcall/shared';");
    return `fromJson(${schema}, ${this.write(data, type, true)})`;
  }

  /** With `asJson`, it stays as it travels, but for its files. */
  write(data: unknown, declared: Type = { kind: 'any' }, asJson = false): string {
    const file = fileIn(data, this.files);
    if (file) return this.#file(file);
    const type = optionFor(declared, data, this.types);
    const wrapped = mayBeWrapper(declared, type, this.types) && wrappedIn(data);
    if (wrapped) return asJson ? exactJson(data) : this.#wrapped(wrapped);
    if (resolve(declared, this.types).holds ?? type?.holds) this.#metCodec = true;
    if (isObject(data)) {
      const { fields = {}, rest } = type?.kind === 'object' ? type : {};
      return objectText(data, (item, key) => this.write(item, ownValue(fields, key) ?? rest, asJson));
    }
    if (!Array.isArray(data)) return asJson ? travellingText(data, type?.kind) : scalarText(data, type?.kind);
    const { items, rest } = listOf(type ?? { kind: 'any' });
    const list = listText(data.map((item, index) => this.write(item, items[index] ?? rest, asJson)));
    if (asJson) return list;
    if (type?.kind === 'set') return `new Set(${list})`;
    return type?.kind === 'map' ? `new Map(${list})` : list;
  }

  #file({ name, type }: File): string {
    this.imports.add("import { readFileSync } from 'node:fs';");
    const path = JSON.stringify(name);
    return `new File([readFileSync(${path})], ${path}, { type: ${JSON.stringify(type)} })`;
  }

  #wrapped({ json, meta, nested }: Wrapped): string {
    const tree = meta?.values;
    const [annotation, byPath] = Array.isArray(tree) ? tree : [undefined, tree];
    const [kind, name] = [annotation].flat();
    const inner = (item: unknown, key: string | number): string =>
      nested ? this.write(item) : this.#wrapped({ json: item, meta: { values: annotationsAt(byPath, key) } });
    const plain = (): string => {
      if (Array.isArray(json)) return listText(json.map(inner));
      return isObject(json) ? objectText(json, inner) : exactJson(json);
    };
    switch (kind) {
      case undefined:
        return plain();
      case 'undefined':
      case 'bigint':
        return scalarText(json, kind);
      case 'Date':
        return scalarText(json, 'date');
      case 'number':
        return `Number(${plain()})`;
      case 'URL':
        return `new URL(${plain()})`;
      case 'regexp': {
        const [, source = '', flags = ''] = /^\/(.*)\/(\w*)$/s.exec(`${json}`) ?? [];
        return `new RegExp(${JSON.stringify(source)}, "${flags}")`;
      }
      case 'set':
        return `new Set(${plain()})`;
      case 'map':
        return `new Map(${plain()})`;
    }
    if (kind === 'typed-array' && /^(Int|Uint|Float)\w+Array$/.test(name)) return `new ${name}(${plain()})`;
    // A type that the program has registered with superjson, which alone knows how to make one.
    this.imports.add("import superjson from 'superjson';");
    return `superjson.deserialize(${exactJson({ json, meta: { values: tree, v: 1 } })})`;
  }
}
