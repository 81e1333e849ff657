import RandExp from 'randexp';
import { toRegExp } from '../model/read-model.js';
import type { Rules } from '../zod/rules.js';
import type { Random } from './random.js';

const VERBS = ['Plan', 'Review', 'Send', 'Book', 'Update', 'Order', 'Check', 'Prepare'];
const THINGS = [
  'the report',
  'the budget',
  'an invoice',
  'the trip',
  'the notes',
  'new chairs',
  'the schedule',
];
const WORDS = ['amber', 'birch', 'cedar', 'delta', 'fjord', 'harbor', 'maple', 'meadow', 'orbit', 'willow'];

/** Fixed, so that one seed gives the same dates on every day. */
export const SAMPLE_TIME = Date.UTC(2026, 0, 15, 9);
export const DAY_MS = 86_400_000;

const hex = (random: Random, length: number): string =>
  Array.from({ length }, () => random.integer(0, 15).toString(16)).join('');
const time = (random: Random): string => new Date(SAMPLE_TIME + random.integer(0, 90) * DAY_MS).toISOString();
const base64url = (data: object): string => btoa(JSON.stringify(data)).replace(/=+$/, '');

// Addresses are from the ranges and domains that are reserved for documentation.
const FORMATS = new Map<unknown, (random: Random) => string>(
  Object.entries({
    uuid: (random: Random) =>
      `${hex(random, 8)}-${hex(random, 4)}-4${hex(random, 3)}-a${hex(random, 3)}-${hex(random, 12)}`,
    email: (random: Random) => `${random.pick(WORDS)}@example.com`,
    url: (random: Random) => `https://example.com/${random.pick(WORDS)}`,
    hostname: (random: Random) => `${random.pick(WORDS)}.example.com`,
    datetime: (random: Random) => time(random).replace('.000', ''),
    date: (random: Random) => time(random).slice(0, 10),
    time: () => '09:30:00',
    duration: (random: Random) => `P${random.integer(1, 9)}D`,
    ipv4: (random: Random) => `192.0.2.${random.integer(1, 254)}`,
    ipv6: (random: Random) => `2001:db8::${hex(random, 3)}`,
    cidrv4: () => '192.0.2.0/24',
    cidrv6: () => '2001:db8::/32',
    base64: (random: Random) => btoa(random.pick(WORDS)),
    base64url: (random: Random) => base64url([random.pick(WORDS)]),
    emoji: (random: Random) => random.pick(['🌱', '🎈', '🚲']),
    jwt: (random: Random) =>
      `${base64url({ alg: 'HS256', typ: 'JWT' })}.${base64url({ sub: '1' })}.${hex(random, 16)}`,
  }),
);

function fromPattern(pattern: RegExp, random: Random, longest: number): string {
  try {
    const generator = new RandExp(pattern);
    generator.max = longest;
    generator.randInt = (min, max) => random.integer(min, max);
    return generator.gen();
  } catch {
    // The pattern uses syntax that the generator does not know.
    return random.pick(WORDS);
  }
}

const FORMAT_BY_NAME: [name: RegExp, format: string][] = [
  [/email/i, 'email'],
  [/(url|link)$/i, 'url'],
  [/(^id|Id)$/, 'uuid'],
];

/** Text that suits a field of this name. */
function byName(name: string, random: Random): string {
  const format = FORMAT_BY_NAME.find(([pattern]) => pattern.test(name))?.[1];
  const phrase = (): string => `${random.pick(VERBS)} ${random.pick(THINGS)}`;
  if (/title|subject|label/i.test(name)) return phrase();
  if (/description|text|body|message|note|comment|summary/i.test(name)) return `${phrase()} before Friday.`;
  return FORMATS.get(format)?.(random) ?? random.pick(WORDS);
}

export function sampleText(rules: Rules, name: string, random: Random): string {
  const min = Number(rules.min ?? 0);
  const max = Number(rules.max ?? Number.POSITIVE_INFINITY);
  const patterns = (rules.patterns ?? []).map(toRegExp);
  let text = FORMATS.get(rules.format)?.(random) ?? byName(name, random).padEnd(min, 'o').slice(0, max);
  const fits = (): boolean =>
    text.length >= min && text.length <= max && patterns.every((pattern) => pattern.test(text));
  for (let tries = 0; tries < 40 && patterns.length && !fits(); tries++) {
    // Joined, the samples of two patterns fit such pairs as `startsWith` and `endsWith`.
    const sources = tries % 2 ? patterns : [random.pick(patterns)];
    text = sources.map((pattern) => fromPattern(pattern, random, Math.max(6, min * 2))).join('');
    if (tries % 4 === 3) text = text.padEnd(min, 'o');
  }
  return text;
}
