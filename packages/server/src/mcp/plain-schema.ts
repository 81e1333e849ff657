import { formOfUndefined, type Side } from '@farcall/shared/internal';
import type { NamedTypes, Type } from '../model/model.js';
import { mayBeAbsent, optionsOf, requiredCount, resolve, whenPresent } from '../model/read-model.js';
import type { JsonSchema } from '../openapi/json-schema.js';
import { ANNOTATIONS } from '../text/wrapper-annotations.js';
import { PROPERTY_NAME } from './names.js';
import { rulesInWords, splitRules } from './plain-rules.js';

export type ObjectType = Extract<Type, { kind: 'object' }>;

const ANY_OBJECT = { type: 'object', properties: {} };

/** An input must name its types, and a list its items, so "anything" is spelt out. */
function anyInput(lists = 2): JsonSchema {
  const anyOf: JsonSchema[] = ['string', 'number', 'boolean', 'null'].map((type) => ({ type }));
  anyOf.push(ANY_OBJECT);
  if (lists) anyOf.push({ type: 'array', items: anyInput(lists - 1) });
  return { anyOf };
}

/** What superjson makes of each kind that JSON does not have. */
const WRAPPED: Partial<Record<Type['kind'], object>> = {
  undefined: { json: null, meta: { values: [ANNOTATIONS.undefined] } },
  date: { json: '2026-01-31T10:00:00.000Z', meta: { values: [ANNOTATIONS.date] } },
  bigint: { json: '12', meta: { values: [ANNOTATIONS.bigint] } },
  bytes: { json: [1, 2], meta: { values: [ANNOTATIONS.bytes] } },
  set: { json: ['item'], meta: { values: [ANNOTATIONS.set] } },
  map: { json: [['key', 'value']], meta: { values: [ANNOTATIONS.map] } },
};

/** Adds words in front of a schema's description. */
export function noted(schema: JsonSchema, ...words: unknown[]): JsonSchema {
  const description = [...words, schema.description].filter(Boolean).join(' ');
  return { ...schema, description: description || undefined };
}

/** A choice of these, with no repeats, and with all choices of text as one `enum`. */
function choiceOf(schemas: JsonSchema[]): JsonSchema {
  const options = new Map<string, JsonSchema>();
  for (const schema of schemas.flatMap(choicesIn)) {
    const key = JSON.stringify({ ...schema, enum: Boolean(schema.enum) });
    const known = options.get(key)?.enum;
    const values = Array.isArray(known) ? [...new Set(known.concat(schema.enum))] : schema.enum;
    options.set(key, { ...schema, enum: values });
  }
  const anyOf = [...options.values()];
  if (anyOf.length > 1) return { anyOf };
  return anyOf[0] ?? { type: 'null', description: 'No value is allowed.' };
}

function choicesIn(schema: JsonSchema): JsonSchema[] {
  if (!Array.isArray(schema.anyOf)) return [schema];
  return schema.anyOf.map((option) => noted(option, schema.description));
}

/** The fields of an object. Those of a record whose keys are listed count too, as optional ones. */
export function declaredFields({ fields, key, rest }: ObjectType, types: NamedTypes): Record<string, Type> {
  if (!key || !rest) return fields;
  const names = optionsOf(key, types).flatMap((option) => ('values' in option && option.values) || []);
  const optional: Type = { kind: 'union', options: [rest, { kind: 'undefined' }] };
  return { ...Object.fromEntries(names.map((name) => [name, optional])), ...fields };
}

/**
 * Writes types in the plain subset of JSON Schema that docs/mcp.md lists. A result gets its structure only: zod
 * and a JSON Schema validator disagree on rules, and a default or a `trim()` can leave a value outside them.
 */
export class PlainWriter {
  /** The named types being written. */
  readonly #open: string[] = [];

  /** `depth` is how many named types are written out, one inside the other. */
  constructor(
    private readonly types: NamedTypes,
    private readonly side: Side,
    private readonly depth: number,
  ) {}

  /** With `wrapped`, the value is inside a union whose options look alike. */
  write(type: Type, wrapped = false): JsonSchema {
    if (type.kind === 'ref') return this.#named(type, wrapped);
    const words = [type.description ?? type.title];
    const wrapper = wrapped && WRAPPED[type.kind];
    if ((wrapped && type.holds) || this.#isRewritten(type)) return noted(this.#any(), ...words);
    if (wrapper) {
      const form = `A ${type.kind} value, written like ${JSON.stringify({ $superjson: wrapper })}.`;
      return noted(ANY_OBJECT, ...words, form, rulesInWords(type));
    }
    const structure = this.#structure(type, wrapped);
    if (this.side === 'output') return noted(structure, ...words, rulesInWords(type));
    const { keywords, left } = splitRules(type);
    const stated = Object.entries(keywords).filter(([, value]) => value !== undefined);
    return noted({ ...structure, ...Object.fromEntries(stated) }, ...words, rulesInWords(left));
  }

  /** The value of a key, for which `undefined` is the key left out. */
  field(type: Type, wrapped: boolean): JsonSchema {
    if (wrapped && this.side === 'output') return this.write(type, true);
    return this.write(whenPresent(type), wrapped);
  }

  /** What an object asks of the keys that it does not list. */
  otherKeys({ key, rest }: ObjectType, wrapped: boolean): string | undefined {
    if (!rest) return undefined;
    if (rest.kind === 'never') return 'No other keys.';
    const keys = key ? ` that fits ${JSON.stringify(this.write(key))}` : '';
    if (rest.kind === 'any') return `Takes any key${keys}, with any value.`;
    return `Takes any key${keys}, with a value that fits ${JSON.stringify(this.field(rest, wrapped))}.`;
  }

  /** `overwrite()` runs after the checks, and may return anything of its TypeScript type. */
  #isRewritten(type: Type): boolean {
    if (this.side === 'input' || (type.kind === 'string' && !type.values)) return false;
    return Boolean(type.custom?.some((rule) => rule.startsWith('a rewrite')));
  }

