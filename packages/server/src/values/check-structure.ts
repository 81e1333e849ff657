import { RpcError } from '@farcall/shared';

/**
 * Refuses data that is nested too deeply or has a key `__proto__`, also where the schema would not look.
 * Everything after this may recurse over the data and assign its keys. The list of arguments is no level.
 */
export function checkStructure(args: unknown, maxDepth: number): void {
  if (typeof args === 'object' && args !== null) walk(args, Array.isArray(args) ? 0 : 1, maxDepth);
}

function walk(node: object, level: number, depth: number): void {
  if (level > depth) {
    throw new RpcError('BadRequest', { message: `The arguments are nested more than ${depth} levels deep.` });
  }
  if (Array.isArray(node)) {
    // By index: an iterator makes an object for each item until the loop has been optimized.
    for (let index = 0; index < node.length; index++) {
      const item: unknown = node[index];
      if (typeof item === 'object' && item !== null) walk(item, level + 1, depth);
    }
  } else if (!(node instanceof Uint8Array)) {
    for (const key in node) {
      if (key === '__proto__') {
        throw new RpcError('BadRequest', {
          message: 'The key "__proto__" is not allowed. Send such data as a map.',
        });
      }
      const item = (node as Record<string, unknown>)[key];
      if (typeof item === 'object' && item !== null) walk(item, level + 1, depth);
    }
  }
}
