// Does the new server look for each input where the callers of a REST route put it?
import {
  type NamedInput,
  type NamedTypes,
  namedInputsOf,
  pathNamesOf,
  type RequestBindings,
  requestBindingsOf,
  takesAnyKey,
} from '@farcall/server/internal';
import { breaking, type Change, compatible, WHY_OF_REST } from './change.js';
import type { Routed } from './compare-names.js';
import { comparePlaces, type Places, pathOf, SPREAD } from './compare-names.js';
import { changeOfReading, successorOf, type TextInputs } from './compare-texts.js';

export function* compareRequests(path: string, old: Routed, now: Routed): Generator<Change> {
  const sent = requestBindingsOf(old, old.rest, old.types);
  const read = requestBindingsOf(now, now.rest, now.types);
  yield* comparePlaces(path, placesOf(sent, old), placesOf(read, now), WHY_OF_REST);
  yield* compareEmptyBodies(path, sent, read);
  yield* compareForms(path, sent, read);
  yield* compareUndeclared(path, sent, read, old.types);

  const oldTexts = textInputsOf(sent, old.types);
  const newTexts = textInputsOf(read, now.types);
  for (const input of oldTexts.inputs) {
    const change = changeOfReading(input, successorOf(input, newTexts), oldTexts, newTexts);
    if (change) yield breaking(`${path}.${pathOf(input)}`, change, WHY_OF_REST);
  }
}

export function* compareEmptyBodies(
  path: string,
  sent: RequestBindings,
  read: RequestBindings,
): Generator<Change> {
  const [old, now] = [sent.body, read.body];
  if (old.kind !== 'fields' || now.kind !== 'whole' || now.input.optional) return;
  // A body of fields may be left out if each of them may. A whole body is one input.
  if (old.inputs.every(({ optional }) => optional))
    yield breaking(path, 'the body is now required', WHY_OF_REST);
}

export function* compareForms(path: string, sent: RequestBindings, read: RequestBindings): Generator<Change> {
  if (sent.form && !read.form) yield breaking(path, 'the body can no longer be a form', WHY_OF_REST);
  if (!sent.form && read.form) yield compatible(path, 'the body can now be a form', 'JSON is still read.');
}

export function* compareUndeclared(
  path: string,
  sent: RequestBindings,
  read: RequestBindings,
  oldTypes: NamedTypes,
): Generator<Change> {
  if (sent.othersIn === read.othersIn || !takesAnyKey(sent.inputs.spread?.type, oldTypes)) return;
  const change = `keys that it does not declare went from the ${sent.othersIn} to the ${read.othersIn}`;
  yield breaking(path, change, WHY_OF_REST);
}

function placesOf(bindings: RequestBindings, { rest, types }: Routed): Places {
  const { inputs, path, query, headers, body } = bindings;
  const places: Places = new Map();
  const put = (input: NamedInput, place: string): void => void places.set(pathOf(input), place);
  const putInBody = (input: NamedInput): void => put(input, `"${input.name}" in the body`);

  if (inputs.spread) places.set(`args[${inputs.spread.index}]`, SPREAD);
  for (const input of path) put(input, `value ${pathNamesOf(rest.path).indexOf(input.name) + 1} of the path`);
  for (const input of query) put(input, `"${input.name}" in the query string`);
  for (const { header, input } of headers) put(input, `the header ${header.toLowerCase()}`);
  if (body.kind === 'fields') body.inputs.forEach(putInBody);
  if (body.kind === 'raw') put(body.input, 'the raw body');
  if (body.kind !== 'whole') return places;

  // An object argument that is the whole body travels just as its fields would.
  const { spread, others } = namedInputsOf([body.input], types);
  if (body.input.isField || !spread) {
    put(body.input, 'the whole body');
    return places;
  }
  put(body.input, SPREAD);
  for (const field of others) putInBody({ ...field, index: body.input.index });
  return places;
}

export function textInputsOf(bindings: RequestBindings, types: NamedTypes): TextInputs {
  const { path, query, headers, body, form } = bindings;
  const inputs = [...path, ...query, ...headers.map(({ input }) => input)];
  if (form && body.kind === 'fields') inputs.push(...body.inputs);
  return { inputs, spread: bindings.inputs.spread, types };
}
