/** A fault in how the command was called, or in a file it was given. It is shown as one line, and exits with 2. */
export class UsageError extends Error {}

export const reasonOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
