import type { Verdict } from './change.js';
import type { Side } from './side.js';

/** One way in which the sender's type and the receiver's differ. */
export interface Difference {
  /** From the type's own root. */
  readonly path: string;
  readonly verdict: Verdict;
  readonly change: string;
  /** The new side has a value of an enum, or an option of a union, that the old one lacks. */
  readonly isNewCase?: boolean;
  /** The new side always has a value here, where the old one need not. */
  readonly isNewlyRequired?: boolean;
}

export function difference(verdict: Verdict, change: string): Difference {
  return { path: '', verdict, change };
}

/** The rule behind most verdicts: a receiver may allow more than is sent, but a sender no more than is taken. */
export function allowsMore(side: Side, change: string): Difference {
  if (side.role === 'sender') return difference('breaking', change);
  return difference('compatible', change);
}

export function under(step: string, differences: Difference[]): Difference[] {
  return differences.map((each) => ({ ...each, path: step + each.path }));
}

export function onlyBreaking(differences: Difference[]): Difference[] {
  return differences.filter(({ verdict }) => verdict === 'breaking');
}

export function short(text: string): string {
  if (text.length <= 80) return text;
  return `${text.slice(0, 79)}…`;
}
