/**
 * What text that cannot be read decodes to: a function that says why. No schema that travels accepts a function,
 * so zod reports it at its path beside the other issues, and `.catch()` still applies.
 */
export type Unreadable = () => string;

/** A schema's own error message may quote its input, and then gets what was sent. */
export const unreadable = (data: unknown, reason: string): Unreadable =>
  Object.assign(() => reason, { toString: () => (typeof data === 'string' ? data : JSON.stringify(data)) });
