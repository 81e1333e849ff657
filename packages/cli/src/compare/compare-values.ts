import { type Literal, valuesOf } from './choices.js';
import { compareRules, meetsRules } from './compare-rules.js';
import { allowsMore, type Difference, short } from './difference.js';
import { at, byAge, type Side } from './side.js';

/** Compares two types of one kind, by their literals if either has a list of them, and otherwise by their rules. */
export function compareValues(sender: Side, receiver: Side): Difference[] {
  if (!valuesOf(sender.type) && !valuesOf(receiver.type)) return [...compareRules(sender, receiver)];
  return [...compareLiterals(sender, receiver), ...compareCode(sender, receiver)];
}

/** Compares only the rules that a type of any kind can have. */
export function compareCode(sender: Side, receiver: Side): Difference[] {
  return [...compareRules(codeOf(sender), codeOf(receiver))];
}

function codeOf(side: Side): Side {
  const { custom, lenient } = side.type;
  return at(side, { kind: 'any', custom, lenient });
}

function* compareLiterals(sender: Side, receiver: Side): Generator<Difference> {
  const { old, now } = byAge(sender, receiver);
  const oldValues = valuesOf(old.type);
  const newValues = valuesOf(now.type);
  if (newValues && !oldValues) yield allowsMore(old, `it is now one of ${listText(newValues)}`);
  if (oldValues && !newValues) yield allowsMore(now, `it can now be any ${now.type.kind}`);

  const gone = oldValues?.filter((value) => !allows(now, value)) ?? [];
  if (gone.length > 0) yield allowsMore(old, `it can no longer be ${listText(gone)}`);
  const added = newValues?.filter((value) => !allows(old, value)) ?? [];
  if (added.length > 0) yield { ...allowsMore(now, `it can now be ${listText(added)}`), isNewCase: true };
}

function allows({ type }: Side, value: Literal): boolean {
  const values = valuesOf(type);
  if (values) return values.includes(value);
  return meetsRules(value, type);
}

function listText(values: Literal[]): string {
  const texts = values.map((value) => JSON.stringify(value));
  return short(texts.join(', '));
}
