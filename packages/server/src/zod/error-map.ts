// The message of an issue whose schema has none of its own.
import { type $ZodErrorMap, type $ZodRawIssue, config, util } from 'zod/v4/core';
import english from 'zod/v4/locales/en.js';
import { shortened } from '../text/shortened.js';
import { issuesIn, summarize } from './issues.js';
import { type Allowed, faultOf, type UnionFault } from './union-fault.js';

const inEnglish = english().localeError;

/** Gives a better message than zod's for a value that is not of the kind `expected`, where it has one. */
export type ExplainKind = (expected: string, input: unknown) => string | undefined;

/** In the language that the app has given zod. zod/mini loads none of its own. */
const inLocale = (issue: object): string =>
  util.unwrapMessage((config().localeError ?? inEnglish)(issue as $ZodRawIssue)) ?? 'Invalid input';

function allowedText({ kinds, values }: Allowed, input: unknown, explain: ExplainKind | undefined): string {
  if (!kinds.length) return inLocale({ code: 'invalid_value', values, input });
  const expected = [...values.map(util.stringifyPrimitive), ...kinds].join(' | ');
  // Only text or a list can have been meant as a kind that JSON lacks.
  const mayBeMeant = typeof input === 'string' || Array.isArray(input);
  const why = mayBeMeant && kinds.map((kind) => explain?.(kind, input)).find(Boolean);
  const message = inLocale({ code: 'invalid_type', expected, input });
  return why ? `${message}. ${why}` : message;
}

function faultText(fault: UnionFault, issue: $ZodRawIssue, explain: ExplainKind | undefined): string {
  switch (fault.in) {
    case 'kind':
    case 'tag':
      return allowedText(fault.allowed, issue.input, explain);
    case 'member':
      // The member's issues are reported in its place.
      return inLocale(issue);
    case 'several': {
      const each = new Set(fault.issues.map((cause) => summarize(issuesIn(cause).slice(0, 1))));
      return shortened(`No option of the union fits. ${[...each].join('; or ')}`, 1000);
    }
  }
}

export function errorMapWith(explain: ExplainKind | undefined): $ZodErrorMap {
  return (issue) => {
    const explained = issue.code === 'invalid_type' && explain?.(issue.expected, issue.input);
    if (explained) return explained;
    const fault = issue.code === 'invalid_union' && faultOf(issue);
    if (fault) {
      // Only here are the value and the union at hand. zod copies the field to the finished issue.
      Object.assign(issue, { fault });
      return config().customError?.(issue) ?? faultText(fault, issue, explain);
    }
    return config().customError || config().localeError ? undefined : inEnglish(issue);
  };
}
