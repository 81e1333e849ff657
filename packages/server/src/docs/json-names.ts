import type { Type } from '../model/model.js';

/** A type in the words of JSON, for a reader who has no typed client. It is only to be shown. */
export function withJsonNames({ holds: _holds, ...type }: Type): Type {
  switch (type.kind) {
    case 'date':
      return { ...type, holds: 'string', format: 'date-time' };
    case 'bytes':
      return { ...type, holds: 'string', format: 'base64' };
    case 'bigint':
      if (type.values) return { ...type, kind: 'string' };
      return { ...type, holds: 'string', format: 'digits' };
    case 'file':
      return { ...type, holds: 'file' };
    case 'any':
      return { ...type, holds: 'any' };
    case 'set':
      return { ...type, kind: 'array', rest: withJsonNames(type.item), format: 'no item twice' };
    case 'map':
      return {
        ...type,
        kind: 'array',
        rest: { kind: 'array', items: [type.key, type.value].map(withJsonNames) },
      };
    case 'array':
      return { ...type, items: type.items?.map(withJsonNames), rest: type.rest && withJsonNames(type.rest) };
    case 'object': {
      const fields = Object.entries(type.fields).map(([key, field]) => [key, withJsonNames(field)]);
      return { ...type, fields: Object.fromEntries(fields), rest: type.rest && withJsonNames(type.rest) };
    }
    case 'union':
      // What travels in a wrapper is not in its JSON form, and keeps the name that the wrapper gives it.
      return type.wrapped ? type : { ...type, options: type.options.map(withJsonNames) };
    default:
      return type;
  }
}
