import { implement } from '@farcall/server';
import { farcallMcp, mcpHandler } from '@farcall/server/mcp';
import { defineApi, mutation, query, stream } from '@farcall/shared';
import { createAdaptorServer } from '@hono/node-server';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { projects } from '../rest/projects.js';
import { aborted, cleanUp, failure, gate, host, listen, raw } from '../support/serve.js';
import { todoApp } from '../support/todo-app.js';
import { logger } from '../support/transports.js';

async function agentAt(baseUrl, headers, options) {
  const client = new Client({ name: 'test', version: '1' }, options);
  await client.connect(
    new StreamableHTTPClientTransport(new URL('/mcp', baseUrl), { requestInit: { headers } }),
  );
  cleanUp(() => client.close());
  const call = async (name, given) => {
    const { isError, content } = await client.callTool({ name, arguments: given });
    return `${isError ? 'error: ' : ''}${content[0].text}`;
  };
  return { client, call };
}

describe.each([
  ['Fastify', async (options) => (await host((app) => app.register(farcallMcp(options)))).baseUrl],
  [
    'a fetch host',
    (options) =>
      listen(
        createAdaptorServer({ fetch: mcpHandler({ ...options, logger }), overrideGlobalObjects: false }),
      ),
  ],
])('on %s', (_name, open) => {
  test('only marked functions are listed, with the words and schemas of the contract', async () => {
    const { calls, services } = projects();
    const { client, call } = await agentAt(await open({ services }));
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name)).toEqual(
      ['get', 'count', 'create', 'move', 'draw'].map((name) => `Projects_${name}`),
    );
    expect(tools[0]).toMatchObject({
      description: 'Get a project\n\nIt can fail with:\nNoProject: There is no such project.',
      inputSchema: { type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] },
      annotations: { readOnlyHint: true },
    });
    expect(tools[2].inputSchema.properties).toMatchObject({
      due: { format: 'date-time' },
      budget: { type: 'string' },
    });
    expect(tools[2].annotations).toEqual({ readOnlyHint: false });
    expect([(await failure(call('Projects_archive', { id: 1 }))).message, calls]).toEqual([
      expect.stringContaining('no tool'),
      [],
    ]);
  });

  test.each([['legacy'], ['auto']])(
    'a call passes middleware, and a failure is text to act on (%s)',
    async (mode) => {
      const { calls, services } = projects();
      const baseUrl = await open({ services });
      const { client, call } = await agentAt(baseUrl, {}, { versionNegotiation: { mode } });
      await client.listTools();
      const draft = { name: 'New', due: '2026-01-01T00:00:00.000Z', budget: '9007199254740993' };
      expect(
        (await client.callTool({ name: 'Projects_create', arguments: draft })).structuredContent,
      ).toEqual({ id: 1, ...draft });
      expect(calls).toEqual([
        ['create', { name: 'New', due: new Date(draft.due), budget: 9007199254740993n }],
      ]);
      expect(await call('Projects_move', { id: 1, to: 'top' })).toBe('"1 top 1"');
      expect(await call('Projects_count')).toBe('3');
      expect(await call('Projects_draw', { kind: 'circle', radius: 1 })).toBe('{"kind":"circle","radius":1}');
      expect(await call('Projects_get', { id: 0 })).toBe(
        'error: NoProject: There is no such project.\nData: {"id":0}',
      );
      expect(await call('Projects_move', { id: 'x' })).toMatch(/^error: InvalidArguments.*\nid: .*\nto: /);
      const banned = await agentAt(baseUrl, { authorization: 'banned' });
      expect(await banned.call('Projects_count')).toBe('error: Forbidden: Not you.');
    },
  );

  test('context is made for each call, a fault tells nothing, and a cancel reaches the handler', async () => {
    const api = defineApi('A', {
      who: query({ returns: z.string(), tool: true }),
      crash: query({ tool: true }),
      hang: query({ tool: true }),
    });
    const [entered, stopped] = [gate(), gate()];
    const service = implement(api).handlers({
      who: (call) => call.context.who,
      crash: () => Promise.reject(new Error('secret')),
      hang: (call) => entered.open() ?? aborted(call.signal).then(stopped.open),
    });
    const { client, call } = await agentAt(
      await open({ services: [service], context: () => ({ who: 'me' }) }),
    );
    expect(await call('A_who')).toBe('"me"');
    expect(await call('A_crash')).toMatch(/^error: Internal\nRequest id: [\w-]+$/);
    const hanging = failure(call('A_hang'));
    await entered;
    await client.close();
    await Promise.all([hanging, stopped]);
  });

  test('a foreign origin and a large body are refused', async () => {
    const { calls, services } = projects();
    const baseUrl = await open({ services, origins: ['https://app.test'], limits: { bodyBytes: 1000 } });
    const statusOf = async (headers, padding = '') => {
      const body = JSON.stringify({
        jsonrpc: '2.0',
        id: 1,
        method: 'tools/call',
        params: { name: 'Projects_count' },
      });
      const usual = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' };
      return (await raw(`${baseUrl}/mcp`, body + padding, { ...usual, ...headers })).status;
    };
    expect(await statusOf({ origin: 'https://other.test' })).toBe(403);
    expect(await statusOf({ origin: 'http://rebound.test', host: 'rebound.test' })).toBe(403);
    expect(await statusOf({ 'content-type': 'text/plain' })).toBe(415);
    expect([await statusOf({}, ' '.repeat(1000)), calls]).toEqual([413, []]);
    expect([await statusOf({ origin: 'https://app.test' }), await statusOf({ origin: baseUrl })]).toEqual([
      200, 200,
    ]);
  });
});

test.each([
  ['No function is a tool', query()],
  ['carries no files', mutation({ args: [z.file()], tool: true })],
  ['it is a stream', stream({ yields: z.int(), tool: true })],
])('what cannot be a tool fails at start-up: %s', (words, f) => {
  expect(() => mcpHandler({ services: [implement(defineApi('A', { f })).handlers({ f() {} })] })).toThrow(
    words,
  );
});

test("the official client lists and calls the demo's tools, and REST sees the result", async () => {
  const { baseUrl } = await todoApp();
  const { client, call } = await agentAt(baseUrl);
  expect((await client.listTools()).tools.map(({ name }) => name)).toContain('Todos_addTodo');
  const { id } = JSON.parse(await call('Todos_addTodo', { title: 'From an agent' }));
  expect(JSON.parse(await call('Todos_setStatus', { id, status: 'done' })).status).toBe('done');
  expect(await call('Todos_addTodo', { title: '' })).toContain('title: Give it a title');
  expect(await (await fetch(`${baseUrl}/v1/todos?status=done&listId=null`)).json()).toMatchObject([{ id }]);
  expect((await fetch(`${baseUrl}/v1/todos/${id}`, { method: 'DELETE' })).status).toBe(204);
  expect(await call('Todos_getTodos', {})).toBe('[]');
});
