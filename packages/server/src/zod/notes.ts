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
  return notes;
}
