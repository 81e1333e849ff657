import type { Issue } from '@farcall/shared';
import { type $ZodErrorMap, type $ZodIssue, type $ZodRawIssue, config, util } from 'zod/v4/core';
import { shortened } from '../text/shortened.js';
import { detailsOf } from './issue-details.js';
import { MAX_ISSUES } from './max-issues.js';
import type { JudgedIssue } from './union-fault.js';

/** The issues inside an issue, where they say more than it does. */
function causesOf(issue: JudgedIssue): readonly $ZodIssue[] | undefined {
  if (issue.code === 'invalid_key' || issue.code === 'invalid_element') return issue.issues;
  return issue.fault?.in === 'member' ? issue.fault.issues : undefined;
}

/** An issue as the caller gets it: as its causes, where it has any. */
export function issuesIn(issue: JudgedIssue, above: readonly PropertyKey[] = []): Issue[] {
  const path = [...above, ...issue.path];
  const causes = causesOf(issue);
  if (causes?.length) return causes.slice(0, MAX_ISSUES).flatMap((cause) => issuesIn(cause, path));
  if (issue.fault?.in === 'tag') path.push(issue.fault.key);
  return [{ path: path.map(keyOnWire), message: shortened(issue.message, 1000), ...detailsOf(issue) }];
}

/** The key of a map can be any value. */
function keyOnWire(key: unknown): string | number {
  if (typeof key === 'number') return key;
  return typeof key === 'string' ? shortened(key) : 'key';
}

export function issuesOf(raw: readonly $ZodRawIssue[], errorMap: $ZodErrorMap): Issue[] {
  return raw
    .slice(0, MAX_ISSUES)
    .flatMap((issue) => issuesIn(util.finalizeIssue(issue, { error: errorMap }, config())))
    .slice(0, MAX_ISSUES);
}

/** `0.title: Too small (and 2 more)`. */
export function summarize(issues: readonly Issue[]): string {
  const [{ path, message }] = issues as [Issue];
  const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
  return `${path.length ? `${shortened(path.join('.'))}: ` : ''}${message}${more}`;
}
