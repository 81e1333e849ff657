// Does the receiver take all that the sender may send? Where that is not sure, a change is called breaking.
import { isDeepStrictEqual } from 'node:util';
import { mayBeAbsent, resolve, type Type, typeText } from '@farcall/server/internal';
import { type Choices, choicesOf, mayBe, valuesOf } from './choices.js';
import { type Comparison, compareContents, contentsOf, fieldOf, type Place } from './compare-containers.js';
import { compareCode, compareValues } from './compare-values.js';
import { compareNulls, compareWrapping } from './compare-wire.js';
import { allowsMore, type Difference, difference, onlyBreaking, short } from './difference.js';
import { ANY, at, byAge, type Side } from './side.js';

/** By pair of containers. An entry is empty while its comparison is under way, which ends a recursion. */
type Known = Map<string, Difference[]>;

/** How an option of the sender fares with one of the receiver. */
interface Trial {
  readonly candidate: Type;
  readonly differences: Difference[];
  readonly cost: number;
  readonly known: Known;
}

export function compareTypes(sender: Side, receiver: Side, place?: Place): Difference[] {
  return new TypeComparison().compare(sender, receiver, place);
}

class TypeComparison implements Comparison {
  #known: Known = new Map();
  readonly #ids = new Map<object, number>();

  /** Finds each option of the sender its match among the receiver's, then reports those that have none. */
  compare(senderSide: Side, receiverSide: Side, place?: Place): Difference[] {
    const sender = choicesOf(senderSide);
    const receiver = choicesOf(receiverSide);
    const found: Difference[] = [];
    const refused: Type[] = [];
    const takenAsAny: Type[] = [];
    const neverSent = new Set(receiver.options);
    for (const option of sender.options) {
      const match = this.#bestMatch(at(sender, option), receiver);
      if (match) {
        found.push(...match.differences);
        neverSent.delete(match.candidate);
        if (match.candidate.kind !== option.kind) takenAsAny.push(option);
      } else {
        refused.push(option);
      }
    }

    const senderOnly = { ...sender, options: refused };
    const receiverOnly = { ...receiver, options: [...neverSent] };
    if (refused.length > 0 && refused.length === sender.options.length) {
      const { old, now } = byAge(senderOnly, receiverOnly);
      return [difference('breaking', `the type went from ${optionsText(old)} to ${optionsText(now)}`)];
    }
    found.push(...reportUnmatched(senderOnly, receiverOnly));
    if (mayBe(receiver, 'any')) found.push(...compareWithAny(sender, receiver, takenAsAny));
    found.push(...compareDefaults(senderSide, receiverSide));
    found.push(...compareWrapping(sender, receiver));
    if (!place?.omissible) found.push(...compareNulls(sender, receiver));
    return fallsBack(receiver) ? found.map(withFallback) : found;
  }

  /** The receiver's option that one option of the sender fits best. */
  #bestMatch(sender: Side, receiver: Choices): Trial | undefined {
    const alike = receiver.options.filter(({ kind }) => kind === sender.type.kind || kind === 'any');
    let candidates = alike;
    // Where the receiver has one object, a changed tag is a change to that object and not a different case.
    if (receiver.options.length > 1) candidates = alike.filter((each) => !tagsDiffer(sender.type, each));

    const knownBefore = this.#known;
    let best: Trial | undefined;
    for (const candidate of candidates) {
      // What a trial that loses has assumed must not outlive it.
      if (alike.length > 1) this.#known = new Map(knownBefore);
      const differences = this.#compareOptions(sender, at(receiver, candidate));
      const cost = costOf(sender.type, candidate, differences);
      if (!best || cost < best.cost) best = { candidate, differences, cost, known: this.#known };
    }
    if (best) this.#known = best.known;
    return best;
  }

  /** The two are of one kind, or else the receiver takes any. */
  #compareOptions(sender: Side, receiver: Side): Difference[] {
    const piped = this.#comparePipes(sender, receiver);
    if (sender.type.kind === receiver.type.kind) {
      return [...piped, ...compareValues(sender, receiver), ...this.#compareContentsOnce(sender, receiver)];
    }
    return [...compareCode(sender, receiver), ...piped];
  }

  #comparePipes(sender: Side, receiver: Side): Difference[] {
    const sent = sender.type.piped;
    const expected = receiver.type.piped;
    if (!sent && !expected) return [];
    return this.compare(at(sender, sent ?? ANY), at(receiver, expected ?? ANY), { omissible: true });
  }

  #compareContentsOnce(sender: Side, receiver: Side): Difference[] {
    const sent = contentsOf(sender.type);
    const expected = contentsOf(receiver.type);
    if (!sent || !expected) return [];
    const pair = `${this.#idOf(sent)},${this.#idOf(expected)}`;
    const known = this.#known.get(pair);
    if (known) return known;

    this.#known.set(pair, []);
    const found = compareContents(sender, receiver, this);
    // A second use of the same types is not spelt out again, which in a dense graph would never end.
    this.#known.set(pair, onlyBreaking(found).slice(0, 1));
    return found;
  }

  #idOf(contents: object): number {
    const id = this.#ids.get(contents) ?? this.#ids.size;
    this.#ids.set(contents, id);
    return id;
  }
}

