export { redisBroker } from './broker.js';
export { redisIdempotencyStore } from './idempotency-store.js';
