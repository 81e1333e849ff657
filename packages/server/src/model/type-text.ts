import type { Bound } from '../zod/rules.js';
import type { NamedTypes, Type } from './model.js';
import { mayBeAbsent, requiredCount, whenPresent } from './read-model.js';

/** A piece of a type's text: plain, or the name of a type, which a page can link. */
export type Token = string | { name: string };

const NAMES: Partial<Record<Type['kind'], string>> = {
  date: 'Date',
  bytes: 'Uint8Array',
  file: 'File',
  any: 'unknown',
};

export const keyText = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key));

export const joined = (lists: Token[][], between: string): Token[] =>
  lists.flatMap((list, index) => (index ? [between, ...list] : list));

/** A type as TypeScript. */
export function typeTokens(type: Type, types: NamedTypes): Token[] {
  const of = (inner: Type): Token[] => typeTokens(inner, types);
  const listOf = (item: Type): Token[] => {
    const isChoice = item.kind === 'union' || ('values' in item && (item.values?.length ?? 0) > 1);
    return isChoice ? ['(', ...of(item), ')[]'] : [...of(item), '[]'];
  };
  if (type.holds) return [type.holds];
  switch (type.kind) {
    case 'ref':
      return [{ name: type.name }];
    case 'union':
      return type.options.length ? joined(type.options.map(of), ' | ') : ['never'];
    case 'set':
      return ['Set<', ...of(type.item), '>'];
    case 'map':
      return ['Map<', ...of(type.key), ', ', ...of(type.value), '>'];
    case 'array': {
      const { items = [], rest } = type;
      if (!items.length && rest) return listOf(rest);
      const required = requiredCount(items, types);
      const parts = items.map((item, index) =>
        index < required ? of(item) : ['(', ...of(whenPresent(item)), ')?'],
      );
      return ['[', ...joined(rest ? [...parts, ['...', ...listOf(rest)]] : parts, ', '), ']'];
    }
    case 'object': {
      const fields = Object.entries(type.fields).map(([key, field]) =>
        namedTokens(keyText(key), field, mayBeAbsent(field, types), types),
      );
      const rest = type.rest?.kind === 'never' ? undefined : type.rest;
      if (rest && !fields.length)
        return ['Record<', ...of(type.key ?? { kind: 'string' }), ', ', ...of(rest), '>'];
      return fields.length
        ? ['{ ', ...joined(rest ? [...fields, ['[key: string]: ', ...of(rest)]] : fields, '; '), ' }']
        : ['{}'];
    }
    default: {
      const values = 'values' in type ? type.values : undefined;
      const literals = values?.map((value) => (type.kind === 'bigint' ? `${value}n` : JSON.stringify(value)));
      return [literals?.join(' | ') ?? NAMES[type.kind] ?? type.kind];
    }
  }
}

/** A field or a parameter: `title?: string`. */
export const namedTokens = (name: string, type: Type, optional: boolean, types: NamedTypes): Token[] =>
  optional
    ? [`${name}?: `, ...typeTokens(whenPresent(type), types)]
    : [`${name}: `, ...typeTokens(type, types)];

export const typeText = (type: Type, types: NamedTypes): string =>
  typeTokens(type, types)
    .map((token) => (typeof token === 'string' ? token : token.name))
    .join('');

const UNITS: Partial<Record<Type['kind'], string>> = {
  string: 'character',
  array: 'item',
  set: 'item',
  map: 'item',
  file: 'byte',
};

export function boundText({ kind }: Type, bound: Bound): string {
  if (kind === 'date') return new Date(bound).toISOString();
  const unit = UNITS[kind];
  return unit ? `${bound.toLocaleString('en')} ${unit}${bound === 1 ? '' : 's'}` : `${bound}`;
}

/** A type's rules, each in a few words. */
export function rulesText(type: Type): string[] {
  const bounds = { min: 'at least', above: 'above', max: 'at most', below: 'below' } as const;
  return [
    type.format,
    type.integer && 'integer',
    ...Object.entries(bounds).map(([key, words]) => {
      const bound = type[key as keyof typeof bounds];
      return bound === undefined ? undefined : `${words} ${boundText(type, bound)}`;
    }),
    ...(type.multipleOf ?? []).map((step) => `a multiple of ${step}`),
    // A format's own pattern comes first, and says nothing that its name does not.
    ...(type.patterns ?? [])
      .slice(type.format ? 1 : 0)
      .map((pattern) => type.messages?.[pattern] ?? `matches ${pattern}`),
    type.mime?.join(' or '),
    type.default === undefined ? undefined : `default ${JSON.stringify(type.default)}`,
    type.custom?.includes('a custom refinement') ? 'has a custom check' : undefined,
    type.deprecated && 'deprecated',
  ].filter((text): text is string => Boolean(text));
}
