import { Readable } from 'node:stream';
import { Bell } from '@farcall/shared/internal';
import type { StreamSink } from '../core/outcome.js';
import { type HttpResponse, LIVE_HEADERS } from './exchange.js';

/** A stream as server-sent events. Values are plain `message` events, so `EventSource.onmessage` gets them. */
export function eventStreamResponse(pipeTo: (sink: StreamSink) => void, heartbeatMs: number): HttpResponse {
  const wanted = new Bell();
  const body = new Readable({ read: wanted.ring });
  // It keeps proxies from closing a quiet connection, and tells the client how much silence is too much.
  const beat = (): void => {
    if (!body.readableLength) body.push(`: heartbeat ${heartbeatMs}\n\n`);
  };
  const heartbeat = setInterval(beat, heartbeatMs);
  body.once('close', () => clearInterval(heartbeat));
  beat();

  pipeTo({
    event(id, json) {
      const text = `${id === undefined ? '' : `id: ${id}\n`}${json === undefined ? 'event: position\ndata: {}' : `data: ${json}`}`;
      return body.push(`${text}\n\n`) || json === undefined ? undefined : wanted.wait();
    },
    end(problem) {
      clearInterval(heartbeat);
      body.push(
        problem ? `event: failure\ndata: ${JSON.stringify(problem)}\n\n` : 'event: end\ndata: {}\n\n',
      );
      body.push(null);
    },
  });
  return {
    status: 200,
    headers: { 'content-type': 'text/event-stream; charset=utf-8', ...LIVE_HEADERS },
    body,
  };
}
