import { isRpcError, RpcError } from '@farcall/shared';
import { logError, plainProblem } from '../core/failure.js';
import { usualMethods } from '../model/route.js';
import { type HttpRequest, type HttpResponse, problemResponse } from './exchange.js';

/** The answer to a request that fails outside any call. */
export function refusal(request: Pick<HttpRequest, 'log' | 'requestId'>, error: unknown): HttpResponse {
  const { requestId } = request;
  if (isRpcError(error)) return problemResponse(plainProblem(error, requestId));
  logError(request.log, { err: error, requestId }, 'A request failed');
  return problemResponse(plainProblem(new RpcError('Internal'), requestId));
}

export function wrongMethod(request: HttpRequest, label: string, allowed: readonly string[]): HttpResponse {
  const message = `${label} does not answer ${request.method}. Use ${usualMethods(allowed).join(' or ')}.`;
  const response = refusal(request, new RpcError('MethodNotAllowed', { message }));
  response.headers.allow = allowed.join(', ');
  return response;
}
