import { RpcError } from '@farcall/shared';
import { onAbort, sleep, unlessAborted } from '@farcall/shared/internal';
import { toProblem } from './failure.js';
import type { Outcome, StreamSink } from './outcome.js';
import { type Server, shuttingDown } from './server.js';
import type { ServerCall } from './server-call.js';
import { isStreamEvent } from './stream-event.js';

/** The default pause between the heartbeats of a connection that carries streams. */
export const HEARTBEAT_MS = 15_000;

/** A generator that never waits would otherwise keep timers and other calls from running. */
const LONGEST_RUN_MS = 20;

/**
 * Starts a handler's generator. Its first step gets one turn of the event loop before anything is sent, so
 * that an error thrown at its top is an ordinary failed answer and the headers it sets there are sent.
 */
export async function openStream(server: Server, call: ServerCall, source: unknown): Promise<Outcome> {
  if (server.closing) throw shuttingDown();
  const iterator = (source as AsyncIterable<unknown> | undefined)?.[Symbol.asyncIterator]?.();
  if (!iterator)
    throw new TypeError('The handler of a stream must be an async generator, or return an async iterable.');

  const { signal } = call;
  server.streamOpened(call);
  onAbort(signal, () => {
    server.streamClosed(call);
    // A generator that is waiting on something only stops once that is over, so this is not awaited.
    Promise.resolve()
      .then(() => iterator.return?.())
      .catch((error: unknown) => toProblem(server, call, error));
  });

  let position: string | undefined;
  call.sendPositionsTo((id) => {
    position = id;
  });
  signal.throwIfAborted();
  const first = iterator.next();
  await Promise.race([first, sleep(0)]);

  return {
    kind: 'stream',
    pipeTo(sink) {
      call.refuseCookies();
      call.sendPositionsTo((id) => void sink.event(id, undefined));
      if (position !== undefined) call.tellPosition(position);
      pump(call, iterator, first, sink).then(
        () => {
          call.finish();
          server.streamClosed(call);
          sink.end();
        },
        async (error: unknown) => {
          const problem = await toProblem(server, call, error);
          call.abort(new RpcError('Aborted', { message: 'The stream failed.' }));
          sink.end(problem);
        },
      );
    },
  };
}

async function pump(
  call: ServerCall,
  iterator: AsyncIterator<unknown>,
  first: Promise<IteratorResult<unknown>>,
  sink: StreamSink,
): Promise<void> {
  const { signal } = call;
  const { parseResult, serialize } = call.endpoint;
  let rested = Date.now();
  for (let next = first; ; next = iterator.next()) {
    const asked = Date.now();
    const step = await unlessAborted(Promise.resolve(next), signal);
    // A generator that returns because its signal aborted has not reached its end.
    signal.throwIfAborted();
    if (step.done) return;
    if (Date.now() - asked > 1) rested = Date.now();

    const { id, value } = isStreamEvent(step.value) ? step.value : { id: undefined, value: step.value };
    const full = sink.event(id, serialize(await parseResult(value)));
    if (full) await unlessAborted(full, signal);
    if (Date.now() - rested > LONGEST_RUN_MS) {
      await sleep(0);
      rested = Date.now();
    }
    signal.throwIfAborted();
  }
}
