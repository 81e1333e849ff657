// A path or a query string is only text, which the schema reads. So even a wider schema can change a call.
import {
  fieldsOfCase,
  type NamedInput,
  type NamedInputs,
  type NamedTypes,
  optionsOf,
  readRepeated,
  readText,
  type Type,
  Unreadable,
} from '@farcall/server/internal';
import { ANY } from './side.js';

/** The inputs of a route that come as text. */
export interface TextInputs {
  readonly inputs: readonly NamedInput[];
  readonly spread: NamedInputs['spread'];
  readonly types: NamedTypes;
}

/** One text of each kind that is read as something other than a string. */
const SAMPLES = ['5', 'true', 'null'];

/** What a caller gives for a field, where that field chooses a case of a union. */
type TagFor = (name: string) => unknown;

/** How the same request would be read in another way, if it would. */
export function changeOfReading(
  input: NamedInput,
  successor: NamedInput | undefined,
  old: TextInputs,
  now: TextInputs,
): string | undefined {
  if (!successor) return undefined;
  for (const chosen of optionsOf(old.spread?.type ?? ANY, old.types)) {
    const tagFor: TagFor = (name) => tagOf(chosen, name, old.types);
    for (const text of SAMPLES) {
      const oldValue = read(text, input, old, tagFor);
      const newValue = read(text, successor, now, tagFor);
      // Whether such a value is still taken is for the comparison of the types to say.
      if (typeof oldValue === 'string') continue;
      if (oldValue instanceof Unreadable || newValue instanceof Unreadable) continue;

      const oldJson = JSON.stringify(oldValue);
      const newJson = JSON.stringify(newValue);
      if (oldJson !== newJson) return `the text ${text} was read as ${oldJson}, and is now ${newJson}`;
    }
  }
  return undefined;
}

/** An argument is known by its position, and a field of one by its name too. */
export function successorOf(input: NamedInput, now: TextInputs): NamedInput | undefined {
  const ofSameArgument = now.inputs.filter(({ index }) => index === input.index);
  if (input.isField) return ofSameArgument.find(({ name }) => name === input.name);
  return ofSameArgument[0];
}

function tagOf(chosen: Type, name: string, types: NamedTypes): unknown {
  if (chosen.kind !== 'object') return undefined;
  const field = chosen.fields[name];
  if (!field) return undefined;
  const [first] = optionsOf(field, types);
  if (first && 'values' in first) return first.values?.[0];
  return undefined;
}

/** The value, or a list's only item, that the server makes of a text. */
function read(text: string, input: NamedInput, route: TextInputs, tagFor: TagFor): unknown {
  const { types } = route;
  const type = typeInCase(input, route, tagFor);
  if (!type) return new Unreadable('it is no field of this case');
  const value = readRepeated([text], type, types, (one, itemType) => readText(one, itemType, types));
  if (Array.isArray(value)) return value[0];
  return value;
}

/** A field of a union has the type that the chosen case gives it. */
function typeInCase(input: NamedInput, { spread, types }: TextInputs, tagFor: TagFor): Type | undefined {
  if (!spread || !input.isField) return input.type;
  const fields = fieldsOfCase(spread, types, tagFor);
  return fields.find(({ name }) => name === input.name)?.type;
}