/** Whether two objects have a field of literals with no value in common, as two cases of a tagged union do. */
function tagsDiffer(sent: Type, expected: Type): boolean {
  if (sent.kind !== 'object' || expected.kind !== 'object') return false;
  return Object.entries(sent.fields).some(([name, field]) => {
    const sentTags = valuesOf(field);
    const expectedTags = valuesOf(fieldOf(expected, name) ?? ANY);
    if (!sentTags || !expectedTags) return false;
    return !sentTags.some((tag) => expectedTags.includes(tag));
  });
}

/** The best match has the fewest breaks, and then the fewest differences. */
function costOf(sent: Type, candidate: Type, differences: Difference[]): number {
  const costOfBreaks = onlyBreaking(differences).length * 1000;
  // An option that is unchanged wins, however much of it is code that cannot be compared.
  if (isDeepStrictEqual(sent, candidate)) return costOfBreaks;
  const costOfKind = Number(sent.kind !== candidate.kind);
  return costOfBreaks + 1 + costOfKind + differences.length;
}

function fallsBack({ usesFallbacks, options, types }: Choices): boolean {
  const cases = options.filter(({ kind }) => kind !== 'undefined' && kind !== 'null');
  if (!usesFallbacks || !cases.length || !cases.every(({ fallback }) => fallback)) return false;
  // A client knows the cases of a union by their literals alone. One that has none would let any value pass.
  return cases.length === 1 || cases.every((option) => hasLiteral(option, types));
}

function hasLiteral(option: Type, types: Side['types']): boolean {
  const parts = option.kind === 'object' ? Object.values(option.fields) : [option];
  return parts.some((part) => {
    const type = resolve(part, types);
    return 'values' in type && type.values !== undefined;
  });
}

/** A new case does no harm to a receiver that has a fallback for it. */
function withFallback(found: Difference): Difference {
  if (found.path || !found.isNewCase) return found;
  return difference('compatible', `${found.change}, which is read as its .catch()`);
}

/** Each side comes with just those of its options that found no match. */
function* reportUnmatched(sender: Choices, receiver: Choices): Generator<Difference> {
  const { old, now } = byAge(sender, receiver);
  if (old.options.length > 0) {
    const gone = optionsText(old);
    if (gone === 'undefined') yield nowRequired(old);
    else yield allowsMore(old, `it can no longer be ${gone}`);
  }
  if (now.options.length > 0) {
    const added = optionsText(now);
    if (added === 'undefined') yield allowsMore(now, 'it is now optional');
    else yield { ...allowsMore(now, `it can now be ${added}`), isNewCase: true };
  }
}

function nowRequired(old: Side): Difference {
  return { ...allowsMore(old, 'it is now required'), isNewlyRequired: true };
}

/** However many of the sender's options the receiver takes as any, that is one change. */
function compareWithAny(sender: Choices, receiver: Choices, taken: Type[]): Difference[] {
  const absence = [...compareAbsence(sender, receiver)];
  if (taken.length === 0) return absence;
  const { old, now } = byAge({ ...sender, options: taken }, { ...receiver, options: [ANY] });
  const change = `the type went from ${optionsText(old)} to ${optionsText(now)}`;
  return [allowsMore(receiver, change), ...onlyBreaking(absence)];
}

/** `any` is a match for `undefined`, even where it must be given. */
function* compareAbsence(sender: Side, receiver: Side): Generator<Difference> {
  const { old, now } = byAge(sender, receiver);
  const wasOptional = mayBeAbsent(old.type, old.types);
  const isOptional = mayBeAbsent(now.type, now.types);
  if (wasOptional && !isOptional) yield nowRequired(old);
  if (isOptional && !wasOptional) yield allowsMore(now, 'it is now optional');
}

/** Only an input has a default. It matters to a caller that could leave the input out, and still can. */
function* compareDefaults(sender: Side, receiver: Side): Generator<Difference> {
  const { old, now } = byAge(sender, receiver);
  if (!mayBeAbsent(old.type, old.types) || !mayBeAbsent(now.type, now.types)) return;
  const before = resolve(old.type, old.types).default;
  const after = resolve(now.type, now.types).default;
  if (isDeepStrictEqual(before, after)) return;
  const text = (value: unknown): string => short(JSON.stringify(value) ?? 'no fixed value');
  yield difference('compatible', `the default went from ${text(before)} to ${text(after)}`);
}

function textOf({ type, types }: Side): string {
  return short(typeText(type, types));
}

function optionsText(side: Choices): string {
  return textOf(at(side, { kind: 'union', options: side.options }));
}
