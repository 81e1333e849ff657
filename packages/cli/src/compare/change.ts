/** One change to a contract, as `farcall check` reports it. */
export interface Change {
  readonly path: string;
  readonly verdict: 'breaking' | 'compatible' | 'unknown';
  readonly change: string;
  readonly why: string;
}

const judged =
  (verdict: Change['verdict']) =>
  (path: string, change: string, why: string): Change => ({ path, verdict, change, why });

export const breaking = judged('breaking');
export const compatible = judged('compatible');
