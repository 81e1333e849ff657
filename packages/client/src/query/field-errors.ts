import { isRpcError } from '@farcall/shared';

/**
 * The first message for each field of one argument, by dotted path. A message about the argument as a whole is
 * under `''`. It also takes a zod error, so one form can show both its own checks and the server's.
 *
 * @example
 * fieldErrors(addTodo.error).title; // "Give it a title"
 */
export function fieldErrors(error: unknown, argument = 0): Record<string, string | undefined> {
  const { issues } = (error ?? {}) as {
    issues?: readonly { path: readonly PropertyKey[]; message: string }[];
  };
  const fields = new Map<string, string>();
  for (const { path, message } of issues ?? []) {
    if (isRpcError(error) && path[0] !== argument) continue;
    const field = path
      .slice(isRpcError(error) ? 1 : 0)
      .map(String)
      .join('.');
    if (!fields.has(field)) fields.set(field, message);
  }
  return Object.fromEntries(fields);
}
