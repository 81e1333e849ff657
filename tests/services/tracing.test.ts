import { batchTransport, createClient } from '@farcall/client';
import { tracing as clientTracing } from '@farcall/client/opentelemetry';
import { implement } from '@farcall/server';
import { tracing } from '@farcall/server/opentelemetry';
import { defineApi, query } from '@farcall/shared';
import { SpanKind, SpanStatusCode } from '@opentelemetry/api';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { expect, test } from 'vitest';
import { serve } from '../support/serve.js';

test('the spans of both sides join in one trace for each call, in a batch too', async () => {
  const exporter = new InMemorySpanExporter();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).register();
  const api = defineApi('Traced', { good: query(), bad: query() });
  const service = implement(api)
    .use(tracing())
    .handlers({ good() {}, bad: () => Promise.reject(new Error()) });
  const client = createClient(api, {
    transport: batchTransport(await serve({ services: [service], batch: true })),
    middleware: [clientTracing()],
  });
  await Promise.allSettled([client.good(), client.bad()]);

  const spanOf = (name, kind) =>
    exporter.getFinishedSpans().find((span) => span.name === `Traced/${name}` && span.kind === kind);
  for (const [name, code] of [
    ['good', SpanStatusCode.UNSET],
    ['bad', SpanStatusCode.ERROR],
  ]) {
    const [caller, server] = [spanOf(name, SpanKind.CLIENT), spanOf(name, SpanKind.SERVER)];
    const { traceId, spanId } = caller.spanContext();
    expect(server.parentSpanContext).toMatchObject({ traceId, spanId });
    const names = {
      'rpc.system.name': 'farcall',
      'rpc.system': 'farcall',
      'rpc.service': 'Traced',
      'rpc.method': name,
    };
    for (const span of [caller, server]) expect(span.attributes).toMatchObject(names);
    expect([caller.status.code, server.status.code]).toEqual([code, code]);
  }
});
