// What the other Farcall packages need from this one. It is no part of the public interface, and may change
// in any release.
export { decodeAny, encodeAny } from './codec/any-codec.js';
export { codecFor } from './codec/codec-for.js';
export { at, CodecError, type Decoding, type Encoding, fail } from './codec/codec-types.js';
export { encodeArguments, encodeJson, toJson } from './codec/json.js';
export {
  type Definition,
  forEachShape,
  internalsOf,
  type ObjectShape,
  type Shape,
  type Side,
  shapeOf,
} from './codec/shape.js';
export { findReference, splitPath, type Wrapper } from './codec/superjson-wrapper.js';
export { readBigInt, type Unreadable, unreadable, writeBase64 } from './codec/text-forms.js';
export { membersOf, planUnion } from './codec/union-plan.js';
export { isPlainObject } from './codec/value-kind.js';
export type { CheapInput } from './contract/cheap-input.js';
export { returnsFile, returnsNothing } from './contract/check-function.js';
export type { DefinitionsOf } from './contract/define-api.js';
export { noResult } from './contract/functions.js';
export type { Inputs, Outputs } from './contract/parameters.js';
export type { Input, Output } from './contract/schema.js';
export { type ServerErrorCode, STATUS_OF } from './errors/codes.js';
export { errorFrom, isProblem, type Problem } from './errors/problem.js';
export { codeInWords, type ErrorsAs, markReceived, wasReceived } from './errors/rpc-error.js';
export { type BinaryFormat, fitsMessagePack, MSGPACK_TYPE } from './protocol/binary-format.js';
export { EventQueue } from './protocol/event-queue.js';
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
  PER_CALL_HEADERS,
  REPLAYED_HEADER,
  reading,
  TIMEOUT_HEADER,
  UPLOAD_HEADER,
} from './protocol/transport.js';
export { Bell, MAX_DELAY_MS, onAbort, sleep, unlessAborted } from './protocol/waiting.js';
