import { implement } from '@farcall/server';
import { defineApi, query } from '@farcall/shared';
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { MCP_HEADERS, MCP_HOSTS, toolCall } from '../limits/doors.js';
import { aborted, cleanUp, failure, raw } from '../support/serve.js';

const api = defineApi('A', {
  hang: query({ args: [z.string()], tool: true }),
  echo: query({ args: [z.string()], returns: z.string(), tool: true }),
});

const cancelOf = (requestId) => ({
  jsonrpc: '2.0',
  method: 'notifications/cancelled',
  params: { requestId },
});

describe.each(Object.entries(MCP_HOSTS))('on %s', (_name, serve) => {
  async function setUp(limits = {}) {
    const signals = {};
    const service = implement(api).handlers({
      echo: (text) => text,
      async hang(who, call) {
        signals[who] = call.signal;
        await aborted(call.signal);
      },
    });
    const url = `${await serve({ services: [service], limits })}/mcp`;
    const post = (body, headers = {}) => raw(url, JSON.stringify(body), { ...MCP_HEADERS, ...headers });
    return { url, post, signals };
  }

  test.each(['legacy', 'auto'])(
    "the official client's cancel aborts its own call alone (%s)",
    async (mode) => {
      const { url, signals } = await setUp();
      async function hang(who) {
        const client = new Client({ name: who, version: '1' }, { versionNegotiation: { mode } });
        await client.connect(new StreamableHTTPClientTransport(new URL(url)));
        cleanUp(() => client.close());
        const stop = new AbortController();
        void failure(client.callTool({ name: 'A_hang', arguments: { input: who } }, { signal: stop.signal }));
        await expect.poll(() => signals[who]).toBeDefined();
        return stop;
      }
      await hang('first');
      const stop = await hang('second');
      await hang('third');
      stop.abort();
      await aborted(signals.second);
      expect([signals.first.aborted, signals.third.aborted]).toEqual([false, false]);
    },
  );

  test('a cancel needs the session and the credentials of its call, which then gets no answer', async () => {
    const { post, signals } = await setUp();
    const mine = { 'mcp-session-id': crypto.randomUUID(), authorization: 'me' };
    const calls = [toolCall(1, 'A_hang', { input: 'mine' }), toolCall(2, 'A_echo', { input: 'kept' })];
    const answer = post(calls, mine);
    await expect.poll(() => signals.mine).toBeDefined();
    for (const other of [{}, { ...mine, 'mcp-session-id': 'other' }, { ...mine, authorization: 'other' }])
      expect((await post(cancelOf(1), other)).status).toBe(202);
    expect(signals.mine.aborted).toBe(false);
    await post(cancelOf(1), mine);
    expect((await answer).text.match(/"id":\d/g)).toEqual(['"id":2']);
    expect(signals.mine.aborted).toBe(true);
  });

  test('the calls of an array are aborted when its caller leaves', async () => {
    const { url, signals } = await setUp();
    const body = JSON.stringify(['a', 'b'].map((input, id) => toolCall(id, 'A_hang', { input })));
    const stop = new AbortController();
    fetch(url, { method: 'POST', headers: MCP_HEADERS, body, signal: stop.signal }).catch(() => {});
    await expect.poll(() => Object.keys(signals)).toEqual(['a', 'b']);
    stop.abort();
    await expect.poll(() => [signals.a.aborted, signals.b.aborted]).toEqual([true, true]);
  });

  test('a wrong message gets an error, alone or beside others', async () => {
    const { url, post } = await setUp();
    const echo = toolCall(1, 'A_echo', { input: 'kept' });
    const { text } = await post([echo, 7, cancelOf(9)]);
    expect([text.includes('kept'), text.match(/^data: .*"error"/gm).length]).toEqual([true, 1]);
    const answers = [
      post([]),
      post([7]),
      raw(url, '{', MCP_HEADERS),
      post([cancelOf(9)]),
      post([echo], { 'content-type': 'text/plain' }),
    ];
    expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([400, 400, 400, 202, 415]);
  });

  test('a body with no declared length is held to bodyBytes', async () => {
    const { post } = await setUp({ bodyBytes: 1000 });
    const echo = (length) =>
      post(toolCall(1, 'A_echo', { input: 'x'.repeat(length) }), { 'transfer-encoding': 'chunked' });
    expect(await echo(1000)).toMatchObject({
      status: 413,
      json: { error: { message: expect.stringContaining('1000 bytes') } },
    });
    expect((await echo(10)).status).toBe(200);
  });
});
