import type { Schema } from '@farcall/shared';
import { encodeJson, internalsOf, type Side } from '@farcall/shared/internal';
import { metaOf, sidesDiffer } from './layers.js';

/** What is only for people to read. */
export interface Notes {
  title?: string;
  description?: string;
  deprecated?: true;
  /** As JSON. */
  default?: unknown;
  /** What the typed client holds, where the wire carries a codec's input. */
  holds?: string;
  /** By pattern: the schema's own message for a text that does not match. */
  messages?: Record<string, string>;
}

function patternMessages(layer: Schema): [pattern: string, message: string][] {
  return (internalsOf(layer).def.checks ?? []).flatMap(({ _zod: { def } }) => {
    const { pattern, error } = def as { pattern?: RegExp; error?: (issue?: unknown) => unknown };
    // A message that takes the issue depends on the input, and there is none here.
    const message = pattern && error?.length === 0 && error();
    return typeof message === 'string' ? [[`${pattern}`, message]] : [];
  });
}

/** A default that is worked out anew each time, such as an id or the time, would make the docs unstable. */
function constantDefault(layer: Schema): unknown {
  const { def } = internalsOf(layer);
  if (def.type !== 'prefault' && (def.type !== 'default' || sidesDiffer(def.innerType))) return undefined;
  try {
    const [first, second] = [def.defaultValue, def.defaultValue].map((value) =>
      encodeJson(def.innerType, 'input', value),
    );
    const looksLikeTime = /\d{4}-\d\d-\d\d|\d{10}/.test(`${first}`);
    return first === second && !looksLikeTime ? JSON.parse(`${first}`) : undefined;
  } catch {
    return undefined;
  }
}

/** What these layers say to a reader. An outer one wins. */
export function notesOf(layers: readonly Schema[], side: Side): Notes {
  const notes: Notes = {};
  for (const layer of layers.toReversed()) {
    const { title, description, deprecated } = metaOf(layer);
    const value = side === 'input' ? constantDefault(layer) : undefined;
    if (title) notes.title = title;
    if (description) notes.description = description;
    if (deprecated) notes.deprecated = true;
    if (value !== undefined) notes.default = value;
  }
  const messages = layers.flatMap(patternMessages);
  if (messages.length) notes.messages = Object.fromEntries(messages);
  return notes;
}
