/** The built-in error codes that a server can send, with their HTTP statuses. */
export const STATUS_OF = {
  BadRequest: 400,
  InvalidArguments: 400,
  Unauthorized: 401,
  Forbidden: 403,
  NotFound: 404,
  UnknownFunction: 404,
  MethodNotAllowed: 405,
  Conflict: 409,
  OutcomeUnknown: 409,
  EventsMissed: 410,
  PayloadTooLarge: 413,
  UnsupportedMediaType: 415,
  IdempotencyKeyReused: 422,
  TooManyRequests: 429,
  Internal: 500,
  Unavailable: 503,
  Timeout: 504,
} as const;

type ServerErrorCode = keyof typeof STATUS_OF;

/** Every code that a call can fail with, besides those its function declares. */
export type BuiltInErrorCode = ServerErrorCode | 'Network' | 'Aborted' | 'BadResponse';
