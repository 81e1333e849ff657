export type { Call, Logger } from './core/call.js';
export {
  type Handler,
  type Handlers,
  implement,
  type Middleware,
  type Next,
  type Passed,
  type Service,
  type ServiceBuilder,
} from './core/implement.js';
export type { Limits } from './core/limits.js';
export { type StreamEvent, withEventId } from './core/stream-event.js';
export { memoryIdempotencyStore } from './idempotency/memory-store.js';
export type { Claim, IdempotencyStore } from './idempotency/store.js';
export { logCalls } from './middleware/log-calls.js';
export { rateLimit } from './middleware/rate-limit.js';
export type { Broker, BrokerEvent } from './topics/broker.js';
export { memoryBroker } from './topics/memory-broker.js';
export { createTopic, type Topic } from './topics/topic.js';
