// What matters to the callers who go by name: those of a tool, and of a client made from OpenAPI.
import {
  bodyMayBeNamed,
  type FunctionModel,
  type NamedInput,
  type NamedInputs,
  type NamedTypes,
  namedInputsOf,
  shapeOfPath,
} from '@farcall/server/internal';
import { fullName } from '@farcall/shared/internal';
import { breaking, type Change, compatible } from './change.js';

export type Compared = FunctionModel & { api: string; types: NamedTypes };

/** Where a caller puts each argument, and each field that stands on its own. */
export type Places = Map<string, string>;

export const SPREAD = 'fields that stand on their own';

/** With `namedArguments`, callers of the ordinary route are taken to go by name too. */
export function* compareNames(
  path: string,
  old: Compared,
  now: Compared,
  namedArguments: boolean,
): Generator<Change> {
  if (old.tool && !now.tool) yield breaking(path, 'it is no longer a tool', 'Agents call it.');
  if (!old.tool && now.tool) yield compatible(path, 'it is now a tool', 'No agent calls it yet.');

  if (namedArguments) yield* compareBodies(path, old, now);
  if (namedArguments || (old.tool && now.tool)) {
    const oldPlaces = placesOf(namedInputsOf(old.args, old.types));
    const newPlaces = placesOf(namedInputsOf(now.args, now.types));
    yield* comparePlaces(path, oldPlaces, newPlaces, 'Callers give it by name.');
  }
}

function* compareBodies(path: string, old: Compared, now: Compared): Generator<Change> {
  if (!bodyMayBeNamed(old.args, old.types)) return;
  if (bodyMayBeNamed(now.args, now.types)) return;
  const change = 'an object in the body is now its first argument';
  yield breaking(path, change, 'Callers give its arguments by name.');
}

export function* comparePlaces(path: string, old: Places, now: Places, why: string): Generator<Change> {
  for (const [input, oldPlace] of old) {
    const newPlace = now.get(input);
    if (newPlace === undefined || newPlace === oldPlace) continue;
    yield breaking(`${path}.${input}`, `it went from ${oldPlace} to ${newPlace}`, why);
  }
}

function placesOf({ others, spread }: NamedInputs): Places {
  const places: Places = new Map();
  if (spread) places.set(`args[${spread.index}]`, SPREAD);
  for (const input of others) places.set(pathOf(input), `"${input.name}"`);
  return places;
}

export function pathOf({ name, index, isField }: NamedInput): string {
  if (isField) return `args[${index}].${name}`;
  return `args[${index}]`;
}

/** A function that has a REST route. */
export type Routed = Compared & Required<Pick<FunctionModel, 'rest'>>;

export const isRouted = (model: Compared): model is Routed => model.rest !== undefined;

export const labelOf = ({ api, name }: Compared): string => fullName(api, name);

export const routeText = ({ rest }: Routed): string => `${rest.method} ${rest.path}`;

/** Two routes with one key match the same requests. */
export const routeKey = ({ rest }: Routed): string => `${rest.method} ${shapeOfPath(rest.path)}`;
