import type { Call } from '../core/call.js';

export const API_KEY_HEADERS = ['x-api-key', 'api-key', 'apikey', 'x-auth-token', 'x-access-token'];

/** All that records from before API keys counted know of their caller. They stay valid until they expire. */
export const signInOf = ({ headers }: Call): string =>
  JSON.stringify([headers.get('authorization'), headers.get('cookie')]);

/** Names a caller by its credentials. With no API key, the name is that of `signInOf`. */
export function defaultCaller(call: Call): string {
  const keys = API_KEY_HEADERS.map((name) => call.headers.get(name));
  return signInOf(call) + (keys.some((key) => key !== null) ? JSON.stringify(keys) : '');
}

/** The headers that usually say who is calling. */
export const CREDENTIAL_HEADERS = ['authorization', 'cookie', ...API_KEY_HEADERS];

export const credentialsOf = ({ headers }: Call): (string | null)[] =>
  CREDENTIAL_HEADERS.map((name) => headers.get(name));
