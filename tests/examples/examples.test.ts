import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { defineApi, mutation, query } from '@farcall/shared';
import { Decimal } from 'decimal.js';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { pricesApi } from '../../examples/decimal/contract.js';
import { fallback, secondServer } from '../../examples/recipes/middleware.js';
import { withBasicAuth, withClientCertificate, withProxy } from '../../examples/recipes/node-fetch.js';
import { freePort, run, start, WITH_TSX } from '../support/processes.js';
import { findProgram, ROOT } from '../support/programs.js';
import { cleanUp, failure, host, listen, raw, scratchFolder, serve } from '../support/serve.js';

test('the counter runs', async () => {
  const options = { cwd: join(ROOT, 'examples/counter'), env: { PORT: `${await freePort()}` } };
  cleanUp((await start(process.execPath, [...WITH_TSX, 'server.ts'], /http:/, options)).stop);
  expect(await run(process.execPath, [...WITH_TSX, 'client.ts'], options)).toMatchObject({ stdout: '2\n' });
});

test('a Decimal is exact on both ends, and plain on the wire', async () => {
  const service = implement(pricesApi).handlers({
    total: (prices) => Decimal.sum(...prices),
    settings: () => ({ rate: new Decimal('0.19') }),
  });
  const { baseUrl } = await serve({ services: [service] });
  const client = createClient(pricesApi, { baseUrl });
  expect(await client.total([new Decimal('0.1'), new Decimal('0.2')])).toStrictEqual(new Decimal('0.3'));
  expect(await client.settings()).toStrictEqual({ rate: new Decimal('0.19') });
  expect((await raw(`${baseUrl}/api/Prices/total`, '[["1.10","2"]]')).text).toBe('"3.1"');
});

describe('recipes', async () => {
  const api = defineApi('Recipe', {
    who: query({ returns: z.unknown() }),
    write: mutation(),
    size: mutation({ args: [z.file()], returns: z.int() }),
  });
  const service = implement(api).handlers({
    who: (call) => call.context.who ?? call.headers.get('authorization'),
    write() {},
    size: (file) => file.size,
  });
  const { baseUrl } = await serve({ services: [service] });
  const down = `http://127.0.0.1:${await freePort()}`;

  test('a fallback value stands in while the server is down', async () => {
    const client = createClient(api, { baseUrl: down, middleware: [fallback({ who: 'nobody' })] });
    expect([await client.who(), (await failure(client.write())).code]).toEqual(['nobody', 'Network']);
  });

  test('a second server answers queries, and no mutation', async () => {
    const client = createClient(api, {
      baseUrl: down,
      headers: { authorization: 'a' },
      middleware: [secondServer(baseUrl)],
    });
    expect([await client.who(), (await failure(client.write())).code]).toEqual(['a', 'Network']);
  });

  test('basic auth', async () => {
    expect(await createClient(api, { baseUrl, fetch: withBasicAuth('user', 'pä') }).who()).toBe(
      'Basic dXNlcjpww6Q=',
    );
  });

  test('an HTTP proxy carries calls and uploads', async () => {
    const tunnels = [];
    const proxy = createServer().on('connect', (request, near) => {
      tunnels.push(request.url);
      near.write('HTTP/1.1 200 OK\r\n\r\n');
      const far = connect(new URL(baseUrl).port, '127.0.0.1');
      near
        .on('error', () => {})
        .pipe(far)
        .on('error', () => {})
        .pipe(near);
    });
    expect(
      await createClient(api, { baseUrl, fetch: withProxy(await listen(proxy)) }).size(
        new File(['abc'], 'a'),
      ),
    ).toBe(3);
    expect(tunnels).toEqual([new URL(baseUrl).host]);
  });

  test.skipIf(!findProgram('openssl'))('a client certificate', async () => {
    const cwd = scratchFolder();
    const args =
      'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=tester -addext subjectAltName=IP:127.0.0.1';
    await run('openssl', args.split(' '), { cwd });
    const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name), 'utf8'));
    const context = (request) => ({ who: request.socket.getPeerCertificate().subject.CN });
    const secure = await host((app) => app.register(farcall({ services: [service], context })), {
      https: { key, cert, ca: cert, requestCert: true },
    });
    expect(
      await createClient(api, {
        baseUrl: secure.baseUrl,
        fetch: withClientCertificate({ key, cert, ca: cert }),
      }).who(),
    ).toBe('tester');
  });
});
