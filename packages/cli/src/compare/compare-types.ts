import { isDeepStrictEqual } from 'node:util';
import { mayBeAbsent, type NamedTypes, type Type, typeText } from '@farcall/server/internal';
import { choicesOf, valuesOf } from './choices.js';
import { compareCode, compareValues } from './compare-values.js';
import { compareNulls, compareWrapping, has } from './compare-wire.js';
import { breaks, type Difference, difference, type Role, short, under } from './difference.js';

type Of<Kind> = Extract<Type, { kind: Kind }>;

const ANY: Type = { kind: 'any' };
const NEVER: Type = { kind: 'never' };

const own = (fields: Record<string, Type>, key: string): Type | undefined =>
  Object.hasOwn(fields, key) ? fields[key] : undefined;

/** Finds how a type has changed. Where it cannot be sure that a change is harmless, it calls it breaking. */
export class TypeComparison {
  /** By pair of containers. An entry is empty while its comparison is under way, which ends a recursion. */
  #known = new Map<string, Difference[]>();
  readonly #ids = new Map<object, number>();

  constructor(
    private readonly oldTypes: NamedTypes,
    private readonly newTypes: NamedTypes,
    private readonly role: Role,
  ) {}

  #breaking(differences: Difference[]): Difference[] {
    return differences.filter((each) => breaks(each, this.role));
  }

  /** Puts an old and a new thing in the order sender, receiver. Given those, it gives back old, new. */
  #byRole<Thing>(a: Thing, b: Thing): [Thing, Thing] {
    return this.role === 'argument' ? [a, b] : [b, a];
  }

  /** `omissible` is for a place where `undefined` travels by being left out, such as a field. */
  compare(before: Type, after: Type, omissible = false): Difference[] {
    const [old, now] = [choicesOf(before, this.oldTypes), choicesOf(after, this.newTypes)];
    const [sender, receiver] = this.#byRole(old, now);
    const found: Difference[] = [];
    const unmatched: Type[] = [];
    const unused = new Set(receiver.options);
    for (const option of sender.options) {
      const best = this.#bestMatch(option, receiver.options);
      if (best) found.push(...best.differences);
      else unmatched.push(option);
      unused.delete(best?.match as Type);
    }

    const [gone, added] = this.#byRole(unmatched, [...unused]);
    const text = (options: Type[], types: NamedTypes): string =>
      short(typeText({ kind: 'union', options }, types));
    const [oldText, newText] = [text(gone, this.oldTypes), text(added, this.newTypes)];
    if (unmatched.length && gone.length === old.options.length && added.length === now.options.length) {
      return [difference('other', `the type went from ${oldText} to ${newText}`)];
    }
    if (gone.length)
      found.push(
        difference(
          'narrower',
          oldText === 'undefined' ? 'it is now required' : `it can no longer be ${oldText}`,
        ),
      );
    if (added.length)
      found.push(
        difference('wider', newText === 'undefined' ? 'it is now optional' : `it can now be ${newText}`),
      );
    const isOptional = mayBeAbsent(after, this.newTypes);
    if (has(receiver, 'any') && mayBeAbsent(before, this.oldTypes) !== isOptional)
      found.push(
        isOptional ? difference('wider', 'it is now optional') : difference('narrower', 'it is now required'),
      );
    const [senderTypes] = this.#byRole(this.oldTypes, this.newTypes);
    return [
      ...found,
      ...compareWrapping(sender, receiver, senderTypes),
      ...(omissible ? [] : compareNulls(sender, receiver)),
    ];
  }

  /** The receiver's option that a sender's option fits best. */
  #bestMatch(option: Type, candidates: Type[]): { match: Type; differences: Difference[] } | undefined {
    const alike = candidates.filter(({ kind }) => kind === option.kind || kind === 'any');
    const tagged = alike.filter((candidate) => !tagsDiffer(option, candidate));
    // With one object on each side, a changed tag is a change to that object and not a different case.
    const trials = (tagged.length || candidates.length > 1 ? tagged : alike).map((match) => {
      const outer = this.#known;
      // What a trial that loses has assumed must not outlive it.
      if (alike.length > 1) this.#known = new Map(outer);
      const differences = this.#compareOptions(...this.#byRole(option, match));
      const known = this.#known;
      this.#known = outer;
      return {
        match,
        differences,
        known,
        // An option that is unchanged wins, however much of it is code that cannot be compared.
        cost:
          this.#breaking(differences).length * 1000 +
          (isDeepStrictEqual(option, match) ? 0 : 1 + differences.length),
      };
    });
    const [best] = trials.sort((a, b) => a.cost - b.cost);
    this.#known = best?.known ?? this.#known;
    return best;
  }

  #compareOptions(before: Type, after: Type): Difference[] {
    const piped =
      before.piped || after.piped ? this.compare(before.piped ?? ANY, after.piped ?? ANY, true) : [];
    if (before.kind !== after.kind) {
      const change = `the type went from ${short(typeText(before, this.oldTypes))} to ${short(typeText(after, this.newTypes))}`;
      return [
        difference(after.kind === 'any' ? 'wider' : 'narrower', change),
        ...compareCode(before, after),
        ...piped,
      ];
    }
    return [...piped, ...compareValues(before, after), ...this.#compareOnce(before, after)];
  }

  #compareOnce(before: Type, after: Type): Difference[] {
    const ids = [before, after].map(contentsOf).map((contents) => {
      if (contents && !this.#ids.has(contents)) this.#ids.set(contents, this.#ids.size);
      return contents && this.#ids.get(contents);
    });
    if (ids.includes(undefined)) return [];
    const key = ids.join();
    const known = this.#known.get(key);
    if (known) return known;
    this.#known.set(key, []);
    const found = this.#compareInsides(before, after);
    // A second use of the same types is not spelt out again, which in a dense graph would never end.
    this.#known.set(key, this.#breaking(found).slice(0, 1));
    return found;
  }

  #compareInsides(before: Type, after: Type): Difference[] {
    if (before.kind === 'set' && after.kind === 'set')
      return under('[]', this.compare(before.item, after.item));
    if (before.kind === 'map' && after.kind === 'map') {
      return [
        ...under('[key]', this.compare(before.key, after.key)),
        ...under('[value]', this.compare(before.value, after.value)),
      ];
    }
    if (before.kind === 'array' && after.kind === 'array') return this.#compareArrays(before, after);
    return before.kind === 'object' && after.kind === 'object' ? this.#compareObjects(before, after) : [];
  }

  #compareArrays(before: Of<'array'>, after: Of<'array'>): Difference[] {
    const [old = [], now = []] = [before.items, after.items];
    const found = Array.from({ length: Math.max(old.length, now.length) }, (_, index) => {
      const [a, b] = [old[index], now[index]];
      const inner = this.compare(a ?? before.rest ?? NEVER, b ?? after.rest ?? NEVER);
      if (!a && !mayBeAbsent(b as Type, this.newTypes))
        inner.push(difference('narrower', 'this item is now required'));
      if (!b && !mayBeAbsent(a as Type, this.oldTypes))
        inner.push(difference('wider', 'this item is no longer required'));
      return under(`[${index}]`, inner);
    });
    return [...found.flat(), ...under('[]', this.compare(before.rest ?? NEVER, after.rest ?? NEVER))];
  }

  #compareObjects(before: Of<'object'>, after: Of<'object'>): Difference[] {
    const keys = new Set([...Object.keys(before.fields), ...Object.keys(after.fields)]);
    const fields = [...keys].flatMap((key) => {
      const [a, b] = [own(before.fields, key), own(after.fields, key)];
      return under(
        `.${key}`,
        a && b ? this.compare(a, b, true) : this.#compareLoneField(a, b, before, after),
      );
    });
    return [...fields, ...this.#compareOtherKeys(before, after)];
  }

  /** A field that only one side declares. The other side ignores it, refuses it, or has a type for all others. */
  #compareLoneField(
    a: Type | undefined,
    b: Type | undefined,
    before: Of<'object'>,
    after: Of<'object'>,
  ): Difference[] {
    const [field, types] = a ? [a, this.oldTypes] : [b as Type, this.newTypes];
    // A result of no known kind may be a transform's output, which the client's types say is always there.
    const optional =
      this.role === 'result' ? has(choicesOf(field, types), 'undefined') : mayBeAbsent(field, types);
    const change = `${optional ? 'an optional' : 'a required'} field was ${a ? 'removed' : 'added'}`;
    const { rest, key } = a ? after : before;
    const [sent] = this.#byRole(a, b);
    const isRefused = sent && (key !== undefined || (this.role === 'argument' && rest?.kind === 'never'));
    if (isRefused || (!sent && !optional))
      return [difference(this.role === 'argument' ? 'narrower' : 'wider', change)];
    const typed = rest && rest.kind !== 'never' ? this.compare(a ?? rest, b ?? rest, true) : [];
    return [difference('harmless', change), ...this.#breaking(typed)];
  }

  #compareOtherKeys(before: Of<'object'>, after: Of<'object'>): Difference[] {
    const state = ({ rest }: Of<'object'>): string => {
      if (!rest) return 'dropped';
      return rest.kind === 'never' ? 'refused' : 'kept';
    };
    if (state(before) === 'kept' && state(after) === 'kept') {
      const keys = under(
        '[key]',
        this.compare(before.key ?? { kind: 'string' }, after.key ?? { kind: 'string' }),
      );
      return [...keys, ...under('[*]', this.compare(before.rest as Type, after.rest as Type, true))];
    }
    if (state(before) === state(after)) return [];
    const takesAll = !after.rest || (after.rest.kind === 'any' && !after.key);
    const isNarrower = this.role === 'argument' && state(before) !== 'refused' && !takesAll;
    return [
      difference(
        isNarrower ? 'narrower' : 'harmless',
        `other keys were ${state(before)}, and are now ${state(after)}`,
      ),
    ];
  }
}

/** What stands for a container's identity: the type itself is copied on its way here. */
function contentsOf(type: Type): object | undefined {
  if (type.kind === 'array') return type.items ?? type.rest;
  if (type.kind === 'object') return type.fields;
  if (type.kind === 'set') return type.item;
  return type.kind === 'map' ? type.value : undefined;
}

function tagsDiffer(a: Type, b: Type): boolean {
  if (a.kind !== 'object' || b.kind !== 'object') return false;
  return Object.entries(a.fields).some(([key, field]) => {
    const [left, right] = [valuesOf(field), valuesOf(own(b.fields, key) ?? ANY)];
    return left && right && !left.some((value) => right.includes(value));
  });
}
