import { isRpcError, RpcError } from '@farcall/shared';
import { STATUS_OF, wasReceived } from '@farcall/shared/internal';

/**
 * Restates what a hook of the host threw, such as a JWT check or a rate limit, so that a typed client can read
 * it. Anything that is not the caller's fault is left to be `Internal`.
 */
export function fromHostError(error: unknown): unknown {
  if (isRpcError(error)) return wasReceived(error) ? new Error('A hook failed', { cause: error }) : error;
  const {
    statusCode: status,
    message,
    code,
  } = (error ?? {}) as { statusCode?: number; message?: string; code?: string };
  if (status === 503) return new RpcError('Unavailable');
  if (!status || status < 400 || status > 499) return error;
  const known = status !== 422 && Object.entries(STATUS_OF).find(([, its]) => its === status && its !== 410);
  const fix =
    code === 'FST_ERR_CTP_INVALID_MEDIA_TYPE' && 'Send the header "Content-Type: application/json".';
  return new RpcError(known ? known[0] : 'BadRequest', { status, message: fix || message });
}
