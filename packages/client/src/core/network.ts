import { type ClientCall, RpcError } from '@farcall/shared';
import { labelOf } from '@farcall/shared/internal';

export const networkError = (
  call: Pick<ClientCall, 'api' | 'name'>,
  what: string,
  cause?: unknown,
): RpcError => new RpcError('Network', { message: `${labelOf(call)}: ${what}`, cause });
