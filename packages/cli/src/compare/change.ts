export type Verdict = 'breaking' | 'compatible' | 'unknown';

/** One change to a contract, as `farcall check` reports it. */
export interface Change {
  readonly path: string;
  readonly verdict: Verdict;
  readonly change: string;
  readonly why: string;
}

export function breaking(path: string, change: string, why: string): Change {
  return { path, verdict: 'breaking', change, why };
}

export function compatible(path: string, change: string, why: string): Change {
  return { path, verdict: 'compatible', change, why };
}

export function changeOfStatus(path: string, before: number, after: number): Change {
  return breaking(path, `the status went from ${before} to ${after}`, WHY_OF_STATUS);
}

export const WHY_OF_REST = 'Callers of its REST route rely on it.';
export const WHY_OF_NEW = 'No deployed client calls it.';
export const WHY_OF_STATUS = 'Clients may go by the status.';
export const WHY_OF_CODE = 'Code cannot be compared.';
