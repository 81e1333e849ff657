export const EVENT = Symbol.for('farcall.event');

/** A value of a stream, with the id that a client resumes from. */
export interface StreamEvent<Value> {
  readonly [EVENT]: true;
  readonly id: string;
  readonly value: Value;
}

/**
 * Gives a yielded value an id. A client that has seen one reconnects when the stream is cut, and the handler
 * then finds the last id in `call.lastEventId`.
 *
 * @example
 * for (const row of await rowsAfter(call.lastEventId)) yield withEventId(row.id, row);
 */
export function withEventId<Value>(id: string | number, value: Value): StreamEvent<Value> {
  return { [EVENT]: true, id: checkedEventId(`${id}`), value };
}

export function checkedEventId(id: string): string {
  // It comes back in a header, which takes no line breaks and trims its ends.
  if (/^[!-~]([ -~]*[!-~])?$/.test(id)) return id;
  throw new TypeError('An event id must be printable ASCII, with no space at either end.');
}

export const isStreamEvent = (item: unknown): item is StreamEvent<unknown> =>
  typeof item === 'object' && item !== null && EVENT in item;
