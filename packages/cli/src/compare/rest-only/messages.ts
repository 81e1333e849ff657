// A request or a response as one type: an object with a field for each of its parts, such as `query` and `body`.
// Each case of a union makes a message of its own, since a tag in one part decides what the others hold.
import { resolve, type Type } from '@farcall/server/internal';
import { choicesOf } from '../choices.js';
import type { Side } from '../side.js';

export type ObjectType = Extract<Type, { kind: 'object' }>;

/** One that is `undefined` is left out. */
export type Parts = Record<string, Type | undefined>;

export function objectOf(parts: Parts): ObjectType {
  const present = Object.entries(parts).flatMap(([name, type]): [string, Type][] =>
    type ? [[name, type]] : [],
  );
  return { kind: 'object', fields: Object.fromEntries(present) };
}

/** The side's type, with each object in it taken apart. The object's own rules then stand on the message. */
export function messagesOf(side: Side, partsOf: (object: ObjectType) => Parts): Type {
  const { options, wrapped } = choicesOf(side);
  const messages = options.map((option): Type => {
    if (option.kind !== 'object') return option;
    const { key: _key, rest: _rest, ...rules } = option;
    return { ...rules, ...objectOf(partsOf(option)) };
  });
  return {
    kind: 'union',
    options: messages,
    wrapped: wrapped || undefined,
    default: resolve(side.type, side.types).default,
  };
}
