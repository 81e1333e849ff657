import type { Schema } from '@farcall/shared';
import { EVENT, type StreamEvent } from './stream-event.js';

/** A value that many streams will send. The first to write it under a schema does that for the others. */
export class Published {
  readonly #json = new Map<Schema, string>();

  /** `decode` gives a new copy of the value each time. */
  constructor(readonly decode: () => unknown) {}

  jsonUnder(schema: Schema, write: (value: unknown) => string): string {
    const json = this.#json.get(schema) ?? write(this.decode());
    this.#json.set(schema, json);
    return json;
  }
}

/** One subscriber's event. A handler that looks at the value gets its own copy, and then shares nothing. */
export class SharedEvent implements StreamEvent<unknown> {
  readonly [EVENT] = true;
  declare readonly value: unknown;
  readonly #published: Published;
  #own: { value: unknown } | undefined;

  constructor(
    readonly id: string,
    published: Published,
  ) {
    this.#published = published;
    // On the event itself, so that a spread of it has the value.
    Object.defineProperty(this, 'value', SharedEvent.#VALUE);
  }

  static readonly #VALUE: PropertyDescriptor & ThisType<SharedEvent> = {
    enumerable: true,
    get() {
      this.#own ??= { value: this.#published.decode() };
      return this.#own.value;
    },
    set(value: unknown) {
      this.#own = { value };
    },
  };

  /** What was published, if nobody can have changed this event's value. */
  static untouched(event: unknown): Published | undefined {
    return event instanceof SharedEvent && !event.#own ? event.#published : undefined;
  }
}
