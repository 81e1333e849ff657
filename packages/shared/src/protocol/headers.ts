export const TIMEOUT_HEADER = 'farcall-timeout';
export const UPLOAD_HEADER = 'farcall-upload';
export const IDEMPOTENCY_HEADER = 'idempotency-key';
export const REPLAYED_HEADER = 'idempotent-replayed';
export const LAST_EVENT_HEADER = 'last-event-id';

/** The headers that belong to one call even where many calls share a request or a connection. */
export const PER_CALL_HEADERS = [TIMEOUT_HEADER, IDEMPOTENCY_HEADER, 'traceparent', 'tracestate', 'baggage'];
