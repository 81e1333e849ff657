import { type Bound, boundText, compareBounds, type Type, toRegExp } from '@farcall/server/internal';
import { type Difference, difference } from './difference.js';

interface Limit {
  bound: Bound;
  open: boolean;
}

/** `direction` is 1 for the lower end and -1 for the upper. Above zero means that `a` is the tighter. */
function tightness(a: Limit | undefined, b: Limit | undefined, direction: number): number {
  if (!a || !b) return Number(Boolean(a)) - Number(Boolean(b));
  return compareBounds(a.bound, b.bound) * direction || Number(a.open) - Number(b.open);
}

function limitOf(type: Type, direction: number): Limit | undefined {
  const [closed, open] = (direction > 0 ? [type.min, type.above] : [type.max, type.below]).map(
    (bound, index) => (bound === undefined ? undefined : { bound, open: index === 1 }),
  );
  const limit = tightness(closed, open, direction) > 0 ? closed : open;
  // Between whole numbers, "above 0" and "at least 1" are the same.
  if (!limit?.open || !type.integer) return limit;
  return {
    bound: direction > 0 ? Math.floor(Number(limit.bound)) + 1 : Math.ceil(Number(limit.bound)) - 1,
    open: false,
  };
}

function compareLimits(before: Type, after: Type, direction: number): Difference[] {
  const [old, now] = [limitOf(before, direction), limitOf(after, direction)];
  const order = tightness(now, old, direction);
  const text = (limit: Limit | undefined): string =>
    limit ? `${boundText(after, limit.bound)}${limit.open ? ' (exclusive)' : ''}` : 'none';
  const change = `the ${direction > 0 ? 'minimum' : 'maximum'} went from ${text(old)} to ${text(now)}`;
  return order ? [difference(order > 0 ? 'narrower' : 'wider', change)] : [];
}

/** The rules that a value meets or does not, each in words. */
function demandsOf(type: Type): string[] {
  return [
    ...(type.integer ? ['the rule that it is an integer'] : []),
    ...(type.format ? [`the format ${type.format}`] : []),
    ...(type.patterns ?? []).map((pattern) => `the pattern ${pattern}`),
    ...(type.multipleOf ?? []).map((step) => `the rule that it is a multiple of ${step}`),
    ...(type.custom ?? []),
  ];
}

/** Those of `all` that are left once each of `taken` has been taken out once. */
function less(all: string[], taken: string[]): string[] {
  const left = [...all];
  for (const each of taken) if (left.includes(each)) left.splice(left.indexOf(each), 1);
  return left;
}

const LENIENCY = [undefined, 'coerce', 'catch'];

export function compareRules(before: Type, after: Type): Difference[] {
  const [old, now] = [demandsOf(before), demandsOf(after)];
  // A format's pattern comes and goes with it, and is too long to read.
  const shown = (demands: string[]): string[] =>
    demands.filter(
      (each, index) => !each.startsWith('the pattern') || !demands[index - 1]?.startsWith('the format'),
    );
  const leniency = LENIENCY.indexOf(after.lenient) - LENIENCY.indexOf(before.lenient);
  const covers = (a: Type, b: Type): boolean =>
    !a.mime || Boolean(b.mime?.every((type) => a.mime?.includes(type)));
  const types = `the file types went from ${before.mime ?? 'any'} to ${after.mime ?? 'any'}`;
  const kept = less(after.custom ?? [], less(after.custom ?? [], before.custom ?? []));
  return [
    ...compareLimits(before, after, 1),
    ...compareLimits(before, after, -1),
    ...shown(less(now, old)).map((demand) => difference('narrower', `${demand} was added`)),
    ...shown(less(old, now)).map((demand) => difference('wider', `${demand} was removed`)),
    ...(leniency
      ? [
          difference(
            leniency < 0 ? 'narrower' : 'wider',
            leniency < 0 ? `${before.lenient} was removed` : `${after.lenient} was added`,
          ),
        ]
      : []),
    ...(covers(after, before) ? [] : [difference('narrower', types)]),
    ...(covers(before, after) ? [] : [difference('wider', types)]),
    ...[...new Set(kept)].map((what) => difference('unknown', `it has ${what}`)),
  ];
}

/** Whether a literal is sure to meet a type's rules. */
export function meetsRules(value: string | number | boolean, type: Type): boolean {
  if (type.custom || type.piped || type.format || type.multipleOf) return false;
  const size = { bound: type.kind === 'string' ? `${value}`.length : (value as Bound), open: false };
  return (
    [1, -1].every((direction) => tightness(size, limitOf(type, direction), direction) >= 0) &&
    (!type.integer || Number.isSafeInteger(value)) &&
    (type.patterns ?? []).every((pattern) => toRegExp(pattern).test(`${value}`))
  );
}
