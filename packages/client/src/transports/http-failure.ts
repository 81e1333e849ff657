import { type ClientCall, isRpcError, type RpcError } from '@farcall/shared';
import { errorFrom, orBadResponse, type Problem } from '@farcall/shared/internal';
import { networkError } from '../core/network.js';

const isProblem = (data: Partial<Problem> | null): data is Problem =>
  typeof data?.code === 'string' && typeof data.status === 'number' && typeof data.title === 'string';

export const contentTypeOf = ({ headers }: Response): string =>
  (headers.get('content-type') ?? '').replace(/\s*;.*/, '').toLowerCase();

/** Runs `exchange`, and reports whatever stops it short of an answer as `Network`. `url` has no arguments in it. */
export async function overNetwork<Value>(
  call: ClientCall,
  url: string,
  exchange: () => Promise<Value>,
): Promise<Value> {
  try {
    return await exchange();
  } catch (cause) {
    if (isRpcError(cause)) throw cause;
    throw networkError(
      call,
      `no answer from ${url}${/^https?:/i.test(url) ? '' : '. Set baseUrl, starting with http:// or https://'}.`,
      cause,
    );
  }
}

/** The error for a response that is not the answer asked for: the server's own, or else `BadResponse`. */
export function errorIn(call: ClientCall, response: Response, text: string): RpcError {
  return orBadResponse(call, response, () => {
    const problem: Partial<Problem> | null =
      contentTypeOf(response) === 'application/problem+json' && JSON.parse(text);
    if (!isProblem(problem)) throw new Error(text.slice(0, 200) || 'no body');
    return errorFrom(problem, call.definition, response.headers);
  });
}
