// What a page needs to word an issue itself. Only what the schema says is taken, never what the caller sent.
import type { Issue } from '@farcall/shared';
import type { $ZodIssue } from 'zod/v4/core';
import { shortened } from '../text/shortened.js';
import { allowedBy, type JudgedIssue } from './union-fault.js';

type Details = Omit<Issue, 'path' | 'message'>;

/** Of the JSON of an issue's `values`. */
const MAX_VALUES_LENGTH = 1000;

// A refinement can add an issue with any fields, so none is trusted to have its declared type.
const text = (value: unknown): string | undefined =>
  typeof value === 'string' ? shortened(value) : undefined;
const flag = (value: unknown): boolean | undefined => (typeof value === 'boolean' ? value : undefined);

function limit(value: unknown, origin?: string): number | string | undefined {
  if (typeof value === 'bigint') return shortened(`${value}`);
  if (value instanceof Date) return value.toJSON() ?? undefined;
  if (typeof value !== 'number') return undefined;
  if (origin === 'date') return limit(new Date(value));
  return Number.isFinite(value) ? value : `${value}`;
}

/** All of them or none, since a part would pass for the whole. */
function allowedValues(values: unknown): Details['values'] {
  if (!Array.isArray(values) || values.length > MAX_VALUES_LENGTH) return undefined;
  const scalars = values.flatMap((value: unknown): NonNullable<Details['values']> => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return [value];
    const written = limit(value);
    return written === undefined ? [] : [written];
  });
  return JSON.stringify(scalars).length > MAX_VALUES_LENGTH ? undefined : scalars;
}

function limitsOf(issue: $ZodIssue): Details {
  switch (issue.code) {
    case 'too_small':
      return { minimum: limit(issue.minimum, issue.origin), ...kindOfLimit(issue) };
    case 'too_big':
      return { maximum: limit(issue.maximum, issue.origin), ...kindOfLimit(issue) };
    case 'not_multiple_of':
      return { divisor: limit(issue.divisor) };
    case 'invalid_type':
      return { expected: text(issue.expected) };
    case 'invalid_format':
      return formatOf(issue);
    case 'invalid_value':
      return { values: allowedValues(issue.values) };
    case 'invalid_union':
      return valuesOfUnion(issue);
    default:
      return {};
  }
}

/** Only of a union that takes nothing but some literals. */
function valuesOfUnion(issue: JudgedIssue): Details {
  const allowed = issue.fault?.in === 'tag' ? issue.fault.allowed : allowedBy(issue);
  return allowed?.kinds.length === 0 ? { values: allowedValues(allowed.values) } : {};
}

function kindOfLimit({ origin, inclusive, exact }: Pick<Details, 'origin' | 'inclusive' | 'exact'>): Details {
  return { origin: text(origin), inclusive: flag(inclusive), exact: flag(exact) };
}

function formatOf({ format, prefix, suffix, includes }: Details): Details {
  return { format: text(format), prefix: text(prefix), suffix: text(suffix), includes: text(includes) };
}

/** An issue's code and limits, in forms that JSON keeps. */
export function detailsOf(issue: $ZodIssue): Details {
  const details = { code: text(issue.code), ...limitsOf(issue) };
  return Object.fromEntries(Object.entries(details).filter(([, value]) => value !== undefined));
}
