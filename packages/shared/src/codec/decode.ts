import type { Schema } from '../schema/schema.js';
import {
  internalsOf,
  type ListShape,
  type ObjectShape,
  type Shape,
  type Side,
  shapeOf,
} from '../schema/shape.js';
import { memberFor, planUnion } from '../schema/union-plan.js';
import { kindOf } from '../schema/value-kind.js';
import { runCodec } from '../schema/zod-codec.js';
import { at, fail, unexpected } from './codec-error.js';
import { decodeAny } from './decode-any.js';
import { replaceItems } from './replace-items.js';
import { isWrapper } from './superjson-wrapper.js';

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
  if (kind === 'union') {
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
  const found = kindOf(data);
  if ('fields' in shape && found === (kind === 'object' ? kind : 'array'))
    return decodeItems(shape, side, data as never);
  const value = found === kind ? data : read(shape, data);
  return kindOf(value) === kind ? value : unexpected(kind, data);
}

/** Gives something of another kind than the shape's for data that does not fit it. */
function read(shape: Shape, data: unknown): unknown {
  const { kind } = shape;
  if (kind === 'bytes') return shape.form?.read(data);
  if (kind === 'bigint') return bigIntOf(data);
  if (kind === 'date' && data != null) {
    const date = new Date(typeof data === 'string' && /^[+-]?\d+-\d\d-\d\dT.+Z$/.test(data) ? data : '');
    return Number.isNaN(date.getTime()) ? fail('Not an RFC 3339 date in UTC') : date;
  }
  // JSON has no `undefined` and no infinities: the first is written as `null`, and the others are wrapped.
  return kind === 'number' ? decodeAny(data) : (data ?? undefined);
}

export const bigIntOf = (data: unknown): bigint | undefined =>
  Number.isSafeInteger(data) || (typeof data === 'string' && /^-?\d+$/.test(data))
    ? BigInt(data as string)
    : undefined;

function decodeItems(shape: ObjectShape | ListShape, side: Side, data: Record<string, unknown>): unknown {
  const { kind, fields, rest } = shape;
  const step = (item: unknown, schema: Schema): unknown => {
    if (kind === 'map' && (item as unknown[] | null)?.length !== 2) unexpected('[key, value]', item);
    const value = decode(schema, side, item);
    // Only outside an object does `null` stand for `undefined`.
    return item === null && value === undefined && kind === 'object' ? fail('unexpected null') : value;
  };
  for (const key in fields) {
    const field = fields[key as never] as Schema;
    if (!(key in data) && internalsOf(field)[side === 'input' ? 'optin' : 'optout']) continue;
    // An absent key is `undefined`, which its schema must take. It also hides an inherited `constructor`.
    data[key] = at(key, step, Object.hasOwn(data, key) ? data[key] : undefined, field);
  }
  if (rest && shapeOf(rest, side).kind !== 'never') {
    replaceItems(data, (item, key) => (Object.hasOwn(fields, key) ? item : step(item, rest)));
  }
  return kind === 'set' ? new Set(data as never) : kind === 'map' ? new Map(data as never) : data;
}
