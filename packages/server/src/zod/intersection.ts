// An intersection as zod parses it, in linear time. zod's own searches one side's keys for each key of the other.
import { type $ZodRawIssue, type $ZodType, type ParsePayload, util } from 'zod/v4/core';
import type { Run } from './runs.js';

export function intersectionParse(left: $ZodType, right: $ZodType): Run {
  return (payload, context) => {
    const { value } = payload;
    const a = left._zod.run({ value, issues: [] }, context);
    const b = right._zod.run({ value, issues: [] }, context);
    if (!(a instanceof Promise || b instanceof Promise)) return combine(payload, a, b);
    return Promise.all([a, b]).then((sides) => combine(payload, ...sides));
  };
}

/** The keys that an issue refuses, if that is all it does. */
function refusedKeys(issue: $ZodRawIssue): string[] | undefined {
  if (issue.code === 'unrecognized_keys' && !issue.path?.length) return issue.keys;
  const isAboutKey = issue.code === 'invalid_key' && issue.origin === 'record' && issue.path?.length === 1;
  return isAboutKey ? [String(issue.path?.[0])] : undefined;
}

function combine(payload: ParsePayload, left: ParsePayload, right: ParsePayload): ParsePayload {
  if (left.issues.length || right.issues.length) addIssues(payload, left.issues, right.issues);
  const merged = merge(left.value, right.value);
  if (!(merged instanceof Clash)) payload.value = merged;
  else if (!util.aborted(payload)) {
    const message = 'The two sides of the intersection give different values here';
    payload.issues.push({
      code: 'custom',
      message,
      path: merged.path,
      input: payload.value,
      continue: false,
    });
  }
  return payload;
}

/** A key is an issue only if both sides refuse it. */
function addIssues({ issues }: ParsePayload, left: $ZodRawIssue[], right: $ZodRawIssue[]): void {
  const byRight = new Set(right.flatMap((issue) => refusedKeys(issue) ?? []));
  const byBoth = new Set(left.flatMap((issue) => refusedKeys(issue) ?? []).filter((key) => byRight.has(key)));
  const all = [...left, ...right];
  for (const issue of all) if (!refusedKeys(issue)) issues.push(issue);
  for (const issue of all) {
    // Each key is reported once, by the first issue that names it.
    const keys = refusedKeys(issue)?.filter((key) => byBoth.delete(key));
    if (keys?.length) issues.push(issue.code === 'unrecognized_keys' ? { ...issue, keys } : issue);
  }
}

class Clash {
  constructor(readonly path: PropertyKey[] = []) {}
}

function merge(a: unknown, b: unknown): unknown {
  if (a === b || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime())) return a;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length ? mergeInto([...a], a.keys(), a, b) : new Clash();
  if (!util.isPlainObject(a) || !util.isPlainObject(b)) return new Clash();
  const { ['__proto__']: _unsafe, ...both } = { ...a, ...b };
  const shared = Object.keys(a).filter((key) => key !== '__proto__' && Object.hasOwn(b, key));
  return mergeInto(both, shared, a, b);
}

function mergeInto(target: object, keys: Iterable<PropertyKey>, a: object, b: object): object {
  for (const key of keys) {
    const merged = merge(Reflect.get(a, key), Reflect.get(b, key));
    if (merged instanceof Clash) return new Clash([key, ...merged.path]);
    Reflect.set(target, key, merged);
  }
  return target;
}
