import { jsonKindsOf, valueKindsOf } from '../schema/members.js';
import type { Schema } from '../schema/schema.js';
import { memberPicker, type UnionPlan } from '../schema/union-plan.js';
import { kindOf } from '../schema/value-kind.js';
import { failExpecting } from './codec-error.js';
import { type Decoder, type Receiver, wrongKindDecoder } from './decoding.js';
import { isWrapper } from './superjson-wrapper.js';

type DecoderOf = (member: Schema) => Decoder;

export function unionDecoder(plan: UnionPlan, decoderOf: DecoderOf, receiver: Receiver): Decoder {
  const { nullable, undefinedAs } = plan;
  const decodeMember = plan.ambiguous
    ? ambiguousDecoder(plan, receiver)
    : memberDecoder(plan, decoderOf, receiver);
  return (data, state) => {
    if (data === null && nullable) return null;
    if (data === undefined && undefinedAs) return undefined;
    if (data === null && undefinedAs === 'null') return undefined;
    if (undefinedAs === 'wrapper' && isWrapper(data)) return receiver.decodeAny(data, state);
    return decodeMember(data, state);
  };
}

function ambiguousDecoder({ members }: UnionPlan, { parses, decodeAny }: Receiver): Decoder {
  const kinds = new Set(members.flatMap(valueKindsOf));
  if (parses || kinds.has('any')) return decodeAny;
  return (data) => {
    const value = decodeAny(data);
    return kinds.has(kindOf(value)) ? value : failExpecting([...kinds].join(' or '), value);
  };
}

function memberDecoder(plan: UnionPlan, decoderOf: DecoderOf, receiver: Receiver): Decoder {
  const [first, second] = plan.members;
  if (first && !second) return decoderOf(first.schema);
  const pick = memberPicker(plan, jsonKindsOf);
  const decoders = new Map(plan.members.map((member) => [member, decoderOf(member.schema)]));
  const noMember = wrongKindDecoder('one of its declared cases', receiver);
  return (data, state) => {
    const member = pick(data);
    return ((member && decoders.get(member)) ?? noMember)(data, state);
  };
}
