import type { Rules } from '../zod/rules.js';
import type { Random } from './random.js';

/** A number within the rules, and within `usual` as far as they allow. */
export function sampleNumber(
  rules: Rules,
  random: Random,
  [from, to]: [number, number] = [1, 100],
  unit = 1,
): number {
  const bound = (key: 'min' | 'max' | 'above' | 'below', none: number): number => Number(rules[key] ?? none);
  const low = Math.max(bound('min', -Infinity), bound('above', -Infinity));
  const high = Math.min(bound('max', Infinity), bound('below', Infinity));
  const start = Math.max(low, Math.min(from, high - (to - from)));
  const end = Math.min(high, start + (to - from));

  const step = rules.multipleOf?.reduce<number>((product, each) => product * Number(each), 1) ?? unit;
  const first =
    Math.ceil(start / step) + Number(Math.ceil(start / step) * step === bound('above', Number.NaN));
  const last = Math.floor(end / step) - Number(Math.floor(end / step) * step === bound('below', Number.NaN));
  const isWhole = rules.integer || rules.multipleOf;
  if (!isWhole && last - first < 2) return start + (end - start) * (random.integer(1, 7) / 8);
  return Number((random.integer(first, Math.max(first, last)) * step).toPrecision(15));
}
