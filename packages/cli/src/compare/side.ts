import type { NamedTypes, Type } from '@farcall/server/internal';

/**
 * One end of a value's way, and the type that it declares for the value. The old client sends arguments to the new
 * server, and the new server sends results and errors to the old client. Both are settled before a comparison starts.
 */
export interface Side<Declared extends Type = Type> {
  readonly role: 'sender' | 'receiver';
  readonly party: 'old client' | 'new server';
  readonly type: Declared;
  /** What the names in `type` stand for. */
  readonly types: NamedTypes;
  /** A caller of a REST route or a tool. No compiler tells it that a field which it sends has gone. */
  readonly isUntyped?: boolean;
  /** A Farcall client, which reads a case that it does not know as the value of the schema's `.catch()`. */
  readonly usesFallbacks?: boolean;
}

export type SideOf<Kind extends Type['kind']> = Side<Extract<Type, { kind: Kind }>>;

export const ANY: Type = { kind: 'any' };

export function isKind<Kind extends Type['kind']>(side: Side, kind: Kind): side is SideOf<Kind> {
  return side.type.kind === kind;
}

/** The same side, at a part of its type such as an option, an item or a field. */
export function at(side: Side, type: Type): Side {
  return { ...side, type };
}

/** A report reads from old to new, whoever sends. Each side keeps its role, which decides the verdict. */
export function byAge<Each extends Side>(sender: Each, receiver: Each): { old: Each; now: Each } {
  if (sender.party === 'old client') return { old: sender, now: receiver };
  return { old: receiver, now: sender };
}
