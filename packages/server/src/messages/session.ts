import { RpcError } from '@farcall/shared';
import {
  type ClientMessage,
  Notifier,
  PROTOCOL_VERSION,
  STREAM_WINDOW,
  withJson,
} from '@farcall/shared/internal';
import type { Logger } from '../core/call.js';
import { plainProblem } from '../core/failure.js';
import type { StreamSink } from '../core/outcome.js';
import { runCall } from '../core/run-call.js';
import { newRequestId, type Server, shuttingDown, unknownFunction } from '../core/server.js';
import { ServerCall } from '../core/server-call.js';
import { exceedsBytes } from '../text/utf8.js';
import { answerMessage, errorMessage, headersOf, messageHeader, needsOwnRequest } from './answer-message.js';

/** One connection, as its adapter presents it. */
interface Peer {
  /** A promise is taken to settle once the text has left this process. It must not reject. */
  send(text: string): Promise<void> | undefined;
  readonly log: Logger;
  /** Decides what `call.headers` gives. Default: what the message says. */
  header?(name: string, inMessage: string | undefined): string | undefined;
}

/** A peer that lets this many pile up is not reading. */
const MAX_UNSENT_REFUSALS = 10_000;

/** Tells the other end of a port that no more answers will come. */
export const CLOSED_MESSAGE = '{"type":"closed"}';

type CallMessage = Extract<ClientMessage, { type: 'call' }>;

/** What the client may still say about a call in flight. */
class Running {
  #credit = STREAM_WINDOW;
  #cancelled = false;
  #onCancel: (() => void) | undefined;
  readonly #credited = new Notifier();

  get cancelled(): boolean {
    return this.#cancelled;
  }

  cancel(): void {
    this.#cancelled = true;
    this.#onCancel?.();
  }

  onCancel(listener: () => void): void {
    this.#onCancel = listener;
    if (this.#cancelled) listener();
  }

  addCredit(count: number): void {
    this.#credit += count;
    this.#credited.notify();
  }

  /** Pays for one event, and waits until the next can be paid for. */
  async spendCredit(): Promise<void> {
    this.#credit--;
    while (this.#credit <= 0) await this.#credited.wait();
  }
}

/** The server's end of the message protocol, for WebSockets, ports and Electron alike. */
export class Session {
  readonly #running = new Map<string, Running>();
  #unsentRefusals = 0;

  constructor(
    private readonly server: Server,
    private readonly peer: Peer,
  ) {}

  /** Takes one message. Returns false if it is not of this protocol, which on a shared port is no fault. */
  receive(text: string, context: () => unknown): boolean {
    if (this.#unsentRefusals > MAX_UNSENT_REFUSALS) return false;
    const { bodyBytes } = this.server.limits;
    if (exceedsBytes(text, bodyBytes)) {
      const id = /^\{"id":"([\w.-]{1,64})"/.exec(text)?.[1];
      if (id)
        this.#refuse(
          id,
          new RpcError('PayloadTooLarge', { message: `A message has at most ${bodyBytes} bytes.` }),
        );
      return id !== undefined;
    }
    let message: ClientMessage | null;
    try {
      message = JSON.parse(text);
    } catch {
      return false;
    }
    if (typeof message?.id !== 'string') return false;

    const running = this.#running.get(message.id);
    if (message.type === 'call' && !running) void this.#start(message, context);
    else if (message.type === 'cancel') running?.cancel();
    else if (message.type === 'credit' && Number.isSafeInteger(message.count))
      running?.addCredit(message.count);
    else return false;
    return true;
  }

  /** The connection is gone: every call learns that its caller has left. */
  close(): void {
    for (const running of this.#running.values()) running.cancel();
  }

  #refuse(id: string, error: RpcError): void {
    this.#unsentRefusals++;
    const sent = this.peer.send(errorMessage(id, plainProblem(error, newRequestId())));
    if (sent) void sent.then(() => this.#unsentRefusals--);
    else this.#unsentRefusals--;
  }

  async #start({ id, v, api, name, headers, args }: CallMessage, context: () => unknown): Promise<void> {
    const { server, peer } = this;
    const endpoint = server.find(api, name);
    const most = server.limits.connectionCalls;
    if (v !== PROTOCOL_VERSION) {
      return this.#refuse(
        id,
        new RpcError('BadRequest', { message: `This server speaks "v":${PROTOCOL_VERSION}.` }),
      );
    }
    if (!endpoint) return this.#refuse(id, unknownFunction());
    if (endpoint.answers === 'file') return this.#refuse(id, needsOwnRequest(endpoint));
    if (server.closing) return this.#refuse(id, shuttingDown());
    if (this.#running.size >= most) {
      return this.#refuse(
        id,
        new RpcError('TooManyRequests', { message: `At most ${most} calls may be in flight.` }),
      );
    }

    const running = new Running();
    this.#running.set(id, running);
    const call = new ServerCall(
      server,
      endpoint,
      {
        requestId: newRequestId(),
        log: peer.log,
        context,
        header: (key) =>
          peer.header ? peer.header(key, messageHeader(headers, key)) : messageHeader(headers, key),
        onDisconnect: (listener) => running.onCancel(listener),
      },
      (parse) => parse({ data: args }),
    );
    call.refuseCookies();

    // A call counts as in flight until its answer has left, so a peer that never reads cannot pile them up.
    const end = async (text: string): Promise<void> => {
      if (!running.cancelled) await peer.send(text);
      this.#running.delete(id);
    };
    const outcome = await runCall(call);
    if (outcome.kind !== 'stream') return end(answerMessage(id, call, outcome));
    void peer.send(JSON.stringify({ id, type: 'open', headers: headersOf(call) }));
    outcome.pipeTo({
      event: this.#eventSender(id, running),
      end: (problem) => void end(problem ? errorMessage(id, problem) : JSON.stringify({ id, type: 'end' })),
    });
  }

  #eventSender(id: string, running: Running): StreamSink['event'] {
    return async (eventId, json) => {
      const sent = this.peer.send(withJson({ id, type: 'event', eventId }, 'value', json));
      if (json === undefined) return;
      await sent;
      await running.spendCredit();
    };
  }
}
