// Could a caller have put this in a path, and had it accepted? Where that is not sure, the answer is yes.
import { type NamedTypes, optionsOf, readText, resolve, type Type } from '@farcall/server/internal';
import { type Literal, valuesOf } from '../choices.js';
import { meetsRules } from '../compare-rules.js';
import { covers, isFixed, type Pattern } from './patterns.js';

const FORMATS_WITH_NO_SLASH =
  /^(uuid|guid|ulid|cuid2?|nanoid|xid|ksuid|date|time|datetime|ipv[46]|base64url)$/;

/** Whether an input of this type may take the text of some path that these segments match. */
export function mayTake(type: Type, segments: Pattern, types: NamedTypes): boolean {
  const options = optionsOf(type, types);
  if ([resolve(type, types), ...options].some(({ lenient }) => lenient === 'catch')) return true;
  if (!segments.every(isFixed)) return options.some((option) => mayMatch(option, segments));
  return options.some((option) => mayRead(option, segments.join('/'), types));
}

function mayMatch(option: Type, segments: Pattern): boolean {
  const values = valuesOf(option);
  if (values) return values.some((value) => covers(segments, `${value}`.split('/')));
  if (segments.length === 1) return true;
  if (option.kind === 'string') return !FORMATS_WITH_NO_SLASH.test(option.format ?? '');
  return option.kind === 'any' || option.kind === 'bytes';
}

function mayRead(option: Type, text: string, types: NamedTypes): boolean {
  // What a transform hands on is no longer the text.
  const { piped, custom } = option;
  if (
    piped &&
    !custom &&
    option.kind === 'string' &&
    isOnlyText(piped, types) &&
    !mayTake(piped, [text], types)
  )
    return false;

  const value = readText(text, option, types);
  switch (option.kind) {
    case 'string':
      return mayAllow(option, text);
    case 'number':
      return typeof value === 'number' && mayAllow(option, value);
    case 'boolean':
      return typeof value === 'boolean' && mayAllow(option, value);
    case 'bigint':
      return typeof value === 'string';
    case 'null':
      return value === null;
    case 'date':
      return /^[+-]?\d/.test(text);
    default:
      return option.kind !== 'undefined';
  }
}

function isOnlyText(type: Type, types: NamedTypes): boolean {
  return optionsOf(type, types).every(({ kind, lenient }) => kind === 'string' && !lenient);
}

/** A rule that cannot be tried here is taken to pass. */
function mayAllow(option: Type, value: Literal): boolean {
  const values = valuesOf(option);
  if (values) return values.includes(value);
  return meetsRules(value, {
    ...option,
    custom: undefined,
    piped: undefined,
    format: undefined,
    multipleOf: undefined,
  });
}
