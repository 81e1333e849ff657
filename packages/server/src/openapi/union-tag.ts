import type { NamedTypes, Type } from '../model/model.js';
import { resolve } from '../model/read-model.js';

interface Tag {
  key: string;
  cases: { option: Type; values: string[] }[];
}

/** The field whose text tells the options of a union apart, if they are all objects and have one. */
export function tagOf(union: Extract<Type, { kind: 'union' }>, types: NamedTypes): Tag | undefined {
  if (union.wrapped || union.options.length < 2) return undefined;
  const fieldsOf = (option: Type | undefined): Record<string, Type> => {
    const resolved = option && resolve(option, types);
    return resolved?.kind === 'object' ? resolved.fields : {};
  };
  for (const key of Object.keys(fieldsOf(union.options[0]))) {
    const cases = union.options.map((option) => {
      const field = resolve(fieldsOf(option)[key] ?? { kind: 'never' }, types);
      return { option, values: field.kind === 'string' ? (field.values ?? []).map(String) : [] };
    });
    const all = cases.flatMap(({ values }) => values);
    if (cases.every(({ values }) => values.length) && new Set(all).size === all.length) return { key, cases };
  }
}
