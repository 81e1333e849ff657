import type { Schema } from './schema.js';
import { ANY, derived, type ObjectShape, type Shape, type Side, shapeOf } from './shape.js';
import { kindOf, type ValueKind } from './value-kind.js';

export interface Member {
  schema: Schema;
  shape: Shape;
}

/** How the members of a union are told apart. */
export interface UnionPlan {
  /** Every member but `null` and `undefined`. */
  members: Member[];
  optional: boolean;
  nullable: boolean;
  /** `null` is a value here, so it cannot also stand for `undefined`. */
  nullIsTaken: boolean;
  /** Some members look alike, so superjson carries the value. */
  ambiguous: boolean;
  /** The key whose value picks one of several object members. */
  tag?: { key: string; cases: Map<unknown, Member> };
  /** The members by the kinds of value that they hold. */
  byValue: Map<string, Member>;
  /** The members by the kinds of JSON that they are written as. */
  byData: Map<string, Member>;
}

const JSON_KINDS: Partial<Record<Shape['kind'], ValueKind>> = {
  date: 'string',
  bigint: 'string',
  bytes: 'string',
  set: 'array',
  map: 'array',
  file: 'object',
  undefined: 'null',
};

/** The schemas that a value may match, with nested unions flattened. */
export function membersOf(schema: Schema, side: Side, seen = new Set<Shape>()): Member[] {
  const shape = shapeOf(schema, side);
  if (seen.has(shape) || shape.kind === 'never') return [];
  seen.add(shape);
  return shape.kind === 'union'
    ? shape.options.flatMap((option) => membersOf(option, side, seen))
    : [{ schema, shape }];
}

const jsonKinds = ({ shape }: Member): string[] =>
  shape.kind === 'codec'
    ? membersOf(shape.codec, 'input').flatMap(jsonKinds)
    : [JSON_KINDS[shape.kind] ?? shape.kind];

/** A codec's `z.instanceof` output counts as an object. */
const valueKinds = ({ shape }: Member): string[] =>
  shape.kind === 'codec'
    ? membersOf(shape.codec._zod.def.out, 'output')
        .flatMap(valueKinds)
        .map((kind) => (kind === 'any' ? 'object' : kind))
    : [shape.kind];

function findTag(objects: Member[], side: Side): UnionPlan['tag'] {
  for (const key in (objects[1]?.shape as ObjectShape | undefined)?.fields) {
    const cases = new Map<unknown, Member>();
    const tells = objects.every((member) =>
      membersOf((member.shape as ObjectShape).fields[key] ?? ANY, side).every(
        ({ shape }) =>
          shape.kind !== 'bigint' &&
          (shape as { values?: unknown[] }).values?.every(
            (value) => !cases.has(value) && cases.set(value, member),
          ),
      ),
    );
    if (tells) return { key, cases };
  }
}

export const planUnion = derived((schema, side): UnionPlan => {
  const all = membersOf(schema, side);
  const has = (kind: string) => all.some(({ shape }) => shape.kind === kind);
  const members = all.filter(({ shape }) => shape.kind !== 'null' && shape.kind !== 'undefined');
  const tag = findTag(
    all.filter(({ shape }) => shape.kind === 'object'),
    side,
  );
  let ambiguous = false;
  const by = (kinds: typeof valueKinds): Map<string, Member> => {
    const owners = new Map<string, Member>();
    for (const member of members) {
      const own = member.shape.kind;
      // Scalars of one kind are written alike, and so are objects that a tag tells apart.
      const mayShare = own === 'object' ? tag : !/array|set|map|codec/.test(own);
      for (const kind of kinds(member)) {
        const owner = owners.get(kind) ?? member;
        ambiguous ||=
          owner === member ? kind === 'any' && members.length > 1 : !mayShare || owner.shape.kind !== own;
        owners.set(kind, member);
      }
    }
    return owners;
  };
  const byValue = by(valueKinds);
  const byData = by(jsonKinds);
  return {
    members,
    optional: has('undefined'),
    nullable: has('null'),
    nullIsTaken: has('null') || byData.has('null') || byData.has('any'),
    tag,
    byData,
    byValue,
    ambiguous,
  };
});

/** The schema of the member that a value, or its data, belongs to. `owners` says which of the two it is. */
export function memberFor(
  { members, ambiguous, tag }: UnionPlan,
  owners: Map<string, Member>,
  value: unknown,
): Schema | undefined {
  if (ambiguous) return ANY;
  const kind = kindOf(value);
  const member =
    members.length < 2
      ? members[0]
      : tag && kind === 'object'
        ? tag.cases.get((value as Record<string, unknown>)[tag.key])
        : // Raw bytes in a binary format, and a bigint sent as a number, stand where a string would.
          (owners.get(kind) ?? (kind === 'bytes' || kind === 'number' ? owners.get('string') : undefined));
  return member?.schema;
}
