import type { Schema } from '@farcall/shared';
import { planUnion, type Shape, type Side, shapeOf } from '@farcall/shared/internal';
import { classNameOf, isTransform, pipeTargetsOf, recordPartsOf } from '../zod/inspect.js';
import { layersOf, metaOf, sidesDiffer } from '../zod/layers.js';
import { notesOf } from '../zod/notes.js';
import { isRequiredAfterAll, rulesOutAbsence } from '../zod/required.js';
import { addCustom, type Rules, rulesOf } from '../zod/rules.js';
import type { Literal, NamedTypes, Piped, Structure, Type } from './model.js';
import { whenPresent } from './read-model.js';
import { typeText } from './type-text.js';

/** Describes schemas as plain data, and gathers the types that have a name or need one. */
export class Describer {
  // With no prototype, since the names are the user's.
  readonly types: NamedTypes = Object.create(null);
  readonly #names = { input: new Map<Schema, string>(), output: new Map<Schema, string>() };
  /** The shapes being described. One that is met again inside itself is recursive, and is named by its path. */
  readonly #open = new Map<Shape, { path: string; name?: string }>();

  describe(schema: Schema, side: Side, path: string): Type {
    const layers = layersOf(schema, side);
    const index = layers.findIndex((layer) => metaOf(layer).id);
    const named = layers[index];
    if (!named) return this.#unnamed(layers, side, path);
    const outer = layers.slice(0, index);
    return {
      kind: 'ref',
      name: this.#nameOf(named, side),
      ...this.#rules(outer, side, path),
      ...notesOf(outer, side),
    };
  }

  #reserve(wanted: string): string {
    const base = wanted.replace(/[^\w.-]/g, '_');
    let name = base;
    for (let count = 2; name in this.types; count++) name = `${base}${count}`;
    this.types[name] = { kind: 'any' };
    return name;
  }

  /** The name depends on the schema alone, and not on where it is used, so that it is stable. */
  #nameOf(schema: Schema, usedAs: Side): string {
    const side = usedAs === 'input' && sidesDiffer(schema) ? 'input' : 'output';
    const known = this.#names[side].get(schema);
    if (known) return known;
    const name = this.#reserve(`${metaOf(schema).id}${side === 'input' ? 'Input' : ''}`);
    this.#names[side].set(schema, name);
    this.types[name] = this.#inline(layersOf(schema, side), side, name);
    return name;
  }

  #unnamed(layers: Schema[], side: Side, path: string): Type {
    const shape = shapeOf(layers[0] as Schema, side);
    const outer = this.#open.get(shape);
    if (outer) {
      outer.name ??= this.#reserve(outer.path);
      return { kind: 'ref', name: outer.name };
    }
    const own: { path: string; name?: string } = { path };
    this.#open.set(shape, own);
    const type = this.#inline(layers, side, path);
    this.#open.delete(shape);
    if (!own.name) return type;
    this.types[own.name] = type;
    return { kind: 'ref', name: own.name };
  }

  #inline(layers: Schema[], side: Side, path: string): Type {
    const schema = layers.at(-1) as Schema;
    const shape = shapeOf(schema, side);
    const notes = notesOf(layers, side);
    if (shape.kind !== 'codec') {
      const structure = this.#structure(schema, shape, side, path);
      return {
        ...(rulesOutAbsence(layers, side) ? whenPresent(structure) : structure),
        ...this.#rules(layers, side, path),
        ...notes,
      };
    }
    const type = { ...this.describe(shape.onWire, 'input', path), ...notes };
    addCustom(type, 'a codec');
    const holds =
      classNameOf(shape.held) ?? typeText(new Describer().describe(shape.held, 'output', path), {});
    return { ...type, holds };
  }

  #rules(layers: Schema[], side: Side, path: string): Rules & Piped {
    const rules: Rules & Piped = rulesOf(layers, side);
    if (isRequiredAfterAll(layers, side)) rules.required = true;
    for (const target of side === 'input' ? pipeTargetsOf(layers) : []) {
      if (isTransform(target)) addCustom(rules, 'a transform');
      else if (rules.piped) addCustom(rules, 'a further pipe');
      else rules.piped = this.describe(target, side, path);
    }
    return rules;
  }

  #structure(schema: Schema, shape: Exclude<Shape, { kind: 'codec' }>, side: Side, path: string): Structure {
    const child = (inner: Schema, label: string | number): Type =>
      this.describe(inner, side, `${path}_${label}`);
    switch (shape.kind) {
      case 'array':
        return {
          kind: 'array',
          items: shape.items.length ? shape.items.map(child) : undefined,
          rest: shape.rest && child(shape.rest, 'item'),
        };
      case 'set':
        return { kind: 'set', item: child(shape.item, 'item') };
      case 'map':
        return { kind: 'map', key: child(shape.key, 'key'), value: child(shape.value, 'value') };
      case 'object':
        return objectStructure(schema, shape, child);
      case 'union': {
        const options = shape.options.map((option) => this.describe(option, side, path));
        return { kind: 'union', options, wrapped: planUnion(schema, side).ambiguous || undefined };
      }
      case 'string':
      case 'number':
      case 'boolean':
      case 'bigint':
        // JSON has no infinities, so such a literal is wrapped like any value that the schema cannot tell.
        if (shape.values?.some((value) => typeof value === 'number' && !Number.isFinite(value)))
          return { kind: 'any' };
        return {
          kind: shape.kind,
          values: shape.values?.map((value) => (shape.kind === 'bigint' ? `${value}` : (value as Literal))),
        };
      default:
        return { kind: shape.kind === 'unsupported' ? 'any' : shape.kind };
    }
  }
}

function objectStructure(
  schema: Schema,
  shape: Extract<Shape, { kind: 'object' }>,
  child: (inner: Schema, label: string) => Type,
): Structure {
  const record = recordPartsOf(schema);
  const keys = record?.requiredKeys;
  const fields =
    record && keys ? keys.map((key) => [key, record.value] as const) : Object.entries(shape.fields);
  const isClosed = record && !record.isLoose;
  return {
    kind: 'object',
    fields: Object.fromEntries(fields.map(([key, field]) => [key, child(field, key)])),
    key: isClosed && !keys ? child(record.key, 'key') : undefined,
    rest: isClosed && keys ? { kind: 'never' } : shape.rest && child(shape.rest, 'value'),
  };
}
