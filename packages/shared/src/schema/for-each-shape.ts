import type { Schema } from './schema.js';
import type { Shape, Side } from './shape.js';
import { shapeOf } from './shape-of.js';

type Child = [label: string, schema: Schema | undefined];

function childrenOf(shape: Shape): Child[] {
  switch (shape.kind) {
    case 'array':
      return [...Object.entries(shape.items), ['*', shape.rest]];
    case 'set':
      return [['*', shape.item]];
    case 'map':
      return Object.entries({ key: shape.key, value: shape.value });
    case 'object':
      return [...Object.entries(shape.fields), ['*', shape.rest]];
    case 'union':
      return shape.options.map((option) => ['', option]);
    default:
      return [];
  }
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
  if (shape.kind === 'codec') forEachShape(shape.onWire, 'input', path, visit, seen);
  for (const [label, child] of childrenOf(shape)) {
    if (child) forEachShape(child, side, label ? `${path}.${label}` : path, visit, seen);
  }
}
