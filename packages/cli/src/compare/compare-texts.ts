// A path or a query string is only text, which the schema reads. So even a wider schema can change a call.
import {
  isEmptyWithNoKey,
  type NamedInput,
  type NamedTypes,
  readRepeated,
  readText,
  Unreadable,
} from '@farcall/server/internal';

interface TextInput {
  readonly input: NamedInput;
  readonly types: NamedTypes;
}

/** One text of each kind that is read as something other than a string. */
const SAMPLES = ['5', 'true', 'null'];

const read = (text: string, { input, types }: TextInput): unknown =>
  readRepeated([text], input.type, types, (one, type) => readText(one, type, types));

/** How the same request would be read in another way, if it would. */
export function changeOfReading(old: TextInput, now: TextInput): string | undefined {
  if (isEmptyWithNoKey(old.input, old.types) && !isEmptyWithNoKey(now.input, now.types))
    return 'with no key it is no longer an empty list';
  for (const text of SAMPLES) {
    const values = [read(text, old), read(text, now)];
    // Whether such a value is still taken is for the comparison of the types to say.
    if (typeof values[0] === 'string' || values.some((value) => value instanceof Unreadable)) continue;
    const [before, after] = values.map((value) => JSON.stringify(value));
    if (before !== after) return `the text ${text} was read as ${before}, and is now ${after}`;
  }
}
