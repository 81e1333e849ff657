import type { Issue } from '@farcall/shared';
import { type $ZodErrorMap, type $ZodIssue, type $ZodRawIssue, config, util } from 'zod/v4/core';
import english from 'zod/v4/locales/en.js';
import { MAX_ISSUES } from '../core/limits.js';

const inEnglish = english().localeError;

export const errorMap: $ZodErrorMap = (issue) => {
  // The codec turns text that it cannot read into a function that says why.
  if (typeof issue.input === 'function' && Object.hasOwn(issue.input, 'toString')) return issue.input();
  // zod/mini loads no messages of its own.
  return config().customError || config().localeError ? undefined : inEnglish(issue);
};

/** Keys and messages can quote the request, and must not multiply its size. */
export const shortened = (text: string, length = 200): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

const isAboutKind = (issue: $ZodIssue): boolean =>
  !issue.path.length && (issue.code === 'invalid_type' || issue.code === 'invalid_value');

/** The issues inside an issue, where they say more than it does. */
function causesOf(issue: $ZodIssue): readonly $ZodIssue[] | undefined {
  if (issue.code === 'invalid_key' || issue.code === 'invalid_element') return issue.issues;
  if (issue.code !== 'invalid_union') return undefined;
  const nearMisses = issue.errors.filter((issues) => !issues.some(isAboutKind));
  return nearMisses.length === 1 ? nearMisses[0] : undefined;
}

function flatten(issue: $ZodIssue, above: readonly PropertyKey[]): Issue[] {
  const path = [...above, ...issue.path];
  const causes = causesOf(issue);
  if (causes?.length) return causes.slice(0, MAX_ISSUES).flatMap((cause) => flatten(cause, path));
  const keys = path.map((key) =>
    typeof key === 'number' ? key : typeof key === 'string' ? shortened(key) : 'key',
  );
  return [{ path: keys, message: shortened(issue.message, 1000) }];
}

export function issuesOf(raw: readonly $ZodRawIssue[]): Issue[] {
  return raw
    .slice(0, MAX_ISSUES)
    .flatMap((issue) => flatten(util.finalizeIssue(issue, { error: errorMap }, config()), []))
    .slice(0, MAX_ISSUES);
}

/** `0.title: Too small (and 2 more)`. */
export function summarize(issues: readonly Issue[]): string {
  const [{ path, message }] = issues as [Issue];
  const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
  return `${path.length ? `${shortened(path.join('.'))}: ` : ''}${message}${more}`;
}
