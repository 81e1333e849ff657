import { type ClientCall, RpcError } from '@farcall/shared';
import { labelOf } from '@farcall/shared/internal';

export const networkError = (
  call: Pick<ClientCall, 'api' | 'name'>,
  what: string,
  cause?: unknown,
): RpcError => new RpcError('Network', { message: `${labelOf(call)}: ${what}`, cause });

/** A connection counts as dead once three heartbeats have failed to come, and never within a second. */
export const silenceLimitMs = (heartbeatMs: number): number => Math.max(1000, heartbeatMs * 3);
