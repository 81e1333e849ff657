import { isRpcError } from '@farcall/shared';
import { useSyncExternalStore } from 'react';

export interface Toast {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): void };
}

type Shown = Toast & { id: number };

let shown: Shown[] = [];
let count = 0;
const listeners = new Set<() => void>();

function set(next: Shown[]): void {
  shown = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useToasts = (): Shown[] => useSyncExternalStore(subscribe, () => shown);

export const dismiss = (id: number): void => set(shown.filter((each) => each.id !== id));

/** An error stays until it is dismissed, since it may hold the only copy of what was typed. */
export function toast(message: Toast): void {
  const kept = shown.filter(
    (each, index) => each.text !== message.text && (each.isError || index >= shown.length - 2),
  );
  set([...kept, { ...message, id: ++count }]);
}

export function reasonOf(error: unknown): string {
  if (!isRpcError(error) || error.code === 'Internal') return 'Something went wrong.';
  return error.code === 'Network' || error.code === 'BadResponse'
    ? 'The server cannot be reached.'
    : error.message;
}

/** An `onError` that tells the person what could not be done, and why. */
export const couldNot =
  (what: string) =>
  (error: unknown): void =>
    toast({ text: `Could not ${what}. ${reasonOf(error)}`, isError: true });
