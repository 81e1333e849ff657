import type { NamedTypes, Type } from './model.js';

// Questions about a described type. The docs page's script uses them too, so nothing else is imported here.

/** The type behind a name, with the rules that stand on the reference itself. */
export function resolve(type: Type, types: NamedTypes): Type {
  if (type.kind !== 'ref') return type;
  const { kind: _kind, name, ...own } = type;
  const target = resolve(types[name] ?? { kind: 'any' }, types);
  if (!Object.keys(own).length) return target;
  const custom = [...(target.custom ?? []), ...(own.custom ?? [])];
  return { ...target, ...own, custom: custom.length ? custom : undefined };
}

/** Every option of a type, with names resolved and nested unions flattened. */
export function optionsOf(type: Type, types: NamedTypes, seen = new Set<Type[]>()): Type[] {
  const resolved = resolve(type, types);
  if (resolved.kind !== 'union') return resolved.kind === 'never' ? [] : [resolved];
  if (seen.has(resolved.options)) return [];
  seen.add(resolved.options);
  return resolved.options.flatMap((option) => optionsOf(option, types, seen));
}

/** The one type that a value must have, if it is there. A choice, a `.catch()` or a coercion leaves none. */
export function soleOptionOf(type: Type, types: NamedTypes): Type | undefined {
  const resolved = resolve(type, types);
  if (resolved.lenient) return undefined;
  if (resolved.kind !== 'union') return resolved;
  const [only, other] = resolved.options.filter((option) => {
    const { kind, lenient } = resolve(option, types);
    return lenient || (kind !== 'undefined' && kind !== 'null');
  });
  if (!only || other) return undefined;
  return soleOptionOf(only, types);
}

/** Whether it may be a record or a loose object, which takes keys that it does not name. */
export const takesAnyKey = (type: Type | undefined, types: NamedTypes): boolean =>
  optionsOf(type ?? { kind: 'never' }, types).some(
    (option) => option.kind === 'object' && option.rest && option.rest.kind !== 'never',
  );

/** Whether a field or a trailing argument of this type may be left out. */
export function mayBeAbsent(type: Type, types: NamedTypes): boolean {
  const kinds = optionsOf(type, types).map(({ kind }) => kind);
  const { lenient, required } = resolve(type, types);
  return !required && (lenient === 'catch' || kinds.includes('undefined') || kinds.includes('any'));
}

/** How many of these items a list must have. */
export const requiredCount = (items: Type[], types: NamedTypes): number =>
  items.findLastIndex((item) => !mayBeAbsent(item, types)) + 1;

/** The type less `undefined`, for a place where absence is said in another way. */
export function whenPresent(type: Type): Type {
  if (type.kind !== 'union') return type;
  const { kind: _kind, options: all, wrapped: _wrapped, ...own } = type;
  const options = all.filter(({ kind }) => kind !== 'undefined').map(whenPresent);
  const [only, other] = options;
  return only && !other ? { ...only, ...own } : { ...type, options };
}

function childrenOf(type: Type): (Type | undefined)[] {
  switch (type.kind) {
    case 'array':
      return [...(type.items ?? []), type.rest];
    case 'set':
      return [type.item];
    case 'map':
      return [type.key, type.value];
    case 'object':
      return [...Object.values(type.fields), type.rest];
    case 'union':
      return type.options;
    default:
      return [];
  }
}

/** The named types that these lead to, at any depth. */
export function typesUsedBy(roots: readonly Type[], types: NamedTypes): NamedTypes {
  const used: NamedTypes = Object.create(null);
  const visit = (type: Type | undefined): void => {
    if (!type) return;
    for (const child of [...childrenOf(type), type.piped]) visit(child);
    if (type.kind === 'object') visit(type.key);
    if (type.kind !== 'ref' || type.name in used) return;
    used[type.name] = types[type.name] ?? { kind: 'any' };
    visit(used[type.name]);
  };
  roots.forEach(visit);
  return used;
}

/** Whether the type, or any inside it, is of one of these kinds. */
export function contains(
  type: Type,
  kinds: Type['kind'][],
  types: NamedTypes,
  seen = new Set<Type>(),
): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  const children = type.kind === 'ref' ? [types[type.name]] : childrenOf(type);
  return kinds.includes(type.kind) || children.some((child) => child && contains(child, kinds, types, seen));
}

/** The kinds that JSON does not have. They are written one way under their schema, and another in a wrapper. */
export const RICH_KINDS: Type['kind'][] = ['date', 'bigint', 'bytes', 'set', 'map'];

export function toRegExp(pattern: string): RegExp {
  const end = pattern.lastIndexOf('/');
  return new RegExp(pattern.slice(1, end), pattern.slice(end + 1).replace(/[gy]/g, ''));
}
