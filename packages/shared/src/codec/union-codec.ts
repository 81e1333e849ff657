import type { Schema } from '../contract/schema.js';
import { decodeAny, encodeAny } from './any-codec.js';
import { type Codec, fail } from './codec-types.js';
import { otherwise } from './scalar-codecs.js';
import type { Side } from './shape.js';
import { isWrapper } from './superjson-wrapper.js';
import { jsonKinds, type Member, planUnion, type UnionPlan, valueKinds } from './union-plan.js';
import { kindOf } from './value-kind.js';

type CodecOf = (schema: Schema) => Codec;

export function unionCodec(schema: Schema, side: Side, codecOf: CodecOf): Codec {
  const plan = planUnion(schema, side);
  const { members, optional, nullable, nullIsTaken } = plan;
  const [first, second] = members;
  const inner = plan.ambiguous
    ? ambiguousCodec(members, side)
    : first && !second
      ? codecOf(first.schema)
      : dispatchingCodec(plan, side, codecOf);
  const wrapsUndefined = optional && nullIsTaken;

  return {
    encode(value, state) {
      if (value === undefined && optional) return nullIsTaken ? encodeAny(value, state) : null;
      if (value === null && nullable) return null;
      const data = inner.encode(value, state);
      return wrapsUndefined && isWrapper(data) ? encodeAny(value, state) : data;
    },
    decode(data, state) {
      if (data === null && nullable) return null;
      if (data === undefined ? optional : data === null && optional && !nullIsTaken) return undefined;
      return wrapsUndefined && isWrapper(data) ? decodeAny(data, state) : inner.decode(data, state);
    },
  };
}

function ambiguousCodec(members: Member[], side: Side): Codec {
  const kinds = members.flatMap(valueKinds);
  return {
    encode: encodeAny,
    decode(data, state) {
      const value = decodeAny(data, state);
      const fits = side === 'input' || kinds.includes('any') || kinds.includes(kindOf(value));
      return fits ? value : fail(`expected ${kinds.join(' or ')}`);
    },
  };
}

function dispatchingCodec({ members, tag }: UnionPlan, side: Side, codecOf: CodecOf): Codec {
  const codecs = new Map(members.map((member) => [member, codecOf(member.schema)]));
  const other = otherwise('one of its declared cases', side);
  const picker = (kinds: (member: Member) => string[]) => {
    const byKind = new Map(members.flatMap((member) => kinds(member).map((kind) => [kind, member] as const)));
    return (value: unknown): Codec => {
      const kind = kindOf(value);
      const member =
        tag && kind === 'object'
          ? tag.cases.get((value as Record<string, unknown>)[tag.key])
          : // Raw bytes in a binary format, and a bigint sent as a number, stand where a string would.
            (byKind.get(kind) ?? (kind === 'bytes' || kind === 'number' ? byKind.get('string') : undefined));
      return codecs.get(member as Member) ?? other;
    };
  };
  const byValue = picker(valueKinds);
  const byData = picker(jsonKinds);
  return {
    encode: (value, state) => byValue(value).encode(value, state),
    decode: (data, state) => byData(data).decode(data, state),
  };
}
