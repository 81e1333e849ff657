import { createClient, createClients, httpTransport } from '@farcall/client';
import { createQueries } from '@farcall/client/react-query';
import { combine, implement } from '@farcall/server';
import { localTransport } from '@farcall/server/local';
import { openApi } from '@farcall/server/openapi';
import { defineApi, mutation, query, RpcError } from '@farcall/shared';
import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/react-query';
import { describe, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { compareContracts } from '../../packages/cli/src/compare/compare-contracts.js';
import { snapshotOf } from '../../packages/cli/src/support/snapshot-format.js';
import { cleanUp, failure, gate, get, serve } from '../support/serve.js';
import { logger } from '../support/transports.js';

const api = defineApi('A', { one: query({ returns: z.unknown() }), two: mutation({ retrySafe: true }) });
const base = implement(api);
const [one, two] = [() => {}, () => {}];
const local = (services) => localTransport({ services, logger });

test.each([
  ['a function in no part', () => combine([base.part({ one })]), 'No part of A has a handler for two.'],
  [
    'a function in two',
    () => combine([base.part({ one, two }), base.part({ two })]),
    'A.two is in two parts',
  ],
  [
    'parts of two APIs',
    () => combine([base.part({ one }), implement(defineApi('B', { two: query() })).part({ two })]),
    'parts of two APIs, A and B',
  ],
  ['a misspelt handler', () => base.part({ one, twoo: two }), 'A has no function twoo.'],
  ['a handler that is missing', () => base.part({ one: undefined }), 'A has no handler for one.'],
  ['parts with no array', () => combine(base.part({ one }), base.part({ two })), 'takes an array of parts'],
  ['a part as a service', () => local([base.part({ one, two })]), 'Serve combine([…])'],
])('%s fails at start-up', (_what, setUp, words) => {
  expect(setUp).toThrow(words);
});

test('a part may be an instance of a class, and keeps its `this`', async () => {
  class Reading {
    value = 7;
    one() {
      return this.value;
    }
  }
  const transport = local([combine([base.part(new Reading()), base.part({ two })])]);
  expect(await createClient(api, { transport }).one()).toBe(7);
});

test("middleware cannot return another call's answer", async () => {
  let kept: unknown;
  const leaky = async (_call, next) => {
    kept ??= await next();
    return kept;
  };
  const client = createClient(api, { transport: local([base.use(leaky).handlers({ one: () => 1, two })]) });
  expect([await client.one(), (await failure(client.one())).code]).toEqual([1, 'Internal']);
});

test('middleware that catches a failure and returns nothing of ours still fails the call', async () => {
  const swallow = (_call, next) => next().catch(() => ({ value: 1 }));
  const service = base.use(swallow).handlers({ one: () => Promise.reject(new RpcError('Conflict')), two });
  expect((await failure(createClient(api, { transport: local([service]) }).one())).code).toBe('Conflict');
});

test('past a deadline, onSettled still hears how the work ended', async () => {
  const [finish, heard] = [gate(), gate()];
  const service = base.handlers({ one: (call) => call.onSettled(heard.open) ?? finish, two });
  const client = createClient(api, await serve({ services: [service], limits: { timeoutMs: 20 } }));
  expect((await failure(client.one())).code).toBe('Timeout');
  finish.open('late');
  expect(await heard).toEqual({ ok: true, value: 'late' });
});

test('a key whose call middleware ended early is not left claimed', async () => {
  const run = vi.fn();
  let isImpatient = true;
  const impatient = (_call, next) =>
    isImpatient ? Promise.race([next(), Promise.reject(new RpcError('Conflict'))]) : next();
  const transport = local([base.use(impatient).handlers({ one, two: run })]);
  const keyed = createClient(api, { transport, headers: { 'idempotency-key': 'k' } });
  await failure(keyed.two());
  await new Promise((resolve) => setTimeout(resolve, 100));
  isImpatient = false;
  expect(run).not.toHaveBeenCalled();
  await keyed.two();
  expect(run).toHaveBeenCalledOnce();
});

test('where middleware answers in the place of a failed attempt, that attempt leaves nothing behind', async () => {
  const heard = gate();
  const fallback = (call, next) => next().catch(() => call.answer('fallback'));
  const failing = (call) => {
    call.onSettled(heard.open);
    call.responseHeaders.set('x-made', 'yes');
    throw new RpcError('Conflict');
  };
  const client = createClient(api, {
    transport: local([base.use(fallback).handlers({ one: failing, two })]),
  });
  const { value, headers } = await client.one.detailed();
  expect([value, headers.get('x-made'), (await heard).ok]).toEqual(['fallback', null, false]);
});

describe("an API's errors", () => {
  const errors = { OverLimit: { status: 402, data: z.int(), description: 'Pay first.' } };
  const functions = { f: query({ errors: { Own: { status: 404 } } }), g: mutation() };
  const shared = defineApi('S', functions, { errors });

  test('are on the docs page, in OpenAPI and in snapshots, for each function', async () => {
    const { baseUrl } = await serve({
      services: [implement(shared).handlers({ f() {}, g() {} })],
      docs: true,
    });
    expect((await get(`${baseUrl}/docs`)).text.match(/Pay first/g)).toHaveLength(2);
    expect(Object.values(openApi([shared]).paths).map(({ post }) => post.responses[402].description)).toEqual(
      Array(2).fill('OverLimit: Pay first.'),
    );
    const changed = defineApi('S', functions, { errors: { OverLimit: { status: 402, data: z.string() } } });
    expect(JSON.stringify(compareContracts(snapshotOf([shared]), snapshotOf([changed])))).toMatch(
      /S\.f.*OverLimit.*S\.g.*OverLimit/,
    );
  });

  test('cannot be declared anew by a function', () => {
    expect(() =>
      defineApi('S', { f: query({ errors: { OverLimit: { status: 400 } } }) }, { errors }),
    ).toThrow("S.f: the error OverLimit is the API's already");
  });
});

describe('two APIs', () => {
  const billingApi = defineApi('Billing', { usage: query({ returns: z.int() }), pay: mutation() });
  const projectsWith = (target) => defineApi('Projects', { create: mutation({ invalidates: [target] }) });
  const servicesOf = (projectsApi, state = { count: 0 }) => [
    implement(projectsApi).handlers({ create: () => void state.count++ }),
    implement(billingApi).handlers({ usage: () => state.count, pay() {} }),
  ];

  test.each(['Billing.usge', 'Billing.pay', 'billing.usage'])(
    'that meet refuse invalidates: %s',
    (target) => {
      const projects = projectsWith(target);
      const words = `Projects.create: invalidates "${target}", which is not a query of Billing.`;
      expect(() => local(servicesOf(projects))).toThrow(words);
      expect(() => createClients({ projects, billing: billingApi })).toThrow(words);
    },
  );

  test('may be served apart', async () => {
    const projects = projectsWith('Billing.usage');
    const transport = local(servicesOf(projects).slice(0, 1));
    expect(await createClient(projects, { transport }).create()).toBeUndefined();
  });

  test("share one transport and middleware, and a mutation of one refreshes the other's query", async () => {
    const projects = projectsWith('Billing.usage');
    const transport = vi.fn(httpTransport(await serve({ services: servicesOf(projects) })));
    const middleware = vi.fn((call, next) => next(call));
    const clients = createClients({ projects, billing: billingApi }, { transport, middleware: [middleware] });
    const queries = createQueries(clients, { keyPrefix: ['eu'] });
    const client = new QueryClient();
    const usage = new QueryObserver(client, queries.billing.usage.queryOptions());
    cleanUp(usage.subscribe(() => {}));
    await expect.poll(() => usage.getCurrentResult().data).toBe(0);
    await new MutationObserver(client, queries.projects.create.mutationOptions()).mutate();
    await expect.poll(() => usage.getCurrentResult().data).toBe(1);
    expect([transport.mock.calls.length, middleware.mock.calls.length]).toEqual([3, 3]);
  });
});
