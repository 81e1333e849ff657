export type { RunSql } from './dialects.js';
export { type SqlIdempotencyStore, sqlIdempotencyStore } from './idempotency-store.js';
export { idempotencyTable } from './table.js';
