import { type Invalidation, isRpcError, RpcError } from '@farcall/shared';
import { onAbort, sleep } from '@farcall/shared/internal';
import type { StreamOptions } from '../core/client-types.js';
import { isTransient, reconnectDelayMs } from '../core/transient.js';
import { streamCode } from '../streams/stream-code.js';
import { ON_REQUEST, STREAM_CODE, type StreamExtras } from '../streams/stream-extras.js';
import { ConnectionLimit } from './connection-limit.js';
import { whileAwake } from './page-lifecycle.js';
import { type Handover, Tabs } from './tabs.js';

/** How often a tab asks for changes where other tabs have all the connections that streams may take. */
const POLL_MS = 2000;

interface ConnectionOptions {
  /** Tells this stream from the page's others. */
  name: string;
  open(options: StreamOptions): AsyncIterable<Invalidation>;
  /** With false, this tab keeps a stream of its own, whatever other tabs hold. */
  shareTabs: boolean;
  signal: AbortSignal;
  /** Gets this tab's events and those of other tabs, so an event may come twice. */
  onEvent(event: Invalidation): void;
  onStatus(status: 'live' | 'reconnecting'): void;
}

/** Hears every event of an `invalidations()` stream until its signal aborts: by itself, or through another tab. */
export class LiveConnection {
  readonly #options: ConnectionOptions;
  #limit: ConnectionLimit | undefined;
  #position: string | undefined;
  #audience: string | undefined;
  #holderId: string | undefined;
  #failures = 0;

  constructor(options: ConnectionOptions) {
    this.#options = options;
  }

  /** Rejects with an error that another try would not mend, such as `Unauthorized`. It may once the signal aborts. */
  async run(): Promise<void> {
    const { shareTabs, signal } = this.#options;
    if (shareTabs && Tabs.areThere) this.#limit = new ConnectionLimit();
    try {
      await whileAwake(signal, (awake) => this.#follow(awake));
    } finally {
      this.#limit?.close();
    }
  }

  /** A page that sleeps has neither a stream nor a channel. When it wakes, it resumes from its position. */
  async #follow(awake: AbortSignal): Promise<void> {
    if (this.#audience !== undefined) this.#options.onStatus('reconnecting');
    const tabs = this.#limit && new Tabs(this.#limit, (event, id) => this.#onSharedEvent(event, id));
    // At once, since a page that is being frozen may run nothing later.
    const stopListening = onAbort(awake, () => tabs?.close());
    try {
      while (!awake.aborted) {
        const handover = await this.#listen(tabs, awake).catch((error) => this.#pauseAfter(error, awake));
        if (handover?.to === 'polling') await sleep(POLL_MS, awake);
        if (handover?.to !== 'tab') continue;
        this.#holderId = handover.id;
        await tabs?.whileHeldBy(handover.id, awake);
        this.#holderId = undefined;
      }
    } finally {
      stopListening();
      tabs?.close();
    }
  }

  async #listen(tabs: Tabs | undefined, awake: AbortSignal): Promise<Handover> {
    const { name, open, onStatus } = this.#options;
    const connection = new AbortController();
    const stopListening = onAbort(awake, () => connection.abort());
    let handover: Handover | undefined;
    const onHandover = (to: Handover): void => {
      handover ??= to;
      tabs?.release();
      connection.abort();
    };
    const options: StreamOptions & StreamExtras = {
      signal: connection.signal,
      lastEventId: this.#position,
      reconnects: 0,
      [STREAM_CODE]: streamCode,
      [ON_REQUEST]: (url) => this.#limit?.setUrl(url),
    };
    this.#limit?.setUrl(undefined);
    tabs?.startOpening();
    try {
      let isFirst = true;
      for await (const event of open(options)) {
        this.#onOwnEvent(event);
        if (isFirst) {
          this.#failures = 0;
          onStatus('live');
          tabs?.hold(`${name} ${event.audience}`, onHandover);
        } else tabs?.share(event);
        isFirst = false;
      }
      throw new RpcError('Network', { message: 'The stream of changes has ended.' });
    } catch (error) {
      if (handover) return handover;
      throw error;
    } finally {
      stopListening();
      tabs?.release();
    }
  }

  async #pauseAfter(error: unknown, awake: AbortSignal): Promise<undefined> {
    if (awake.aborted || !isRpcError(error) || !this.#mayPass(error)) throw error;
    this.#options.onStatus('reconnecting');
    await sleep(reconnectDelayMs(++this.#failures, error), awake);
  }

  #mayPass(error: RpcError): boolean {
    const hasWorked = this.#audience !== undefined;
    if (hasWorked) return !isRefusal(error);
    return error.status >= 500 || isTransient(error);
  }

  #onOwnEvent(event: Invalidation): void {
    const { queries, quietMs, position, audience } = event;
    // A position says nothing of another audience's events.
    const isComplete = audience === this.#audience;
    // Nor does a quiet scope say anything of what was fetched in the one before.
    const isFirst = this.#audience === undefined;
    this.#audience = audience;
    this.#position = position;
    if (isComplete) this.#options.onEvent(event);
    else if (isFirst && queries === null) this.#options.onEvent({ queries, quietMs, position, audience });
    else this.#options.onEvent({ queries: null, position, audience });
  }

  #onSharedEvent(event: Invalidation, holderId: string): void {
    this.#options.onEvent(event);
    if (holderId === this.#holderId) this.#position = event.position;
  }
}

/** Whether this caller or these arguments are turned down. */
function isRefusal({ code, status }: RpcError): boolean {
  if (status === 401 || status === 403) return true;
  // During a deploy a proxy may say anything, and a server of another release may lack the function.
  if (code === 'BadResponse' || code === 'UnknownFunction') return false;
  return status >= 400 && status < 500 && status !== 408 && status !== 429;
}
