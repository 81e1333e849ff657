import type { Answer, ClientCall, Transport, TransportEvent } from '@farcall/shared';
import {
  answerFrom,
  argumentsJson,
  type ClientMessage,
  EventQueue,
  eventFrom,
  onAbort,
  PROTOCOL_VERSION,
  type ServerMessage,
  STREAM_WINDOW,
  withJson,
} from '@farcall/shared/internal';
import { networkError } from '../core/network.js';

/** A transport that holds a connection open. `close` fails the calls in flight, and every later one. */
export type ClosableTransport = Transport & { close(): void };

interface InFlight {
  receive(message: ServerMessage): void;
  fail(why: string): void;
}

/** The client's end of the message protocol, for WebSockets, ports and Electron alike. */
export class Connection {
  readonly #inFlight = new Map<string, InFlight>();
  /** Several connections may share one port, and each sees the others' answers. */
  readonly #prefix = Math.random().toString(36).slice(2, 8);
  #count = 0;
  #closedBecause: string | undefined;

  constructor(private readonly sendText: (text: string, id: string) => void) {}

  get closed(): boolean {
    return this.#closedBecause !== undefined;
  }

  /** Takes one message, and gives it back parsed. One that is not ours is passed over. */
  receive(text: string): ServerMessage | undefined {
    let message: ServerMessage | null;
    try {
      message = JSON.parse(text);
    } catch {
      return undefined;
    }
    if (message?.type === 'closed') this.close('the server has closed');
    else if (message?.id) this.#inFlight.get(message.id)?.receive(message);
    return message ?? undefined;
  }

  close(why: string): void {
    this.#closedBecause ??= why;
    for (const call of this.#inFlight.values()) call.fail(why);
  }

  call(call: ClientCall): Promise<Answer> {
    return new Promise((resolve, reject) => {
      if (this.closed) throw networkError(call, `${this.#closedBecause}.`);
      const id = `${this.#prefix}.${++this.#count}`;
      const head = { id, type: 'call', v: PROTOCOL_VERSION, api: call.api.name, name: call.name };
      const text = withJson(
        { ...head, headers: Object.fromEntries(call.headers) },
        'args',
        argumentsJson(call),
      );
      let stream: { queue: EventQueue<TransportEvent>; headers: Headers; taken: number } | undefined;

      const forget = (): boolean => {
        stopListening();
        return this.#inFlight.delete(id);
      };
      const cancel = (): void => {
        if (forget()) this.#send({ id, type: 'cancel' });
      };
      const fail = (error: unknown): void => (stream ? stream.queue.end(error) : reject(error));
      const take = (open: NonNullable<typeof stream>, eventId: string | undefined, data: unknown) => {
        // Credit goes back by the half window, so the server need not stop and the port is not flooded.
        if (data !== undefined && ++open.taken % (STREAM_WINDOW / 2) === 0 && this.#inFlight.has(id)) {
          this.#send({ id, type: 'credit', count: STREAM_WINDOW / 2 });
        }
        return eventFrom(call, open.headers, eventId, data);
      };

      const receive = (message: ServerMessage): void => {
        const open = stream;
        if (message.type === 'open') {
          stream = { queue: new EventQueue(), headers: new Headers(message.headers), taken: 0 };
          resolve({ status: 200, headers: stream.headers, value: stream.queue.read(cancel) });
        } else if (message.type === 'event') {
          open?.queue.push(() => take(open, message.eventId, message.value));
        } else if (message.type === 'end') {
          forget();
          open?.queue.end();
        } else if (message.type === 'result' || message.type === 'error') {
          forget();
          try {
            resolve(answerFrom(call, message));
          } catch (error) {
            fail(error);
          }
        }
      };

      this.#inFlight.set(id, {
        receive,
        fail: (why) => {
          cancel();
          fail(networkError(call, `${why}.`));
        },
      });
      let stopListening = (): void => {};
      this.#send({ id }, text);
      stopListening = onAbort(call.signal, cancel);
    });
  }

  #send(message: ClientMessage | { id: string }, text = JSON.stringify(message)): void {
    try {
      this.sendText(text, message.id);
    } catch {
      if (!this.closed) this.close('a message could not be sent');
    }
  }
}

/** A transport over one connection that is open from the start. `listen` returns what stops it listening. */
export function connectedTransport(
  send: (text: string) => void,
  listen: (onText: (text: string) => void, onClose: () => void) => () => void,
): ClosableTransport {
  const connection = new Connection(send);
  const close = (why: string): void => {
    connection.close(why);
    stopListening();
  };
  const stopListening = listen(
    (text) => void (connection.receive(text)?.type === 'closed' && stopListening()),
    () => close('the other end has closed'),
  );
  return Object.assign((call: ClientCall) => connection.call(call), {
    close: () => close('the transport is closed'),
  });
}
