import type { Schema } from '../schema/schema.js';
import { ANY, type ListShape, type ObjectShape, type Side, shapeOf } from '../schema/shape.js';
import { memberFor, planUnion } from '../schema/union-plan.js';
import { hasOnlyKey, isPlainObject, kindOf } from '../schema/value-kind.js';
import { runCodec } from '../schema/zod-codec.js';
import { at, CodecError, fail, unexpected } from './codec-error.js';
import { replaceItems } from './replace-items.js';
import { isWrapper, wrap } from './superjson-wrapper.js';

/** What one encoding needs to know, and what it finds out. */
export interface Encoding {
  /** Leave bytes raw, for a binary format. */
  binary?: boolean;
  /** Collects the files that will travel beside the JSON. Without it a file is an error. */
  files?: Blob[];
  /** Set when the value holds `-0`, which `JSON.stringify` would write as `0`. */
  negativeZero?: boolean;
  /** The containers that are being encoded, each with its shape. One that is met again is a cycle. */
  open?: [object, object][];
}

/**
 * Turns a value into data that JSON can hold, and never changes the value. One that is not of the kind its
 * schema names goes on as it is, so that the server's parse can coerce it, catch it, or report it in the
 * schema's own words.
 */
export function encode(schema: Schema, side: Side, value: unknown, state: Encoding): unknown {
  const shape = shapeOf(schema, side);
  const { kind } = shape;
  if (kind === 'codec') return encode(shape.codec, 'input', runCodec(shape.codec, value, 'backward'), state);
  if (kind === 'union') {
    const plan = planUnion(schema, side);
    const { optional, nullable, nullIsTaken } = plan;
    if (value === null ? nullable : value === undefined && optional)
      return nullIsTaken ? encodeAny(value, state) : null;
    const data = encode(memberFor(plan, plan.byValue, value) ?? ANY, side, value, state);
    // Where `undefined` needs a wrapper, data that looks like one needs escaping.
    return optional && nullIsTaken && isWrapper(data) ? encodeAny(value, state) : data;
  }
  if (kind === kindOf(value)) {
    if ('fields' in shape) return encodeItems(shape, side, value as object, state);
    if (kind === 'undefined') return null;
    if (kind === 'bigint') return `${value}`;
    if (kind === 'bytes') return state.binary ? value : shape.form?.write(value as Uint8Array);
    if (kind === 'date' && !Number.isNaN((value as Date).getTime())) return (value as Date).toISOString();
  }
  const data = encodeAny(value, state);
  // The server would read a wrapper here as the object itself.
  return kind === 'object' && isWrapper(data) ? unexpected(kind, value) : data;
}

function encodeItems(shape: ObjectShape | ListShape, side: Side, value: object, state: Encoding): unknown {
  const { fields, rest } = shape;
  const step = (item: unknown, key: string | number): unknown =>
    encode((Object.hasOwn(fields, key) ? fields[key as never] : rest) ?? ANY, side, item, state);

  state.open ??= [];
  if (state.open.some(([item, its]) => item === value && its === shape)) fail('a cycle cannot travel');
  state.open.push([value, shape]);
  let copy: Record<string, unknown> | unknown[];
  if (shape.kind === 'object') {
    // A spread keeps a key named `__proto__` as data.
    copy = rest ? { ...fields, ...value } : {};
    for (const key in rest ? copy : fields) {
      // Every object inherits `constructor` and its like, which must not be taken for the field.
      const item = key in {} && !Object.hasOwn(value, key) ? undefined : value[key as never];
      // `undefined` travels as an absent key, unless only the value can tell that the key is there.
      if (item !== undefined || (!Object.hasOwn(fields, key) && shapeOf(rest as Schema, side).kind === 'any'))
        copy[key] = at(key, step, item, key);
      else if (rest) delete copy[key];
    }
  } else copy = replaceItems([...(value as unknown[])], step);
  state.open.pop();
  return copy;
}

const ANY_LIST: ListShape = { kind: 'array', fields: [] };
const ANY_OBJECT: ObjectShape = { kind: 'object', fields: {}, rest: ANY };

/** For where the schema cannot tell: plain JSON stays plain, and any other value is wrapped where it stands. */
export function encodeAny(value: unknown, state: Encoding): unknown {
  const kind = kindOf(value);
  if (kind === 'string' || kind === 'boolean' || kind === 'null' || Number.isFinite(value)) {
    state.negativeZero ||= Object.is(value, -0);
    return value;
  }
  if (kind === 'file' && state.files) return { $file: `${state.files.push(value as Blob) - 1}` };
  const items = () => encodeItems(kind === 'object' ? ANY_OBJECT : ANY_LIST, 'input', value as object, state);
  const isLookalike = isWrapper(value) || (state.files && hasOnlyKey(value, '$file'));
  if (!isLookalike && (kind === 'array' || isPlainObject(value))) return items();
  try {
    return wrap(value);
  } catch (error) {
    if (error instanceof CodecError) throw error;
    if (!isLookalike && kind !== 'set' && kind !== 'map') fail((error as Error).message);
    // superjson refuses keys named `constructor` or `prototype`, so it is given only the container.
    return {
      $superjson: { json: items(), meta: isLookalike ? undefined : { values: [kind], v: 1 }, nested: true },
    };
  }
}
