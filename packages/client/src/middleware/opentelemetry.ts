import { isRpcError } from '@farcall/shared';
import { spanAttributes } from '@farcall/shared/internal';
import { context, propagation, SpanKind, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api';
import type { Middleware } from '../core/client-types.js';

/**
 * Runs each call in a client span, and sends the trace along in its headers. After `retry()` in the list, each
 * attempt has its own span. A stream's span covers its opening.
 *
 * @example
 * createClient(todosApi, { baseUrl, middleware: [tracing()] });
 */
export function tracing({
  tracer = trace.getTracer('@farcall/client'),
}: {
  tracer?: Tracer;
} = {}): Middleware {
  return (call, next) => {
    const attributes = spanAttributes(call.api.name, call.name);
    return tracer.startActiveSpan(
      `${call.api.name}/${call.name}`,
      { kind: SpanKind.CLIENT, attributes },
      async (span) => {
        const headers = new Headers(call.headers);
        propagation.inject(trace.setSpan(context.active(), span), headers, {
          set: (to, name, value) => to.set(name, value),
        });
        try {
          return await next({ ...call, headers });
        } catch (error) {
          span.setAttribute('error.type', isRpcError(error) ? error.code : 'Thrown');
          span.setStatus({ code: SpanStatusCode.ERROR });
          throw error;
        } finally {
          span.end();
        }
      },
    );
  };
}
