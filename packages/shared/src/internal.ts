// What the other Farcall packages need from this one. It is no part of the public interface, and may change
// in any release.

export { readersOf } from '#build';
export { base64 } from './codec/base64.js';
export { at, CodecError, fail } from './codec/codec-error.js';
export { bigIntOf } from './codec/decode.js';
export { decodeAny } from './codec/decode-any.js';
export { type Encoding, encode, encodeAny } from './codec/encode.js';
export { entryOf, forEachShape } from './codec/for-each-shape.js';
export { encodeArguments, encodeJson, toJson } from './codec/json.js';
export { replaceItems } from './codec/replace-items.js';
export {
  type Definition,
  internalsOf,
  type ListShape,
  type ObjectShape,
  type ScalarKind,
  type Shape,
  type Side,
  shapeOf,
} from './codec/shape.js';
export { isWrapper, repeatsIn, unwrap, type Wrapper } from './codec/superjson-wrapper.js';
export { memberFor, membersOf, planUnion } from './codec/union-plan.js';
export { hasOnlyKey, isPlainObject } from './codec/value-kind.js';
export { runCodec } from './codec/zod-codec.js';
export { type AnyDefinition, noResult } from './contract/functions.js';
export type { CheapInput, Inputs } from './contract/inputs.js';
export { returnsFile, returnsNothing } from './contract/results.js';
export type { Input, Output, Outputs } from './contract/schema.js';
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
export { Bell, MAX_DELAY_MS, onAbort, sleep, unlessAborted } from './protocol/waiting.js';
export { EventQueue } from './streams/event-queue.js';
export { reconnectDelayMs } from './streams/read-stream.js';
export { readText } from './streams/read-text.js';
