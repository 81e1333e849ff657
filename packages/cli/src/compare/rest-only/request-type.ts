// What a REST route takes, with each input under the place where it travels.
import { type NamedInput, pathNamesOf, type RequestBindings, type Type } from '@farcall/server/internal';
import { fieldOf } from '../compare-containers.js';
import type { Routed } from '../compare-names.js';
import { at, type Side } from '../side.js';
import { messagesOf, type ObjectType, objectOf, type Parts } from './messages.js';
import type { Slot } from './slots.js';

export interface InputSlot extends Slot {
  readonly input: NamedInput;
  readonly part: 'path' | 'query' | 'headers' | 'body';
  /** Its name within the part. The whole body has none. */
  readonly key?: string;
}

export function inputSlotsOf({ path, query, headers, body }: RequestBindings, { rest }: Routed): InputSlot[] {
  const pathNames = pathNamesOf(rest.path);
  const slots = [
    ...path.map((input) => slotOf(input, 'path', `${pathNames.indexOf(input.name) + 1}`)),
    ...query.map((input) => slotOf(input, 'query', input.name)),
    ...headers.map(({ header, input }) => slotOf(input, 'headers', header.toLowerCase())),
  ];
  if (body.kind === 'none') return slots;
  if (body.kind === 'fields')
    return [...slots, ...body.inputs.map((input) => slotOf(input, 'body', input.name))];
  return [...slots, { name: body.input.name, place: 'body', input: body.input, part: 'body' }];
}

function slotOf(input: NamedInput, part: InputSlot['part'], key: string): InputSlot {
  return { name: input.name, place: `${part}.${key}`, input, part, key };
}

/** `side` says whose request it is. With `omitsEmptyBody`, no body is no part, and not an object with no fields. */
export function requestOf(
  side: Side,
  bindings: RequestBindings,
  slots: InputSlot[],
  omitsEmptyBody: boolean,
): Side {
  const { inputs, body, othersIn } = bindings;

  function partsOf(chosen: ObjectType): Parts {
    const part = (name: InputSlot['part']): ObjectType => {
      const own = slots.filter((slot) => slot.part === name);
      const object = objectOf(
        Object.fromEntries(own.map(({ key, input }) => [key, typeIn(chosen, input, bindings)])),
      );
      if (name !== othersIn) return object;
      return { ...object, key: chosen.key, rest: chosen.rest };
    };
    const parts = { path: part('path'), query: part('query'), headers: part('headers') };
    if ('input' in body) return { ...parts, body: typeIn(chosen, body.input, bindings) };
    if (body.kind === 'none' && omitsEmptyBody) return parts;
    return { ...parts, body: part('body') };
  }

  if (!inputs.spread) return at(side, objectOf(partsOf(objectOf({}))));
  return at(side, messagesOf(at(side, inputs.spread.type), partsOf));
}

/** An input's type in one case of the object argument, which may not have it. */
function typeIn(chosen: ObjectType, input: NamedInput, { inputs }: RequestBindings): Type | undefined {
  if (!input.isField) return input.type;
  const type = fieldOf(chosen, input.name);
  // A field need not be sent if an argument in the path has its name.
  const hasTwin = inputs.others.includes(input) && inputs.inPath.some(({ name }) => name === input.name);
  if (type && hasTwin) return { kind: 'union', options: [type, { kind: 'undefined' }] };
  return type;
}
