import type { Schema } from '@farcall/shared';
import { internalsOf, membersOf } from '@farcall/shared/internal';
import { type $ZodType, clone, type ParsePayload, util } from 'zod/v4/core';
import { MAX_ISSUES } from './max-issues.js';

type Run = $ZodType['_zod']['run'];

/** The keys of a zod definition that hold one child, and those among them that a container runs per item. */
const CHILD_KEYS = ['innerType', 'in', 'out'];
const ITEM_KEYS = ['element', 'rest', 'catchall', 'keyType', 'valueType'];

const copies = new WeakMap<Schema, $ZodType>();

/**
 * A copy of a schema whose containers stop once they have enough issues to report. zod collects every issue,
 * which for a large invalid array takes seconds and far more memory than the body. Its `abortEarly` does not
 * do: it hides a form's second error, and runs on past failed checks such as `min(1)`.
 */
export function bounded(schema: Schema): $ZodType {
  let copy = copies.get(schema);
  if (!copy) {
    copy = copyOf(schema as $ZodType);
    copies.set(schema, copy);
    // Reading an object's shape resolves its getters. Until then zod takes it for a cycle, and will not compile it.
    void (copy._zod.def as { shape?: unknown }).shape;
  }
  return copy;
}

function copyOf(schema: $ZodType): $ZodType {
  const { def } = internalsOf(schema);
  if (def.type === 'transform') return syncIfPossible(schema, def.transform);
  if (def.type === 'lazy') {
    const lazy = { type: def.type, checks: def.checks, getter: lazily(schema) };
    return clone(schema, lazy);
  }

  const container: { current?: ParsePayload } = {};
  const children = def as unknown as Record<string, Schema | undefined>;
  const changes: Record<string, unknown> = {};
  for (const key of CHILD_KEYS) if (children[key]) changes[key] = bounded(children[key]);
  for (const key of ITEM_KEYS)
    if (children[key]) changes[key] = skippedWhenFull(bounded(children[key]), container);
  if (def.type === 'intersection') {
    // A record has an issue for each of the other side's keys, which the intersection then forgives.
    for (const side of ['left', 'right'] as const)
      if (!isRecord(def[side])) changes[side] = bounded(def[side]);
  }
  if (def.type === 'union') changes.options = def.options.map(bounded);
  if (def.type === 'tuple') changes.items = def.items.map(bounded);
  if (def.type === 'object') {
    // Getters, since a field may lead back to this object.
    const fields = Object.entries(def.shape).map(([key, field]) => [
      key,
      { enumerable: true, get: () => bounded(field) },
    ]);
    changes.shape = Object.defineProperties({}, Object.fromEntries(fields));
  }
  if (!Object.keys(changes).length) return schema;

  const copy = clone(schema, util.mergeDefs(def, changes));
  if (ITEM_KEYS.some((key) => key in changes)) trackPayload(copy, container);
  return copy;
}

const isRecord = (schema: Schema): boolean =>
  membersOf(schema, 'input').some(
    ({ shape }) => shape.kind === 'object' && shape.rest && !Object.keys(shape.fields).length,
  );

const lazily = (schema: Schema) => () => bounded(internalsOf(schema).innerType);

function trackPayload(schema: $ZodType, container: { current?: ParsePayload }): void {
  // zod swaps `parse` on first use, so the tracking goes round `run`, which also covers the container's checks.
  const twin = clone(schema, schema._zod.def);
  schema._zod.run = (payload, context) => {
    const outer = container.current;
    container.current = payload;
    try {
      const done = twin._zod.run(payload, context);
      return done instanceof Promise ? done.then(cutIssues) : cutIssues(done);
    } finally {
      container.current = outer;
    }
  };
}

const STOPPED = 'Too many issues. The rest was not checked.';

/**
 * What is skipped is unchecked, so nothing around it may run or succeed. The last issue sees to that: it cannot
 * be continued, and is of no kind that a pipe or an intersection forgives.
 */
function cutIssues(payload: ParsePayload): ParsePayload {
  const { issues } = payload;
  if (issues.length > MAX_ISSUES || (issues.length === MAX_ISSUES && issues.at(-1)?.message !== STOPPED)) {
    issues.length = MAX_ISSUES - 1;
    issues.push({ code: 'custom', message: STOPPED, input: undefined, continue: false });
  }
  return payload;
}

function skippedWhenFull(item: $ZodType, container: { current?: ParsePayload }): $ZodType {
  const run: Run = (payload, context) => {
    const { current } = container;
    if (!current || current.issues.length < MAX_ISSUES) return item._zod.run(payload, context);
    // The loop is left to run out: a throw would leave zod's record of recursive values half written.
    cutIssues(current);
    return payload;
  };
  // zod's lazy getters must see the item's own internals as `this`. `run` is in front of the proxy, for speed.
  const others = new Proxy(item._zod, { get: (target, key) => Reflect.get(target, key) });
  return Object.create(item, { _zod: { value: Object.create(others, { run: { value: run } }) } });
}

/**
 * In an async parse zod/mini makes a promise of every transform, and a container cannot count the issues that
 * it has yet to see. Classic zod already waits only when it must.
 */
function syncIfPossible(
  schema: $ZodType,
  transform: (value: unknown, payload: ParsePayload) => unknown,
): $ZodType {
  if (schema._zod.traits.has('ZodTransform') || schema._zod.def.checks?.length) return schema;
  const copy = clone(schema);
  copy._zod.run = (payload) => {
    const keep = (value: unknown): ParsePayload => Object.assign(payload, { value });
    const value = transform(payload.value, payload);
    return value instanceof Promise ? value.then(keep) : keep(value);
  };
  return copy;
}
