/** One way in which a new type differs from an old one. */
export interface Difference {
  /** From the type's own root. */
  readonly path: string;
  readonly change: string;
  /**
   * `narrower`: some old value no longer fits. `wider`: some new value did not fit before. `other`: both, or the
   * wire form has changed. `harmless` and `unknown` are neither.
   */
  readonly effect: 'narrower' | 'wider' | 'other' | 'harmless' | 'unknown';
}

/** Arguments go from old clients to the new server, and results the other way. */
export type Role = 'argument' | 'result';

export const difference = (effect: Difference['effect'], change: string): Difference => ({
  path: '',
  change,
  effect,
});

export const under = (step: string, differences: Difference[]): Difference[] =>
  differences.map((each) => ({ ...each, path: step + each.path }));

export const breaks = ({ effect }: Difference, role: Role): boolean =>
  effect === 'other' || effect === (role === 'argument' ? 'narrower' : 'wider');

export const short = (text: string): string => (text.length > 80 ? `${text.slice(0, 79)}…` : text);
