import { isRpcError } from '@farcall/shared';
import { spanAttributes } from '@farcall/shared/internal';
import { context, propagation, SpanKind, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api';
import type { Call } from '../core/call.js';
import type { Middleware } from '../core/middleware.js';
import { errorCode } from './error-code.js';

const fromHeaders = {
  keys: () => [],
  get: (call: Call, name: string) => call.headers.get(name) ?? undefined,
};

/**
 * Runs each call in a server span that continues the caller's trace. A stream's span covers its opening.
 *
 * @example
 * implement(todosApi).use(tracing())
 */
export function tracing({
  tracer = trace.getTracer('@farcall/server'),
}: {
  tracer?: Tracer;
} = {}): Middleware {
  return (call, next) => {
    const parent = propagation.extract(context.active(), call, fromHeaders);
    const attributes = spanAttributes(call.api, call.name);
    const options = { kind: SpanKind.SERVER, attributes };
    return tracer.startActiveSpan(`${call.api}/${call.name}`, options, parent, async (span) => {
      try {
        return await next();
      } catch (error) {
        const code = errorCode(error);
        span.setAttribute('error.type', code);
        // A caller's mistake is no fault of the server.
        if (code === 'Internal' || (isRpcError(error) && error.status >= 500)) {
          span.recordException(error instanceof Error ? error : String(error));
          span.setStatus({ code: SpanStatusCode.ERROR });
        }
        throw error;
      } finally {
        span.end();
      }
    });
  };
}
