import type { Schema } from '@farcall/shared';
import {
  BIGINT_FORM,
  type Decoder,
  decodersOf,
  fail,
  isWrapper,
  type Shape,
  wireOf,
} from '@farcall/shared/internal';
import { Unreadable } from '../text/unreadable.js';
import { WRAPPER_FORMS } from '../text/wrapper-forms.js';
import { readBoundedBigInt } from './bounded-bigint.js';
import { decodeUntrusted } from './decode-untrusted.js';
import { readDate, UnreadableDate } from './read-date.js';

const decoders = decodersOf({ parses: true, decodeAny: decodeUntrusted, scalarDecoder });

/** Turns an argument's data into what its schema parses. */
export const decoderFor = (schema: Schema): Decoder => decoders(wireOf(schema, 'input'));

/**
 * Text that cannot be read goes on as it is. zod then reports it at its path beside the other issues, in the words
 * of `whyUnreadable`, and `.catch()` still applies.
 */
function scalarDecoder(shape: Shape): Decoder {
  switch (shape.kind) {
    case 'date':
      return fromText(dateOrData);
    case 'bigint':
      return fromText(shape.coerce ? bigIntToCoerce : (data) => readBoundedBigInt(data) ?? data);
    case 'bytes':
      return fromText((data, state) => {
        state?.beforeCollection([]);
        return shape.form.read(data) ?? data;
      });
    case 'undefined':
      return (data, state) => (data == null ? undefined : decodeUntrusted(data, state));
    default:
      return decodeUntrusted;
  }
}

function fromText(read: Decoder): Decoder {
  return (data, state) =>
    data == null || isWrapper(data) ? decodeUntrusted(data, state) : read(data, state);
}

function dateOrData(data: unknown): unknown {
  const date = readDate(data);
  return date instanceof Date ? date : data;
}

function bigIntToCoerce(data: unknown): unknown {
  // Coercion would round a large number, and read any number of digits out of an array.
  const isUnsafe = typeof data === 'number' || typeof data === 'object';
  return readBoundedBigInt(data) ?? (isUnsafe ? fail(BIGINT_FORM) : data);
}

/** It is not read, since nothing has bounded its length. */
const looksLikeBigInt = (data: unknown): boolean =>
  typeof data === 'string' ? /^-?\d+$/.test(data) : Number.isSafeInteger(data);

const needsWrapper = (kind: keyof typeof WRAPPER_FORMS): string =>
  `This ${kind} needs the superjson wrapper, since its schema cannot tell it from plain JSON: ${WRAPPER_FORMS[kind]}. ` +
  'In a z.discriminatedUnion, whose members have a tag, it would need none';

/**
 * Why data that was sent for a kind that JSON lacks is still not one. If it has the right form, it stood where the
 * decoder could not tell what it is, as in a union whose members look alike.
 */
export function whyUnreadable(expected: string, data: unknown): string | undefined {
  if (data instanceof Unreadable) return data.reason;
  if (data == null || data instanceof Date) return undefined;
  switch (expected) {
    case 'bigint':
      return looksLikeBigInt(data) ? needsWrapper(expected) : BIGINT_FORM;
    case 'date': {
      const date = readDate(data);
      return date instanceof UnreadableDate ? date.reason : needsWrapper(expected);
    }
    case 'set':
    case 'map':
      return Array.isArray(data) ? needsWrapper(expected) : undefined;
    default:
      return undefined;
  }
}
