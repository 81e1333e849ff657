// Does the new server take every request that a caller of the old route may send?
import { type NamedTypes, type RequestBindings, requestBindingsOf } from '@farcall/server/internal';
import { breaking, type Change, WHY_OF_REST } from '../change.js';
import type { Routed } from '../compare-names.js';
import { compareEmptyBodies, compareForms, compareUndeclared, textInputsOf } from '../compare-requests.js';
import { changeOfReading } from '../compare-texts.js';
import { compareTypes } from '../compare-types.js';
import { explain, newServer, oldClient, WHY_OF_ARGUMENT } from '../explain.js';
import { ANY } from '../side.js';
import { type InputSlot, inputSlotsOf, requestOf } from './request-type.js';
import { type Slot, slotsInBody, withMoves } from './slots.js';

interface Inputs {
  readonly bindings: RequestBindings;
  readonly slots: InputSlot[];
  readonly types: NamedTypes;
}

export function* compareWireRequests(path: string, old: Routed, now: Routed): Generator<Change> {
  const sent = describe(old);
  const read = describe(now);
  const hasWholeBody = [sent, read].some(({ bindings }) => 'input' in bindings.body);
  const sender = requestOf(oldClient('sender', ANY, old), sent.bindings, sent.slots, hasWholeBody);
  const receiver = requestOf(newServer('receiver', ANY, now), read.bindings, read.slots, hasWholeBody);
  const differences = compareTypes({ ...sender, isUntyped: true }, receiver, { omissible: true });
  const changes = explain(path, differences, WHY_OF_ARGUMENT);
  yield* withMoves(path, changes, allSlotsOf(sent), allSlotsOf(read));

  if (sent.bindings.body.kind === 'raw' && read.bindings.body.kind === 'whole') {
    yield breaking(path, 'the body is no longer raw', WHY_OF_REST);
  }
  yield* compareEmptyBodies(path, sent.bindings, read.bindings);
  yield* compareForms(path, sent.bindings, read.bindings);
  // A whole body has a type, which says what becomes of the keys in it.
  const staysInBody = sent.bindings.othersIn === 'body' && read.bindings.body.kind === 'whole';
  if (!staysInBody) yield* compareUndeclared(path, sent.bindings, read.bindings, old.types);
  yield* compareTexts(path, sent, read);
}

function describe(model: Routed): Inputs {
  const bindings = requestBindingsOf(model, model.rest, model.types);
  return { bindings, slots: inputSlotsOf(bindings, model), types: model.types };
}

function allSlotsOf({ bindings: { body }, slots, types }: Inputs): Slot[] {
  if (body.kind !== 'whole') return slots;
  return [...slots, ...slotsInBody(body.input.type, types)];
}

function* compareTexts(path: string, sent: Inputs, read: Inputs): Generator<Change> {
  const oldTexts = textInputsOf(sent.bindings, sent.types);
  const newTexts = textInputsOf(read.bindings, read.types);
  for (const { input, place } of sent.slots) {
    if (!oldTexts.inputs.includes(input)) continue;
    const successor = read.slots.find((slot) => slot.place === place)?.input;
    const change = changeOfReading(input, successor, oldTexts, newTexts);
    if (change) yield breaking(`${path}.${place}`, change, WHY_OF_REST);
  }
}
