import type { ClientCall } from '@farcall/shared';

export function withHeader(call: ClientCall, name: string, value: string): ClientCall {
  const headers = new Headers(call.headers);
  headers.set(name, value);
  return { ...call, headers };
}
