import type { BinaryFormat, Problem } from '@farcall/shared/internal';
import type { ReadArguments } from '../core/call-arguments.js';
import type { SuccessOutcome } from '../core/outcome.js';
import type { Route } from '../model/route.js';
import type { RawArguments } from '../values/arguments.js';
import { eventStreamResponse } from './event-stream.js';
import { type HttpRequest, type HttpResponse, JSON_TYPE, type PathTexts } from './exchange.js';
import { fileResponse } from './file-response.js';
import type { Platform, Spool } from './platform.js';

export interface HttpSettings {
  readonly formats: readonly BinaryFormat[];
  readonly heartbeatMs: number;
  readonly origins: readonly string[];
  readonly platform: Platform;
}

/** Arguments with files among them, which the spool holds for as long as the call needs them. */
export interface SpooledArguments {
  read(spool: Spool, signal: AbortSignal): Promise<RawArguments>;
}

/** How one kind of route finds a call's arguments in a request, and writes its outcome. */
export interface RouteCodec {
  readonly route: Route;
  /** The binary formats that a result may be asked for in. */
  readonly formats: readonly BinaryFormat[];
  /** The request's headers that hold arguments, in lower case. */
  readonly inputHeaders: readonly string[];
  /** It reads nothing of the body yet, and throws for a request that must not become a call. */
  argumentsIn(request: HttpRequest, path: PathTexts): ReadArguments | SpooledArguments;
  success(request: HttpRequest, outcome: SuccessOutcome): HttpResponse;
  /** `set` has the headers that middleware and handler have set. */
  failure(request: Pick<HttpRequest, 'log'>, problem: Problem, set?: Headers): HttpResponse;
}

/** The response whose body is the whole result. */
export function wholeResult(
  request: HttpRequest,
  outcome: SuccessOutcome,
  status: number,
  { heartbeatMs }: HttpSettings,
): HttpResponse {
  switch (outcome.kind) {
    case 'json':
      if (outcome.json === undefined) return { status, headers: {} };
      return { status, headers: { 'content-type': JSON_TYPE }, body: outcome.json };
    case 'binary':
      return { status, headers: { 'content-type': outcome.contentType }, body: outcome.bytes };
    case 'file':
      return fileResponse(outcome.file, request, status);
    case 'stream':
      return eventStreamResponse(outcome.pipeTo, heartbeatMs);
  }
}
