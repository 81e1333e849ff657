import type { Schema } from './schema.js';
import { type ListShape, type Shape, type Side, shapeOf } from './shape.js';

/** The schemas of a map's keys and values. */
export const entryOf = (map: ListShape): [key: Schema, value: Schema] =>
  (shapeOf(map.rest as Schema, 'input') as ListShape).fields as [Schema, Schema];

function childrenOf(shape: Shape): [label: string, child: Schema | undefined][] {
  if (shape.kind === 'union') return shape.options.map((option) => ['', option]);
  if (shape.kind === 'map') return entryOf(shape).map((child, index) => [index ? 'value' : 'key', child]);
  return 'fields' in shape ? [...Object.entries(shape.fields), ['*', shape.rest]] : [];
}

/** Visits each shape that can appear on the wire under `schema` once, with a path that leads to it. */
export function forEachShape(
  schema: Schema,
  side: Side,
  path: string,
  visit: (shape: Shape, path: string) => void,
  seen = new Set<Shape>(),
): void {
  const shape = shapeOf(schema, side);
  if (seen.has(shape)) return;
  seen.add(shape);
  visit(shape, path);
  if (shape.kind === 'codec') forEachShape(shape.codec, 'input', path, visit, seen);
  for (const [label, child] of childrenOf(shape)) {
    if (child) forEachShape(child, side, label ? `${path}.${label}` : path, visit, seen);
  }
}
