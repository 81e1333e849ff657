// What matters to the callers who go by name: those of a REST route, of a tool, and of a client made from OpenAPI.
import {
  bodyMayBeNamed,
  type FunctionModel,
  type NamedInput,
  type NamedInputs,
  type NamedTypes,
  namedInputsOf,
  pathNamesOf,
  restInputsOf,
  shapeOfPath,
  usesQuery,
} from '@farcall/server/internal';
import { breaking, type Change, compatible } from './change.js';
import { changeOfReading, type TextInputs } from './compare-texts.js';

export type Compared = FunctionModel & { types: NamedTypes };

const pathOf = ({ name, index, isField }: NamedInput): string =>
  isField ? `args[${index}].${name}` : `args[${index}]`;

/** For each argument, and each field in the path: where a caller puts it. */
function placesOf({ inPath, others, spread }: NamedInputs, pathNames: string[] = []): Map<string, string> {
  const places = new Map<string, string>();
  if (spread) places.set(`args[${spread.index}]`, 'fields that stand on their own');
  for (const input of [...others, ...inPath]) {
    const position = pathNames.indexOf(input.name);
    places.set(pathOf(input), position < 0 ? `"${input.name}"` : `value ${position + 1} of the path`);
  }
  return places;
}

function* moved(
  path: string,
  old: Map<string, string>,
  now: Map<string, string>,
  why: string,
): Generator<Change> {
  for (const [input, before] of old) {
    const after = now.get(input) ?? before;
    if (after !== before) yield breaking(`${path}.${input}`, `it went from ${before} to ${after}`, why);
  }
}

function* compareRest(path: string, old: Compared, now: Compared): Generator<Change> {
  if (!old.rest) {
    if (now.rest) yield compatible(path, 'a REST route was added', 'No deployed client calls it.');
    return;
  }
  const why = 'Callers of its REST route rely on it.';
  if (!now.rest) return yield breaking(path, 'the REST route was removed', why);
  const [before, after] = [old.rest, now.rest];
  if (before.method !== after.method || shapeOfPath(before.path) !== shapeOfPath(after.path))
    yield breaking(
      path,
      `the REST route went from ${before.method} ${before.path} to ${after.method} ${after.path}`,
      why,
    );
  if (before.status !== after.status)
    yield breaking(path, `the REST status went from ${before.status} to ${after.status}`, why);
  const [oldInputs, newInputs] = [restInputsOf(old, before, old.types), restInputsOf(now, after, now.types)];
  yield* moved(
    path,
    placesOf(oldInputs, pathNamesOf(before.path)),
    placesOf(newInputs, pathNamesOf(after.path)),
    why,
  );
  const asText = ({ inPath, others, spread }: NamedInputs, { types }: Compared): TextInputs => ({
    inputs: usesQuery(before.method) ? [...inPath, ...others] : inPath,
    spread,
    types,
  });
  const [oldTexts, newTexts] = [asText(oldInputs, old), asText(newInputs, now)];
  for (const input of oldTexts.inputs) {
    const change = changeOfReading(input, oldTexts, newTexts);
    if (change) yield breaking(`${path}.${pathOf(input)}`, change, why);
  }
}

/** With `namedArguments`, callers of the ordinary route are taken to go by name too. */
export function* compareNames(
  path: string,
  old: Compared,
  now: Compared,
  namedArguments: boolean,
): Generator<Change> {
  yield* compareRest(path, old, now);
  if (old.tool && !now.tool) yield breaking(path, 'it is no longer a tool', 'Agents call it.');
  if (!old.tool && now.tool) yield compatible(path, 'it is now a tool', 'No agent calls it yet.');
  if (namedArguments && bodyMayBeNamed(old.args, old.types) && !bodyMayBeNamed(now.args, now.types))
    yield breaking(
      path,
      'an object in the body is now its first argument',
      'Callers give its arguments by name.',
    );
  if (!namedArguments && !(old.tool && now.tool)) return;
  const places = ({ args, types }: Compared): Map<string, string> => placesOf(namedInputsOf(args, types));
  yield* moved(path, places(old), places(now), 'Callers give it by name.');
}
