import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { localTransport } from '@farcall/server/local';
import { defineApi, query } from '@farcall/shared';
import { describe, expect, test, vi } from 'vitest';
import * as classic from 'zod';
import * as mini from 'zod/mini';
import { failure } from '../support/serve.js';

const itself = (node) => node;

/** How a node's field leads back to the node: as a schema, and as a value. */
const WAYS_BACK = [
  ['an optional field', (z, Node) => z.optional(Node), itself],
  ['a union', (z, Node) => z.union([z.string(), Node]), itself],
  ['a list in a union', (z, Node) => z.union([z.string(), z.array(Node)]), (node) => [node]],
  ['a map in a union', (z, Node) => z.union([z.int(), z.map(z.int(), Node)]), (node) => new Map([[1, node]])],
  ['a lazy union', (z, Node) => z.lazy(() => z.union([z.date(), Node])), itself],
  [
    'a discriminated union',
    (z, Node) =>
      z.discriminatedUnion('kind', [
        z.object({ kind: z.literal('end') }),
        z.object({ kind: z.literal('more'), node: Node }),
      ]),
    (node) => ({ kind: 'more', node }),
  ],
  [
    'a union with an async check',
    (z, Node) => z.union([z.string(), Node]).check(z.refine(async () => true)),
    itself,
  ],
];

describe.each([
  ['zod', classic],
  ['zod/mini', mini],
])('with %s', (_name, z) => {
  test.each(WAYS_BACK)('a cycle through %s is an error that names its path', async (_way, schemaOf, hold) => {
    const Node = z.object({
      get self() {
        return schemaOf(z, Node);
      },
    });
    const node = {};
    node.self = hold(node);
    const api = defineApi('Cycles', { take: query({ args: [Node] }), give: query({ returns: Node }) });
    const services = [implement(api).handlers({ take() {}, give: () => node })];
    const logger = { error: vi.fn(), warn() {}, info() {} };
    const client = createClient(api, { transport: localTransport({ services, logger }) });

    const refusal = await failure(client.take(node));
    expect(refusal.code).toBe('InvalidArguments');
    expect(refusal.message).toMatch(/self.*: a cycle cannot travel/);

    expect((await failure(client.give())).code).toBe('Internal');
    expect(logger.error.mock.lastCall[0].err.message).toMatch(/self.*: a cycle cannot travel/);
  });
});
