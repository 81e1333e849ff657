// What is wrong with a value that fits no member of its union. zod gives each member's issues, and no verdict.
import type { Schema } from '@farcall/shared';
import { internalsOf, membersOf } from '@farcall/shared/internal';
import type { $ZodIssue, $ZodIssueInvalidUnion, $ZodRawIssue } from 'zod/v4/core';

/** What would have been taken in a value's place. */
export interface Allowed {
  readonly kinds: readonly string[];
  readonly values: readonly unknown[];
}

export type UnionFault =
  /** One member was meant, and these are its issues. */
  | { readonly in: 'member'; readonly issues: readonly $ZodIssue[] }
  /** No member takes a value of this kind. */
  | { readonly in: 'kind'; readonly allowed: Allowed }
  /** No member takes what stands at this key. */
  | { readonly in: 'tag'; readonly key: string; readonly allowed: Allowed }
  /** Several may have been meant. This is the first issue of each. */
  | { readonly in: 'several'; readonly issues: readonly $ZodIssue[] };

/** An issue, with the fault that was found for it if it is a union's, and the union has no message of its own. */
export type JudgedIssue = $ZodIssue & { fault?: UnionFault };

interface Member {
  readonly issues: readonly JudgedIssue[];
  /** The keys that it declares, if it is an object. */
  readonly keys: readonly string[];
}

const merged = (all: readonly Allowed[]): Allowed => ({
  kinds: [...new Set(all.flatMap(({ kinds }) => kinds))],
  values: [...new Set(all.flatMap(({ values }) => values))],
});

/** What is allowed, if the issue refuses a value outright and not for something inside it. */
export function allowedBy(issue: JudgedIssue): Allowed | undefined {
  if (issue.code === 'invalid_value') return { kinds: [], values: issue.values ?? [] };
  if (issue.code === 'invalid_type')
    return issue.expected === 'null'
      ? { kinds: [], values: [null] }
      : { kinds: [issue.expected], values: [] };
  if (issue.code !== 'invalid_union') return undefined;
  if (issue.fault) return issue.fault.in === 'kind' ? issue.fault.allowed : undefined;
  // A discriminated union has `options`, and reports at its tag.
  if ('options' in issue && Array.isArray(issue.options)) return { kinds: [], values: issue.options };
  return allowedByAll(issue.errors ?? []);
}

function allowedAt(issues: readonly JudgedIssue[], key?: string): Allowed | undefined {
  for (const issue of issues) {
    const { path, fault } = issue;
    if (fault?.in === 'tag' && !path.length && fault.key === key) return fault.allowed;
    const allowed = path.length <= 1 && path[0] === key && allowedBy(issue);
    if (allowed) return allowed;
  }
  return undefined;
}

/** What the members allow together, if each of them refuses the value, or else its field `key`. */
function allowedByAll(members: readonly (readonly JudgedIssue[])[], key?: string): Allowed | undefined {
  const each = members.flatMap((issues) => allowedAt(issues, key) ?? []);
  return each.length > 0 && each.length === members.length ? merged(each) : undefined;
}

function memberOf(option: Schema | undefined, issues: readonly JudgedIssue[]): Member {
  const shapes = option ? membersOf(option, 'input').map(({ shape }) => shape) : [];
  return {
    issues: issues.flatMap((issue) =>
      issue.fault?.in === 'member' && !issue.path.length ? issue.fault.issues : issue,
    ),
    keys: [...new Set(shapes.flatMap((shape) => (shape.kind === 'object' ? Object.keys(shape.fields) : [])))],
  };
}

/** A field that takes only some literals, and has another. */
const hasWrongTag = ({ issues }: Member, key: string): boolean => allowedAt(issues, key)?.kinds.length === 0;

/** Leaves out the members whose tag is wrong, where another member takes that tag. */
function withRightTags(members: readonly Member[], givenKeys: readonly string[]): readonly Member[] {
  let left = members;
  for (const key of givenKeys) {
    const isTaken = left.some(({ keys, issues }) => keys.includes(key) && !allowedAt(issues, key));
    if (isTaken) left = left.filter((member) => !hasWrongTag(member, key));
  }
  return left;
}

function withMost(members: readonly Member[], score: (member: Member) => number): readonly Member[] {
  const scores = members.map(score);
  const most = Math.max(...scores);
  return members.filter((_, index) => scores[index] === most);
}

function faultAmong(candidates: readonly Member[], input: unknown): UnionFault {
  const isGiven = (key: unknown): boolean => Object.hasOwn(Object(input), key as PropertyKey);
  const declared = [...new Set(candidates.flatMap(({ keys }) => keys))];
  const tagged = withRightTags(candidates, declared.filter(isGiven));
  const key = declared.find((name) => tagged.every((member) => hasWrongTag(member, name)));
  if (key !== undefined && tagged.length > 1) {
    return { in: 'tag', key, allowed: merged(tagged.flatMap(({ issues }) => allowedAt(issues, key) ?? [])) };
  }

  const knowing = withMost(tagged, ({ keys }) => keys.filter(isGiven).length);
  const lacksKey = ({ issues }: Member): boolean =>
    issues.some(({ path }) => path.length && !isGiven(path[0]));
  const [first, ...others] = withMost(knowing, (member) => Number(!lacksKey(member)));
  if (first && !others.length) return { in: 'member', issues: first.issues };
  const issues = [first, ...others].flatMap((member) => member?.issues[0] ?? []);
  return { in: 'several', issues };
}

/** There is none where zod says what is wrong: for a discriminator, or a `z.xor` that several members take. */
export function faultOf({
  errors,
  inst,
  input,
}: $ZodRawIssue<$ZodIssueInvalidUnion>): UnionFault | undefined {
  // A refinement can add an issue of this code, with any fields.
  const def = inst && internalsOf(inst as Schema).def;
  if (def?.type !== 'union' || !errors?.length) return undefined;
  const allowed = allowedByAll(errors);
  if (allowed) return { in: 'kind', allowed };
  const candidates = errors.flatMap((issues, index) =>
    allowedAt(issues) ? [] : memberOf(def.options[index], issues),
  );
  return faultAmong(candidates, input);
}
