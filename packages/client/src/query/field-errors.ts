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
    // The server's paths start with the argument's index. One that a handler wrote may start with the field.
    const hasIndex = isRpcError(error) && typeof path[0] === 'number';
    if (hasIndex && path[0] !== argument) continue;
    const field = (hasIndex ? path.slice(1) : path).map(String).join('.');
    if (!fields.has(field)) fields.set(field, message);
  }
  return Object.fromEntries(fields);
}
