import { isRpcError } from '@farcall/shared';
import { wasReceived } from '@farcall/shared/internal';

/** The code of an error that passes middleware, as its caller will see it unless `onError` steps in. */
export function errorCode(error: unknown): string {
  return isRpcError(error) && !wasReceived(error) ? error.code : 'Internal';
}
