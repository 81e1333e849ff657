import type { Schema } from '@farcall/shared';
import { internalsOf, type Side, wireOf } from '@farcall/shared/internal';
import { type $ZodCheck, type $ZodChecks, util } from 'zod/v4/core';
import { layersOf } from './layers.js';

/** A bigint's bound is a decimal string, and a date's is in milliseconds. */
export type Bound = number | string;

/** What a schema asks of a value beyond its kind. Contract snapshots store it. */
export interface Rules {
  /** Of a number, bigint or date, its value. Of anything else, its length or size. */
  min?: Bound;
  max?: Bound;
  above?: Bound;
  below?: Bound;
  integer?: true;
  multipleOf?: Bound[];
  format?: string;
  /** Regular expressions, as `/source/flags`. */
  patterns?: string[];
  mime?: string[];
  /** It cannot be left out, although its kind alone would allow that. */
  required?: true;
  /** Values of other kinds are taken too, by `coerce` or `catch`. */
  lenient?: 'coerce' | 'catch';
  /** In a result: a Farcall client gives the value of `.catch()` for one that it does not know. */
  fallback?: true;
  /** The rules that are the user's own code, in words. */
  custom?: string[];
}

type CheckDefinition = $ZodChecks['_zod']['def'] | { check: 'custom' | 'meta' | 'describe' };

/** Below zero if `a` is less than `b`. Exact for bigints. */
export function compareBounds(a: Bound, b: Bound): number {
  const exact = (bound: Bound): number | bigint => (typeof bound === 'string' ? BigInt(bound) : bound);
  if (exact(a) < exact(b)) return -1;
  return exact(a) > exact(b) ? 1 : 0;
}

function tighten(rules: Rules, key: 'min' | 'max' | 'above' | 'below', value: number | bigint | Date): void {
  const bound = typeof value === 'bigint' ? `${value}` : Number(value);
  if (typeof bound === 'number' && !Number.isFinite(bound)) return;
  const held = rules[key];
  const direction = key === 'min' || key === 'above' ? 1 : -1;
  if (held === undefined || compareBounds(bound, held) === direction) rules[key] = bound;
}

function between(rules: Rules, [min, max]: readonly [number, number] | readonly [bigint, bigint]): void {
  tighten(rules, 'min', min);
  tighten(rules, 'max', max);
}

export function addCustom(rules: Rules, what: string): void {
  rules.custom = [...(rules.custom ?? []), what];
}

function addPattern(rules: Rules, pattern: RegExp): void {
  rules.patterns = [...(rules.patterns ?? []), `${pattern}`];
}

function addFormat(rules: Rules, check: { format: string; pattern?: RegExp; fn?: unknown }): void {
  if (!/^(regex|starts_with|ends_with|includes|lowercase|uppercase)$/.test(check.format))
    rules.format ??= check.format;
  if (check.pattern) addPattern(rules, check.pattern);
  else if (check.fn) addCustom(rules, `the custom format ${check.format}`);
  for (const option of ['hostname', 'protocol', 'alg']) {
    const value = (check as Record<string, unknown>)[option];
    if (value) addCustom(rules, `the ${option} rule ${value}`);
  }
}

function addCheck(rules: Rules, check: CheckDefinition): void {
  switch (check.check) {
    case 'greater_than':
      tighten(rules, check.inclusive ? 'min' : 'above', check.value);
      return;
    case 'less_than':
      tighten(rules, check.inclusive ? 'max' : 'below', check.value);
      return;
    case 'min_length':
    case 'min_size':
      tighten(rules, 'min', check.minimum);
      return;
    case 'max_length':
    case 'max_size':
      tighten(rules, 'max', check.maximum);
      return;
    case 'length_equals':
      between(rules, [check.length, check.length]);
      return;
    case 'size_equals':
      between(rules, [check.size, check.size]);
      return;
    case 'multiple_of':
      rules.multipleOf = [
        ...(rules.multipleOf ?? []),
        typeof check.value === 'bigint' ? `${check.value}` : check.value,
      ];
      return;
    case 'number_format':
      if (check.format.includes('int')) rules.integer = true;
      // Every integer is a safe one and every number a float64, so those ranges go without saying.
      if (check.format.endsWith('32')) between(rules, util.NUMBER_FORMAT_RANGES[check.format]);
      return;
    case 'bigint_format':
      between(rules, util.BIGINT_FORMAT_RANGES[check.format as 'int64']);
      return;
    case 'string_format':
      addFormat(rules, check);
      return;
    case 'mime_type':
      rules.mime = check.mime.filter((type) => rules.mime?.includes(type) ?? true);
      return;
    case 'meta':
    case 'describe':
      return;
    default:
      addCustom(rules, check.check === 'overwrite' ? 'a rewrite such as trim()' : 'a custom refinement');
      return;
  }
}

function addLayer(rules: Rules, layer: Schema, side: Side): void {
  const zod = internalsOf(layer);
  const { def } = zod;
  if (def.type === 'intersection') {
    for (const inner of [def.left, def.right].flatMap((half) => layersOf(half, side)))
      addLayer(rules, inner, side);
  }
  if (def.type === 'template_literal' && zod.pattern) addPattern(rules, zod.pattern);
  if (def.type === 'transform') addCustom(rules, 'a transform');
  if (def.type === 'pipe' && def.transform) addCustom(rules, 'a codec');
  if (def.type === 'nan') addCustom(rules, 'the rule that it is NaN');
  if (def.type === 'union' && def.inclusive === false && !('discriminator' in def)) {
    addCustom(rules, `the rule that exactly one of ${def.options.length} options fits`);
  }
  if (side === 'input' && def.type === 'catch') rules.lenient = 'catch';
  if (side === 'output' && def.type === 'catch') rules.fallback = true;
  if (side === 'input' && def.coerce) rules.lenient ??= 'coerce';

  // A format such as `z.email()` is a schema and a check in one.
  const own = 'check' in def && !def.farcallBytes ? [layer as unknown as $ZodCheck] : [];
  for (const check of [...own, ...(def.checks ?? [])]) addCheck(rules, check._zod.def as CheckDefinition);
}

/** The rules that these layers put on a value. */
export function rulesOf(layers: readonly Schema[], side: Side): Rules {
  const rules: Rules = {};
  for (const layer of layers) addLayer(rules, layer, side);
  // A client does not see every `.catch()`, such as one behind a pipe.
  const [outermost] = layers;
  if (rules.fallback && outermost && !wireOf(outermost, side).fallback) delete rules.fallback;
  return rules;
}