  #any(): JsonSchema {
    return this.side === 'input' ? anyInput() : {};
  }

  #named(ref: Extract<Type, { kind: 'ref' }>, wrapped: boolean): JsonSchema {
    const type = resolve(ref, this.types);
    const isRepeat = this.#open.includes(ref.name);
    if (isRepeat || this.#open.length >= this.depth) {
      const words = isRepeat ? `A ${ref.name} again, shaped like the one that it is in.` : `A ${ref.name}.`;
      // Any option of a union may travel in a wrapper.
      if (wrapped || type.kind === 'union') return noted(this.#any(), ref.description, words);
      return noted(this.#outline(type), ref.description, words);
    }
    this.#open.push(ref.name);
    const schema = this.write(type, wrapped);
    this.#open.pop();
    return schema;
  }

  /** A type without what is inside it. */
  #outline(type: Type): JsonSchema {
    switch (type.kind) {
      case 'object':
        return ANY_OBJECT;
      case 'array':
      case 'set':
      case 'map':
        return { type: 'array', items: this.#any() };
      default:
        return this.write(type);
    }
  }

  #structure(type: Exclude<Type, { kind: 'ref' }>, wrapped: boolean): JsonSchema {
    switch (type.kind) {
      case 'string':
        return { type: 'string', enum: type.values };
      case 'number':
      case 'boolean': {
        const values = type.values && `Must be ${type.values.join(' or ')}.`;
        return { type: type.kind, description: values };
      }
      case 'bigint':
        return { type: 'string', enum: type.values, description: 'An integer, as decimal text.' };
      case 'date':
        return { type: 'string', description: 'A time, such as 2026-01-31T10:00:00Z.' };
      case 'bytes':
        return { type: 'string', description: 'Bytes, in base64.' };
      case 'null':
      case 'undefined':
        return { type: 'null' };
      case 'never':
        return choiceOf([]);
      case 'any':
      case 'file':
        return this.#any();
      case 'array':
        return this.#list(type.items ?? [], type.rest, wrapped);
      case 'set':
        return { type: 'array', items: this.write(type.item), description: 'A set: no item twice.' };
      case 'map': {
        const items = this.#list([type.key, type.value], undefined, false);
        return { type: 'array', items, description: 'A map, as [key, value] pairs.' };
      }
      case 'object':
        return this.#object(type, wrapped);
      case 'union':
        return this.#union(type, wrapped);
    }
  }

  #list(items: Type[], rest: Type | undefined, wrapped: boolean): JsonSchema {
    const others = rest && this.write(rest, wrapped);
    if (others && !items.length) return { type: 'array', items: others };
    const first = items.map((item) => this.write(item, wrapped));
    const order = first.map((item) => JSON.stringify(item));
    if (others) order.push(`then any number of ${JSON.stringify(others)}`);
    const list = {
      type: 'array',
      items: choiceOf(others ? [...first, others] : first),
      description: `In this order: [${order.join(', ')}].`,
    };
    if (this.side === 'output') return list;
    return { ...list, minItems: requiredCount(items, this.types), maxItems: rest ? undefined : items.length };
  }

  #object(type: ObjectType, wrapped: boolean): JsonSchema {
    const properties: [string, JsonSchema][] = [];
    const required: string[] = [];
    const words: string[] = [];
    for (const [name, field] of Object.entries(declaredFields(type, this.types))) {
      const schema = this.field(field, wrapped);
      const isOptional = mayBeAbsent(field, this.types);
      if (this.#canList(name)) {
        properties.push([name, schema]);
        if (!isOptional) required.push(name);
      } else {
        const verb = isOptional ? 'May have' : 'Must have';
        words.push(`${verb} the key ${JSON.stringify(name)}, which fits ${JSON.stringify(schema)}.`);
      }
    }
    const schema = {
      type: 'object',
      properties: Object.fromEntries(properties),
      required: required.length ? required : undefined,
    };
    return noted(schema, ...words, this.otherKeys(type, wrapped));
  }

  /** A validator takes the `toString` that every object inherits for a key of the result. */
  #canList(name: string): boolean {
    return this.side === 'input' ? PROPERTY_NAME.test(name) : !(name in Object.prototype);
  }

  #union(type: Extract<Type, { kind: 'union' }>, inWrapped: boolean): JsonSchema {
    const undefinedAs = formOfUndefined(optionsOf(type, this.types).map(({ kind }) => kind));
    const flat = (option: Type): Type[] =>
      option.kind === 'union' && !option.description ? option.options.flatMap(flat) : [option];
    const options = type.options.flatMap(flat).map((option) => {
      if (option.kind === 'undefined') return this.write(option, inWrapped || undefinedAs === 'wrapper');
      return this.write(option, inWrapped || type.wrapped);
    });
    return choiceOf(options);
  }
}

const MOST_DEPTH = 16;
const MOST_CHARACTERS = 50_000;

/** Named types are written out in each place, which can multiply. So they go only as deep as fits. */
export function plainSchema(
  types: NamedTypes,
  side: Side,
  write: (writer: PlainWriter) => JsonSchema,
): { type: 'object' } {
  const textAt = (depth: number): string =>
    JSON.stringify({ properties: {}, ...write(new PlainWriter(types, side, depth)), type: 'object' });
  let text = textAt(1);
  for (let depth = 2; depth <= MOST_DEPTH; depth++) {
    const deeper = textAt(depth);
    if (deeper === text || deeper.length > MOST_CHARACTERS) break;
    text = deeper;
  }
  return JSON.parse(text);
}
