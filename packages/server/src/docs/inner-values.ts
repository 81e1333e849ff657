// What the page lists of the inside of a type that has no name of its own to look up.
import type { Type } from '../model/model.js';
import { rulesText } from '../model/type-text.js';

export const hasFields = (type: Type): type is Extract<Type, { kind: 'object' }> =>
  type.kind === 'object' && !type.holds && Object.keys(type.fields).length > 0;

const isAbsence = ({ kind }: Type): boolean => kind === 'null' || kind === 'undefined';

/** A type, and then what it makes nullable or optional, outermost first. Each may have a description and rules. */
export function layersOf(type: Type): Type[] {
  const [sole, other] =
    type.kind === 'union' ? type.options.filter((option) => option.description || !isAbsence(option)) : [];
  return sole && !other ? [type, ...layersOf(sole)] : [type];
}

export const coreOf = (type: Type): Type => layersOf(type).at(-1) ?? type;

/** With those of the schema that the value is piped into. */
export const rulesOf = (type: Type): string[] => [
  ...rulesText(type),
  ...(type.piped ? rulesOf(type.piped) : []),
];

export const hasNotes = (type: Type): boolean =>
  layersOf(type).some((layer) => layer.description || rulesOf(layer).length > 0);

/** The items, keys and values of a container, each with what it adds to the container's path. */
export function itemsOf(type: Type): [step: string, item: Type][] {
  const given = (step: string, item: Type | undefined): [string, Type][] => (item ? [[step, item]] : []);
  if (type.holds) return [];
  switch (type.kind) {
    case 'array':
      return [
        ...(type.items ?? []).flatMap((item, index) => given(`[${index}]`, item)),
        ...given('[]', type.rest),
      ];
    case 'set':
      return given('[]', type.item);
    case 'map':
      return [...given(' (each key)', type.key), ...given('[key]', type.value)];
    case 'object':
      return [...given(' (each key)', type.key), ...given('[key]', type.rest)];
    default:
      return [];
  }
}

/** Whether rows would say more about a type than its text does. */
export function hasDetails(type: Type): boolean {
  const core = coreOf(type);
  if (hasNotes(type) || hasFields(core)) return true;
  if (core.kind === 'union') return core.wrapped ?? core.options.some(hasDetails);
  return itemsOf(core).some(([, item]) => hasDetails(item));
}
