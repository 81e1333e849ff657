import type { Schema } from '../contract/schema.js';
import { type ObjectShape, type Shape, type Side, shapeOf } from './shape.js';
import type { ValueKind } from './value-kind.js';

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

/** The kinds of JSON that a member is written as. */
export function jsonKinds({ shape }: Member): string[] {
  return shape.kind === 'codec'
    ? membersOf(shape.codec, 'input').flatMap(jsonKinds)
    : [JSON_KINDS[shape.kind] ?? shape.kind];
}

/** The kinds of value that a member holds. A codec's `z.instanceof` output counts as an object. */
export function valueKinds({ shape }: Member): string[] {
  if (shape.kind !== 'codec') return [shape.kind];
  return membersOf(shape.codec._zod.def.out, 'output')
    .flatMap(valueKinds)
    .map((kind) => (kind === 'any' ? 'object' : kind));
}

function findTag(objects: Member[], side: Side): UnionPlan['tag'] {
  const fieldsOf = (member: Member) => (member.shape as ObjectShape).fields;
  for (const key in objects[1] && fieldsOf(objects[1])) {
    const cases = new Map<unknown, Member>();
    const tells = objects.every((member) => {
      const field = fieldsOf(member)[key];
      return (
        field &&
        membersOf(field, side).every(
          ({ shape }) =>
            'values' in shape &&
            shape.kind !== 'bigint' &&
            shape.values?.every((value) => !cases.has(value) && cases.set(value, member)),
        )
      );
    });
    if (tells) return { key, cases };
  }
}

export function planUnion(schema: Schema, side: Side): UnionPlan {
  const all = membersOf(schema, side);
  const has = (kind: string) => all.some(({ shape }) => shape.kind === kind);
  const members = all.filter(({ shape }) => shape.kind !== 'null' && shape.kind !== 'undefined');
  const tag = findTag(
    members.filter(({ shape }) => shape.kind === 'object'),
    side,
  );

  // Scalars of one kind share a codec, and so do objects that a tag tells apart.
  const group = (member: Member) => {
    const { kind } = member.shape;
    return /array|set|map|codec/.test(kind) || (kind === 'object' && !tag) ? member : kind;
  };
  const clash = (kinds: (member: Member) => string[]) => {
    const owners = new Map<string, unknown>();
    return members.some((member) =>
      kinds(member).some((kind) => {
        if (!owners.has(kind)) owners.set(kind, group(member));
        return kind === 'any' || owners.get(kind) !== group(member);
      }),
    );
  };
  return {
    members,
    tag,
    optional: has('undefined'),
    nullable: has('null'),
    nullIsTaken: has('null') || members.flatMap(jsonKinds).some((kind) => kind === 'null' || kind === 'any'),
    ambiguous: members.length > 1 && (clash(jsonKinds) || clash(valueKinds)),
  };
}
