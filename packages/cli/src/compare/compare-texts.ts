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

/** The inputs of a route that come as text. */
export interface TextInputs {
  readonly inputs: readonly NamedInput[];
  readonly spread: NamedInputs['spread'];
  readonly types: NamedTypes;
}

/** One text of each kind that is read as something other than a string. */
const SAMPLES = ['5', 'true', 'null'];

/** What a caller gives for a field to choose this case of a union. */
function tagOf(chosen: Type, name: string, types: NamedTypes): unknown {
  const field = chosen.kind === 'object' ? chosen.fields[name] : undefined;
  const [first] = field ? optionsOf(field, types) : [];
  return first && 'values' in first ? first.values?.[0] : undefined;
}

/** The value, or a list's only item, that the server makes of a text. */
function read(
  text: string,
  input: NamedInput,
  { spread, types }: TextInputs,
  tagFor: (name: string) => unknown,
): unknown {
  const field =
    spread && input.isField
      ? fieldsOfCase(spread, types, tagFor).find(({ name }) => name === input.name)
      : input;
  if (!field) return new Unreadable('it is no field of this case');
  return [readRepeated([text], field.type, types, (one, type) => readText(one, type, types))].flat()[0];
}

/** How the same request would be read in another way, if it would. */
export function changeOfReading(input: NamedInput, old: TextInputs, now: TextInputs): string | undefined {
  const next = now.inputs.find(
    ({ index, name }) => index === input.index && (!input.isField || name === input.name),
  );
  if (!next) return undefined;
  for (const chosen of optionsOf(old.spread?.type ?? { kind: 'any' }, old.types)) {
    const tagFor = (name: string): unknown => tagOf(chosen, name, old.types);
    for (const text of SAMPLES) {
      const values = [read(text, input, old, tagFor), read(text, next, now, tagFor)];
      // Whether such a value is still taken is for the comparison of the types to say.
      if (typeof values[0] === 'string' || values.some((value) => value instanceof Unreadable)) continue;
      const [before, after] = values.map((value) => JSON.stringify(value));
      if (before !== after) return `the text ${text} was read as ${before}, and is now ${after}`;
    }
  }
}
