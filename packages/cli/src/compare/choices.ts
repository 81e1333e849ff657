import { isDeepStrictEqual } from 'node:util';
import { type NamedTypes, resolve, type Type } from '@farcall/server/internal';

/** What a value of a type may be. */
export interface Choices {
  /** No union, no name, and one entry for all the literals of a kind. */
  readonly options: Type[];
  /** Whatever is not plain JSON travels in a wrapper. */
  readonly wrapped: boolean;
}

export const valuesOf = (type: Type): (string | number | boolean)[] | undefined =>
  ('values' in type ? type.values : undefined) ?? (type.kind === 'boolean' ? [true, false] : undefined);

export function choicesOf(type: Type, types: NamedTypes): Choices {
  const options: Type[] = [];
  const seen = new Set<Type[]>();
  let wrapped = false;

  const add = (given: Type, outer: Partial<Type>): void => {
    const own = resolve(given, types);
    // A rule on a union holds for each of its options.
    const custom = [...(outer.custom ?? []), ...(own.custom ?? [])];
    const option = { ...outer, ...own, custom: custom.length ? custom : undefined } as Type;
    if (option.kind === 'union') {
      const { kind: _kind, options: inner, wrapped: isWrapped, ...rules } = option;
      wrapped ||= isWrapped === true;
      if (seen.has(inner)) return;
      seen.add(inner);
      for (const each of inner) add(each, rules);
    } else if (option.kind !== 'never' && !(option.kind === 'undefined' && outer.required)) {
      wrapped ||= option.kind === 'any';
      const isPlainLiteral = (each: Type): boolean =>
        each.kind === option.kind && 'values' in each && !each.custom && !each.piped;
      const index = isPlainLiteral(option) ? options.findIndex(isPlainLiteral) : -1;
      const held = options[index];
      if (held)
        options[index] = {
          ...held,
          values: [...(valuesOf(held) ?? []), ...(valuesOf(option) ?? [])],
        } as Type;
      else if (!options.some((each) => isDeepStrictEqual(each, option))) options.push(option);
    }
  };
  add(type, {});
  return { options, wrapped };
}
