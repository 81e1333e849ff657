import type { RpcError } from '@farcall/shared';
import { isPlainObject } from '@farcall/shared/internal';
import type { DescribedFunction } from '../model/describe-contract.js';
import type { NamedTypes, Type } from '../model/model.js';
import {
  argumentsFrom,
  isEmptyWithNoKey,
  isScalar,
  type NamedInput,
  type NamedInputs,
  namedInputsOf,
} from '../model/named-inputs.js';
import { optionsOf, soleOptionOf } from '../model/read-model.js';
import { fieldsOfCase } from '../model/read-text.js';
import { shortened } from '../text/shortened.js';
import { invalidArguments, type RawArguments } from '../values/arguments.js';
import { type KeyPath, TreeReader } from './read-tree.js';
import { inputMeantBy, nameIn, type TextSource, type Texts, TextTree, treesOf } from './text-tree.js';

/** What was sent for the inputs that have a place of their own: a `TextTree`, or else JSON data. */
export type Placed = ReadonlyMap<NamedInput, unknown>;

const NONE: Placed = new Map();

/** Turns what a caller gave by name into one function's arguments, as they would have come in order. */
export class NamedArguments {
  /** What the caller calls each argument. */
  readonly names: NonNullable<RawArguments['names']>;
  readonly #types: NamedTypes;
  readonly #reader: TreeReader;
  /** The type of a key that is not declared, where the object argument says anything about those. */
  readonly #rest: Type | undefined;

  constructor(
    private readonly label: string,
    { model, types }: DescribedFunction,
    readonly inputs: NamedInputs = namedInputsOf(model.args, types),
  ) {
    this.names = model.args.map(({ name }, index) => (index === inputs.spread?.index ? undefined : name));
    this.#types = types;
    this.#reader = new TreeReader(types, (path, reason) => {
      throw this.#invalid(path, reason);
    });
    [this.#rest] = optionsOf(inputs.spread?.type ?? { kind: 'never' }, types).flatMap((option) =>
      option.kind === 'object' && option.rest ? [option.rest] : [],
    );
  }

  get takesAnyKey(): boolean {
    return this.#rest !== undefined && this.#rest.kind !== 'never';
  }

  /** The input, of those with no place of their own, that a key of a query string or a form is meant for. */
  inputMeantBy(key: string): NamedInput | undefined {
    return inputMeantBy(key, this.inputs.others);
  }

  /** JSON data that holds inputs by name: an object, or nothing. */
  objectIn(data: unknown): Record<string, unknown> | undefined {
    if (data === undefined || isPlainObject(data)) return data;
    throw this.#invalid([], 'expected a JSON object');
  }

  /** `hint` follows the message about an unknown name. */
  fromData(data: unknown, placed = NONE, hint = ''): RawArguments {
    const fields = this.objectIn(data);
    const { inPath, bound, others, spread } = this.inputs;
    const isKnown = (name: string): boolean =>
      [...others, ...inPath, ...bound].some((input) => input.name === name);
    // An object argument says for itself what becomes of a key that it does not know.
    const unknown = spread ? undefined : Object.keys(fields ?? {}).find((name) => !isKnown(name));
    if (unknown !== undefined) {
      const known = others.map(({ name }) => name).join(', ') || 'nothing';
      throw this.#invalid([], `there is no argument "${shortened(unknown)}". It takes: ${known}${hint}`);
    }
    const inCase = this.#narrowing((name) => tagIn(placed, name) ?? fields?.[name]);
    const values = new Map([...placed].map(([input, given]) => [input, this.#read(given, inCase(input))]));
    return { data: argumentsFrom(this.inputs, values, fields), names: this.names };
  }

  /** From a query string or a form. A name that is no input is passed over, unless an object takes any key. */
  fromTexts(given: Texts, source: TextSource, placed = NONE): RawArguments {
    const { spread, others, inPath } = this.inputs;
    const trees = new Map([...treesOf(given, source, others), ...this.#undeclared(given, source)]);
    if (!trees.size && spread?.optional && !inPath.length) return this.fromData(undefined, placed);
    for (const input of others) if (!trees.has(input)) trees.set(input, new TextTree(source));
    const inCase = this.#narrowing((name) => tagIn(placed, name) ?? given.get(name)?.[0]);
    const entries = [...trees].map(([input, tree]) => [input.name, this.#read(tree, inCase(input))]);
    return this.fromData(Object.fromEntries(entries.filter(([, value]) => value !== undefined)), placed);
  }

  /** In a union of objects, a field's text is read by the case that the caller has chosen. */
  #narrowing(givenFor: (name: string) => unknown): (input: NamedInput) => NamedInput {
    const { spread } = this.inputs;
    const isUnion = spread && optionsOf(spread.type, this.#types).length > 1;
    const fields = isUnion ? fieldsOfCase(spread, this.#types, givenFor) : [];
    return (input) => fields.find(({ name }) => input.isField && name === input.name) ?? input;
  }

  /** The keys that are no input. Their brackets are part of their name, unless their values are nested. */
  #undeclared(given: Texts, source: TextSource): [NamedInput, TextTree][] {
    const { spread, others, bound } = this.inputs;
    if (!spread || !this.#rest) return [];
    const type: Type = this.takesAnyKey ? this.#rest : { kind: 'any' };
    const declared = [...others, ...bound];
    const isFlat = isScalar(type, this.#types);
    const trees = new Map<string, TextTree>();
    for (const key of given.keys()) {
      if (inputMeantBy(key, declared)) continue;
      const name = isFlat ? key : nameIn(key);
      const tree = trees.get(name) ?? new TextTree(source);
      trees.set(name, tree);
      tree.add(given, key, name);
    }
    return [...trees].map(([name, tree]) => [
      { name, type, optional: true, index: spread.index, isField: true },
      tree,
    ]);
  }

  #read(given: unknown, input: NamedInput): unknown {
    if (!(given instanceof TextTree)) return given;
    const { name, type, index, isField } = input;
    const path = isField ? [index, shortened(name)] : [index];
    const value = this.#reader.read(given, type, path, !isField || this.#isSoleField(name));
    return value === undefined && isEmptyWithNoKey(input, this.#types) ? [] : value;
  }

  /** Whether the object argument declares this field, and has no way around it. */
  #isSoleField(name: string): boolean {
    const object = this.inputs.spread && soleOptionOf(this.inputs.spread.type, this.#types);
    return object?.kind === 'object' && Object.hasOwn(object.fields, name);
  }

  #invalid(path: KeyPath, message: string): RpcError {
    return invalidArguments(this.label, [{ path: [...path], message }], this.names);
  }
}

function tagIn(placed: Placed, name: string): unknown {
  const [, given] = [...placed].find(([input]) => input.name === name) ?? [];
  return given instanceof TextTree ? given.values[0] : given;
}
