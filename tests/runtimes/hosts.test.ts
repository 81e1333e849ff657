import { createServer } from 'node:http';
import { join } from 'node:path';
import { createClient } from '@farcall/client';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { appBehindParser } from '../../examples/hosts/body-already-read.js';
import { expressApp } from '../../examples/hosts/express.js';
import { lambdaHandler } from '../../examples/hosts/lambda.js';
import { ROOT } from '../support/programs.js';
import { listen } from '../support/serve.js';
import { conform, passed } from './conformance.js';
import { api } from './contract.js';
import { options } from './service.js';

const { services } = options;

test('Express', async () => {
  const names = ['calls', 'retries', 'timeouts', 'cancel', 'streams', 'files'];
  expect(await conform(await listen(createServer(expressApp(services))), names)).toEqual(passed(names));
});

test('a host that has already read the body', async () => {
  const app = appBehindParser(services);
  await app.ready();
  const parsing = createServer(async (request, response) => {
    request.rawBody = Buffer.concat(await request.toArray());
    app.routing(request, response);
  });
  const names = ['calls', 'retries', 'files'];
  expect(await conform(await listen(parsing), names)).toEqual(passed(names));
});

test("Lambda, given API Gateway's events", async () => {
  const handler = lambdaHandler(services);
  const gateway = async (url, { method, headers, body }) => {
    const { pathname, search, searchParams } = new URL(url);
    const event = {
      version: '2.0',
      rawPath: pathname,
      rawQueryString: search.slice(1),
      queryStringParameters: Object.fromEntries(searchParams),
      headers: Object.fromEntries(headers),
      requestContext: { http: { method } },
      body,
    };
    const answer = await handler(event, {});
    return new Response(answer.body, { status: answer.statusCode, headers: answer.headers });
  };
  expect(await createClient(api, { baseUrl: 'http://gateway', fetch: gateway }).echo('a,b')).toBe('a,b');
  const byGet = await gateway('http://gateway/api/Edge/echo?args=["a,b"]', { method: 'GET', headers: [] });
  expect(await byGet.json()).toBe('a,b');
});

test('a contract that is checked against a Drizzle table carries nothing of it to the browser', async () => {
  const entryPoints = [join(ROOT, 'examples/hosts/drizzle-contract.ts')];
  const [{ text }] = (await build({ entryPoints, bundle: true, write: false })).outputFiles;
  expect([text.includes('"Users"'), /drizzle-orm|password_hash/.test(text)]).toEqual([true, false]);
});
