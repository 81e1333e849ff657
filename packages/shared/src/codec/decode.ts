import type { Schema } from '../contract/schema.js';
import { fail, replaceItems } from './codec-error.js';
import { decodeAny } from './decode-any.js';
import { internalsOf, type ListShape, type ObjectShape, type Shape, type Side, shapeOf } from './shape.js';
import { isWrapper } from './superjson-wrapper.js';
import { jsonKindOf, memberFor, planUnion } from './union-plan.js';
import { kindOf } from './value-kind.js';
import { runCodec } from './zod-codec.js';

/**
 * Turns what a server sent into values. A client does not parse, so data of the wrong kind is an error, while
 * keys that the schema does not know are left as they are. It reuses the arrays and objects of `data`, so give
 * it data that nobody else holds.
 */
export function decode(schema: Schema, side: Side, data: unknown): unknown {
  const shape = shapeOf(schema, side);
  const { kind } = shape;
  if (kind === 'any') return decodeAny(data);
  if (kind === 'codec') return runCodec(shape.codec, decode(shape.codec, 'input', data), 'forward');
  if (kind === 'union') return decodeUnion(schema, side, data);
  const value = read(shape, side, data);
  return kindOf(value) === kind ? value : unexpected(kind, data);
}

const unexpected = (expected: string, data: unknown): never =>
  fail(data === undefined ? 'missing' : `expected ${expected}, got ${kindOf(data)}`);

/** Gives something of another kind than the shape's for data that does not fit it. */
function read(shape: Shape, side: Side, data: unknown): unknown {
  const { kind } = shape;
  if ('fields' in shape) {
    if (kindOf(data) !== jsonKindOf(shape)) return undefined;
    const items = decodeItems(shape, side, data as Record<string, unknown>) as [unknown, unknown][];
    return kind === 'set' ? new Set(items) : kind === 'map' ? new Map(items) : items;
  }
  if (kind === 'undefined') return data ?? undefined;
  if (kind === 'bytes') return shape.form?.read(data);
  if (kind === 'bigint') return bigIntOf(data);
  if (kind === 'date' && data != null) {
    const isDate =
      typeof data === 'string' && /^[+-]?\d+-\d\d-\d\dT.+Z$/.test(data) && !Number.isNaN(Date.parse(data));
    return isDate ? new Date(data) : fail('Not an RFC 3339 date in UTC');
  }
  // JSON has no infinities, so a literal one is wrapped.
  return decodeAny(data);
}

export const bigIntOf = (data: unknown): bigint | undefined =>
  Number.isSafeInteger(data) || (typeof data === 'string' && /^-?\d+$/.test(data))
    ? BigInt(data as string)
    : undefined;

function decodeItems(shape: ObjectShape | ListShape, side: Side, data: Record<string, unknown>): unknown {
  const fields = shape.fields as Record<string, Schema>;
  const rest = shape.rest && shapeOf(shape.rest, side).kind !== 'never' ? shape.rest : undefined;
  for (const key in fields) {
    const isOptional = internalsOf(fields[key] as Schema)[side === 'input' ? 'optin' : 'optout'];
    // An absent key is `undefined`, which its schema must take. It also hides an inherited `constructor`.
    if (!Object.hasOwn(data, key) && (!isOptional || key in data)) data[key] = undefined;
  }
  return replaceItems(data, (item, key) => {
    const schema = Object.hasOwn(fields, key) ? fields[key] : rest;
    const value = schema ? decode(schema, side, item) : item;
    // Only outside an object does `null` stand for `undefined`.
    return item === null && value === undefined && shape.kind === 'object' ? fail('unexpected null') : value;
  });
}

function decodeUnion(schema: Schema, side: Side, data: unknown): unknown {
  const plan = planUnion(schema, side);
  const { optional, nullable, nullIsTaken, ambiguous, byValue } = plan;
  if (data === null && nullable) return null;
  if (optional && (nullIsTaken ? data === undefined || isWrapper(data) : data == null))
    return decodeAny(data ?? undefined);
  const member = memberFor(plan, plan.byData, data);
  const value = member && decode(member, side, data);
  if (ambiguous ? byValue.has('any') || byValue.has(kindOf(value)) : member) return value;
  return unexpected('one of its declared cases', data);
}
