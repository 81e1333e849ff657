import { isTransient } from '@farcall/client';
import { isRpcError } from '@farcall/shared';

/** Whether the server has said neither yes nor no. A page from a proxy, or from a hotel's network, is no answer. */
export function isUnanswered(error: unknown): boolean {
  if (isTransient(error)) return true;
  return isRpcError(error) && error.code === 'BadResponse' && (error.status < 400 || error.status >= 500);
}

/** It may have been saved, and it is too late to ask. */
export const isOutcomeUnknown = (error: unknown): boolean =>
  isRpcError(error) && error.code === 'OutcomeUnknown';

export function reasonOf(error: unknown): string {
  if (!isRpcError(error) || error.code === 'Internal') return 'Something went wrong.';
  if (isUnanswered(error)) return 'The server cannot be reached.';
  const [issue] = error.issues ?? [];
  return issue ? `${issue.message}.` : error.message;
}

/** `what` goes on from "Could not", such as: add “Milk”. */
export function failureText(what: string, error: unknown): string {
  if (isOutcomeUnknown(error))
    return `The server cannot say whether it did ${what}. Look before you try again.`;
  return `Could not ${what}. ${reasonOf(error)}`;
}
