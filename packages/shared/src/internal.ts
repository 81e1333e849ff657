// What the other Farcall packages need from this one. It is no part of the public interface, and may change
// in any release.

export { readersOf } from '#build';
export { EventQueue } from './async/event-queue.js';
export { Bell, MAX_DELAY_MS, onAbort, sleep, unlessAborted } from './async/waiting.js';
export { base64 } from './codec/base64.js';
export { at, CodecError, fail } from './codec/codec-error.js';
export { bigIntOf } from './codec/decode.js';
export { decodeAny } from './codec/decode-any.js';
export { type Encoding, encode, encodeAny } from './codec/encode.js';
export { encodeArguments, encodeJson, toJson } from './codec/json.js';
export { replaceItems } from './codec/replace-items.js';
export { isWrapper, repeatsIn, unwrap, type Wrapper } from './codec/superjson-wrapper.js';
export { type AnyDefinition, noResult } from './contract/functions.js';
export { returnsFile, returnsNothing } from './contract/results.js';
export { type ServerErrorCode, STATUS_OF } from './errors/codes.js';
export { errorFrom, isProblem, type Problem } from './errors/problem.js';
export { codeInWords, type ErrorsAs, markReceived, wasReceived } from './errors/rpc-error.js';
export { backoffMs, isTransient, retryAfterMs } from './errors/transient.js';
export { type BinaryFormat, fitsMessagePack, MSGPACK_TYPE } from './protocol/binary-format.js';
export {
  answerFrom,
  argumentsJson,
  type CallMessage,
  CLOSED_MESSAGE,
  type ClientMessage,
  type ErrorMessage,
  eventFrom,
  HEARTBEAT_MS,
  type MessageHeaders,
  PROTOCOL_VERSION,
  type ResultMessage,
  type ServerMessage,
  SOCKET_PATH,
  STREAM_WINDOW,
  silenceLimitMs,
  withJson,
} from './protocol/messages.js';
export { ELECTRON_CHANNEL, listenToPort, type Port } from './protocol/port.js';
export {
  argumentsOf,
  decodeResult,
  IDEMPOTENCY_HEADER,
  LAST_EVENT_HEADER,
  labelOf,
  networkError,
  PER_CALL_HEADERS,
  REPLAYED_HEADER,
  reading,
  TIMEOUT_HEADER,
  UPLOAD_HEADER,
} from './protocol/transport.js';
export { entryOf, forEachShape } from './schema/for-each-shape.js';
export type { CheapInput, Inputs } from './schema/inputs.js';
export type { Input, Output, Outputs } from './schema/schema.js';
export {
  type Definition,
  internalsOf,
  type ListShape,
  type ObjectShape,
  type ScalarKind,
  type Shape,
  type Side,
  shapeOf,
} from './schema/shape.js';
export { memberFor, membersOf, planUnion } from './schema/union-plan.js';
export { hasOnlyKey, isPlainObject } from './schema/value-kind.js';
export { runCodec } from './schema/zod-codec.js';
export { reconnectDelayMs } from './streams/read-stream.js';
export { readText } from './streams/read-text.js';
