import { contains, type NamedTypes, RICH_KINDS, type Type } from '@farcall/server/internal';
import { formOfUndefined } from '@farcall/shared/internal';
import type { Choices } from './choices.js';
import { type Difference, difference } from './difference.js';

export const has = ({ options }: Choices, ...kinds: Type['kind'][]): boolean =>
  options.some(({ kind }) => kinds.includes(kind));

/** Values that both sides take, but that the sender writes in a way that the receiver no longer reads. */
export function compareWrapping(sender: Choices, receiver: Choices, senderTypes: NamedTypes): Difference[] {
  if (sender.wrapped === receiver.wrapped) return [];
  const kinds: Type['kind'][] = sender.wrapped ? [...RICH_KINDS, 'undefined'] : RICH_KINDS;
  const isAffected = sender.options.some(
    (option) => option.kind !== 'undefined' && contains(option, kinds, senderTypes),
  );
  return isAffected
    ? [difference('other', 'its dates, bigints, bytes, sets or maps are now written another way')]
    : [];
}

const undefinedAs = ({ options }: Choices): string => formOfUndefined(options.map(({ kind }) => kind));

/** For a place that cannot be left out. */
export function compareNulls(sender: Choices, receiver: Choices): Difference[] {
  return has(sender, 'undefined') && undefinedAs(sender) === 'null' && undefinedAs(receiver) !== 'null'
    ? [difference('other', 'its undefined would be read as null')]
    : [];
}
