// What the other Farcall packages need from this one. It is no part of the public interface, and may change
// in any release.

// biome-ignore-all assist/source/organizeImports: the names are grouped by who needs them

// What both the client and the server use.
export { abortWith, onAbort, throwIfAborted, unlessAborted } from './async/abort.js';
export { EventQueue } from './async/event-queue.js';
export { Notifier } from './async/notifier.js';
export { type Place, Queue } from './async/queue.js';
export { MAX_DELAY_MS, sleep } from './async/sleep.js';
export { checkNarrowing, faultOfQueryInput } from './contract/check-narrowing.js';
export type { AnyDefinition } from './contract/functions.js';
export type { Where } from './contract/input-names.js';
export { inputAt, placeOfInput } from './contract/input-places.js';
export { checkInvalidations } from './contract/invalidations.js';
export type { Change } from './contract/live.js';
export {
  comparableText,
  declaredTargets,
  fullName,
  hashOfInput,
  shortHash,
  type Target,
  targetOf,
  targetsOfCall,
} from './contract/targets.js';
export { identifierFrom } from './schema/argument-name.js';
export { decodeSentArguments, returnsFile, returnsNothing, takesFiles } from './contract/results.js';
export { errorFrom, type Problem } from './errors/problem.js';
export { type BinaryFormat, fitsMessagePack, MSGPACK_TYPE } from './protocol/binary-format.js';
export {
  CHANGE_HEADER,
  HAS_ARGUMENTS,
  IDEMPOTENCY_HEADER,
  LAST_EVENT_HEADER,
  PER_CALL_HEADERS,
  REPLAYED_HEADER,
  TIMEOUT_HEADER,
  UPLOAD_HEADER,
} from './protocol/headers.js';
export {
  type ClientMessage,
  PROTOCOL_VERSION,
  type ServerMessage,
  SOCKET_PATH,
  STREAM_WINDOW,
  withJson,
} from './protocol/messages.js';
export { spanAttributes } from './protocol/span-attributes.js';
export { mistakeIn } from './contract/option-mistakes.js';
export { ELECTRON_CHANNEL, listenToPort, type Port } from './protocol/port.js';

// What one side needs of the errors that both share.
export { STATUS_OF } from './errors/codes.js';
export { codeInWords, type ErrorsAs, markReceived, wasReceived, wasUnderParent } from './errors/rpc-error.js';

// The codec, and the reading of schemas that it rests on.
export { base64 } from './codec/base64.js';
export { CodecError, CYCLE, convertChild, fail } from './codec/codec-error.js';
export { decodeAny, decodeItems } from './codec/decode-any.js';
export { decodersOf } from './codec/decoder.js';
export type { Decoder, Decoding } from './codec/decoding.js';
export { encodeArguments, encodeJson, encoderFor, encodeUntyped } from './codec/schema-codec.js';
export { BIGINT_FORM, readBigInt } from './codec/read-bigint.js';
export { repeatsIn, unwrap } from './codec/superjson-wrapper.js';
export { toJson } from './codec/json.js';
export { isWrapper, type Wrapper } from './codec/wrapper.js';
export {
  answerFrom,
  argumentsJson,
  argumentsOf,
  decodeResult,
  eventFrom,
  labelOf,
  orBadResponse,
} from './protocol/client-codec.js';
export { formOfUndefined, isOptionalKey, mayBeUndefined } from './schema/absence.js';
export type { Inputs } from './schema/inputs.js';
export { internalsOf, isSchema } from './schema/internals.js';
export { membersOf } from './schema/members.js';
export type { Input, Output, Outputs } from './schema/schema.js';
export type { Shape, Side } from './schema/shape.js';
export { shapeOf } from './schema/shape-of.js';
export { planUnion } from './schema/union-plan.js';
export { hasOnlyKey, isPlainObject } from './schema/value-kind.js';
export { wireOf } from './schema/wire-of.js';

// What writes a compiled contract, and what that calls.
export {
  COMPILED_FORMAT,
  compiledApi,
  isCompiled,
  plainCodec,
  wrappingCodec,
} from './contract/compiled-api.js';
export { mayBeObject } from './contract/input-places.js';
export { argumentName } from './schema/argument-name.js';
export { childrenIn, optionsIn, type Wire } from './schema/wire.js';
