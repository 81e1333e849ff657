import { type ClientCall, RpcError, type TransportEvent } from '@farcall/shared';
import { errorFrom, eventFrom, labelOf, orBadResponse } from '@farcall/shared/internal';
import { createParser, type EventSourceMessage } from 'eventsource-parser';
import { networkError } from '../core/network.js';
import { afterSilence } from '../core/silence.js';
import { readText } from './read-text.js';

const cannotStream = (call: ClientCall): RpcError =>
  new RpcError('BadRequest', {
    message:
      `${labelOf(call)}: this fetch cannot read a stream. Give the client one that can, such as that of "expo/fetch", ` +
      'or use webSocketTransport().',
  });

/** Asked before the request, since React Native's `fetch` would wait for the stream's end. */
export function requireStreamingFetch(call: ClientCall, ownFetch: unknown): void {
  if (!ownFetch && !('body' in Response.prototype)) throw cannotStream(call);
}

/** Reads server-sent events, only as fast as they are taken. Only the end marker is a clean end. */
export async function* readEvents(
  call: ClientCall,
  response: Response,
): AsyncGenerator<TransportEvent, void> {
  if (!response.body) throw cannotStream(call);
  const { headers } = response;
  const messages: EventSourceMessage[] = [];
  let heartbeatMs: number | undefined;
  const parser = createParser({
    onEvent: (message) => messages.push(message),
    onComment(comment) {
      const [, ms] = /^heartbeat (\d{1,8})$/.exec(comment) ?? [];
      if (ms) heartbeatMs = Number(ms);
    },
  });

  const pieces = readText(response);
  const nextPiece = (): Promise<IteratorResult<string, void>> =>
    new Promise((resolve, reject) => {
      const onSilent = (): void => reject(networkError(call, 'the stream has gone silent.'));
      const stopWaiting = heartbeatMs ? afterSilence(heartbeatMs, onSilent) : undefined;
      pieces
        .next()
        .then(resolve, (cause: unknown) => reject(networkError(call, 'the stream was cut.', cause)))
        .finally(stopWaiting);
    });

  for (let piece = await nextPiece(); !piece.done; piece = await nextPiece()) {
    parser.feed(piece.value);
    for (const { event = 'message', id, data } of messages.splice(0)) {
      const json = () => orBadResponse(call, response, () => JSON.parse(data));
      if (event === 'end') return;
      if (event === 'failure')
        throw orBadResponse(call, response, () => errorFrom(json(), call.definition, headers));
      // An event of another name is from a newer server, and is passed over.
      if (event === 'message' || event === 'position')
        yield eventFrom(call, headers, id, event === 'message' ? json() : undefined);
    }
  }
  throw networkError(call, 'the stream was cut before its end.');
}
