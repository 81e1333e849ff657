import { isRpcError, type Result, type RpcError } from '@farcall/shared';
import type { CallPromise } from './client-types.js';

/**
 * Gives a call's failure as a typed value. An error that is no `RpcError`, as from your own middleware, is
 * still thrown.
 *
 * @example
 * const renamed = await attempt(todos.renameTodo(id, 'Milk'));
 * if (!renamed.ok && renamed.error.code === 'TodoNotFound') console.log(renamed.error.data.id);
 */
export async function attempt<Value, Failure extends RpcError = RpcError>(
  call: CallPromise<Value, Failure>,
): Promise<Result<Value, Failure>> {
  try {
    return { ok: true, value: await call };
  } catch (error) {
    if (!isRpcError(error)) throw error;
    return { ok: false, error: error as Failure };
  }
}
