// What a REST route answers, with each field of the result under the place where it travels.
import type { ResponseBindings, Type } from '@farcall/server/internal';
import { fieldOf } from '../compare-containers.js';
import type { Routed } from '../compare-names.js';
import { carries } from '../compare-responses.js';
import { at, type Side } from '../side.js';
import { messagesOf, type ObjectType, objectOf, type Parts } from './messages.js';
import { fieldNamesOf, NOWHERE, type Slot, slotsInBody } from './slots.js';

type Body = ResponseBindings['body'];

export function resultSlotsOf(
  { statusField, headers, body }: ResponseBindings,
  { result, types }: Routed,
): Slot[] {
  const slots: Slot[] = headers.map(({ header, field }) => ({
    name: field.name,
    place: `headers.${header.toLowerCase()}`,
  }));
  if (statusField !== undefined) slots.push({ name: statusField, place: 'status' });
  if ('type' in body) {
    if (body.field !== undefined) slots.push({ name: body.field, place: 'body' });
    slots.push(...slotsInBody(body.type, types));
  }
  const unsent = fieldNamesOf(result, types).filter((name) => !slots.some((slot) => slot.name === name));
  if (body.kind === 'stream') return slots;
  return [...slots, ...unsent.map((name) => ({ name, place: NOWHERE }))];
}

/** Whether fields of the result are bound, so that the body is not simply the result. */
export function isTakenApart({ body, statusField, headers }: ResponseBindings): boolean {
  if (statusField !== undefined || headers.length > 0) return true;
  return 'type' in body && (body.field !== undefined || body.only !== undefined);
}

/** The response where the body is the side's type, as it is. */
export function plainResponseOf(side: Side, bindings: ResponseBindings, hasBody: boolean): Side {
  const body = hasBody ? side.type : undefined;
  return at(side, objectOf({ status: statusOf(bindings), headers: objectOf({}), body }));
}

/** The response for each case of the side's type, which is an object or a union of them. */
export function responsesOf(side: Side, bindings: ResponseBindings, hasBody: boolean): Side {
  const { statusField, headers, body } = bindings;
  function partsOf(chosen: ObjectType): Parts {
    const inHeaders = headers.map(({ header, field }) => [header.toLowerCase(), fieldOf(chosen, field.name)]);
    return {
      status: statusField === undefined ? statusOf(bindings) : fieldOf(chosen, statusField),
      headers: objectOf(Object.fromEntries(inHeaders)),
      body: hasBody ? bodyIn(chosen, body) : undefined,
    };
  }
  return at(side, messagesOf(side, partsOf));
}

function statusOf({ statuses }: ResponseBindings): Type {
  return { kind: 'number', values: [...statuses] };
}

function bodyIn(chosen: ObjectType, body: Body): Type | undefined {
  if (!('type' in body)) return undefined;
  if (body.field !== undefined) return fieldOf(chosen, body.field);
  const fields = Object.entries(chosen.fields).filter(([name]) => carries(body, name));
  const object = objectOf(Object.fromEntries(fields));
  if (body.only) return object;
  return { ...object, key: chosen.key, rest: chosen.rest };
}
