// Over HTTP/1.1 a browser opens six connections to a host, for all its tabs together. So tabs share a stream.
//
// Each tab opens the stream itself first, so the server checks who it is, and names its audience. If an older tab
// holds a stream of that audience, the new one closes its own and hears the events from there. Whenever that tab
// goes away or quiet, it starts over. This needs no Web Locks, which pages on plain HTTP lack.
import type { Invalidation } from '@farcall/shared';
import { onAbort } from '@farcall/shared/internal';

/** How many streams the tabs hold open, where their audiences differ. Any further tab polls. */
const MAX_STREAMS = 3;

/** How often a tab asks whether the one that it hears from is still there. */
const ASK_MS = 2000;

interface Holder {
  id: string;
  /** Names the stream and its audience. */
  group: string;
  /** When its stream was open. */
  since: number;
}

type Message =
  { type: 'holding'; from: Holder; event?: Invalidation } | { type: 'gone' | 'asking'; id: string };

/** What a tab should do instead of holding its stream. */
export type Handover = { to: 'tab'; id: string } | { to: 'polling' } | { to: 'reopening' };

const isOlder = (a: Holder, b: Holder): boolean => a.since < b.since || (a.since === b.since && a.id < b.id);

export class Tabs {
  readonly #channel = new BroadcastChannel('farcall-live-1');
  #group: string | undefined;
  #own: Holder | undefined;
  #onMessage: ((message: Message) => void) | undefined;

  static get areThere(): boolean {
    return typeof document === 'object' && typeof BroadcastChannel === 'function';
  }

  /** `onEvent` gets the events of our audience from any tab, since a repeat does no harm. */
  constructor(onEvent: (event: Invalidation, holderId: string) => void) {
    this.#channel.onmessage = ({ data: message }: MessageEvent<Message>) => {
      if (message.type === 'holding' && message.event && message.from.group === this.#group)
        onEvent(message.event, message.from.id);
      this.#onMessage?.(message);
    };
    addEventListener('pagehide', this.release);
  }

  /** Says that this tab has a stream, which it asked for at `askedAt`. `onHandover` is told if it should let go. */
  hold(group: string, askedAt: number, onHandover: (handover: Handover) => void): void {
    const own = { id: Math.random().toString(36).slice(2), group, since: Date.now() };
    const olderGroups = new Set<string>();
    this.#group = group;
    this.#own = own;
    this.#onMessage = (message) => {
      if (message.type === 'asking' && message.id === own.id) this.share();
      if (message.type !== 'holding') return;
      const { from } = message;
      if (!isOlder(from, own)) {
        if (!message.event) this.share();
      } else if (from.group === group) {
        // A stream that opened while ours was on its way may have started after events that ours has yet to bring.
        onHandover(from.since <= askedAt ? { to: 'tab', id: from.id } : { to: 'reopening' });
      } else if (olderGroups.add(from.group).size >= MAX_STREAMS) onHandover({ to: 'polling' });
    };
    this.share();
  }

  /** With no event, it only says that this tab still has its stream. */
  share(event?: Invalidation): void {
    if (this.#own) this.#post({ type: 'holding', from: this.#own, event });
  }

  readonly release = (): void => {
    if (this.#own) this.#post({ type: 'gone', id: this.#own.id });
    this.#own = undefined;
    this.#onMessage = undefined;
  };

  /** Resolves once the tab `id` has let go of its stream, or has not answered. */
  whileHeldBy(id: string, signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      let hasAnswered = true;
      const end = (): void => {
        clearInterval(asking);
        stopListening?.();
        this.#onMessage = undefined;
        resolve();
      };
      const asking = setInterval(() => {
        if (!hasAnswered) return end();
        hasAnswered = false;
        this.#post({ type: 'asking', id });
      }, ASK_MS);
      this.#onMessage = (message) => {
        if (message.type === 'gone' && message.id === id) end();
        hasAnswered ||= message.type === 'holding' && message.from.id === id;
      };
      let stopListening: (() => void) | undefined;
      stopListening = onAbort(signal, end);
    });
  }

  close(): void {
    this.release();
    removeEventListener('pagehide', this.release);
    this.#channel.close();
  }

  #post(message: Message): void {
    this.#channel.postMessage(message);
  }
}
