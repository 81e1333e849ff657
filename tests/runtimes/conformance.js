// What must hold on every runtime. It needs no test runner, so a browser or another runtime can be the client.
import { batchTransport, createClient, retry } from '@farcall/client';
import { stringify } from 'superjson';
import { api } from './contract.js';

function same(actual, expected) {
  if (stringify(actual) !== stringify(expected))
    throw new Error(`${stringify(actual)} is not ${stringify(expected)}`);
}
const failure = (promise) =>
  promise.then(
    () => ({ code: 'no failure' }),
    (error) => error,
  );
const newName = () => `${Math.random()}`;

async function reaches(client, name, state) {
  for (let tries = 0; tries < 200 && (await client.stateOf(name)) !== state; tries++)
    await new Promise((resolve) => setTimeout(resolve, 25));
  same(await client.stateOf(name), state);
}

async function collect(values) {
  const all = [];
  for await (const value of values) all.push(value);
  return all;
}

const CHECKS = {
  async calls({ client }) {
    const rich = {
      at: new Date(5),
      counts: new Map([['é😀', 2n ** 70n]]),
      raw: Uint8Array.of(0, 255),
      any: new Set([1]),
    };
    same(await client.rich(rich), rich);
  },

  async errors({ client }) {
    const [declared, invalid, crash] = await Promise.all(
      [client.refuse(), client.echo(''), client.crash()].map(failure),
    );
    same(
      [declared.code, declared.data, invalid.issues[0].path, crash.message],
      ['Closed', new Date(1), [0], 'Internal'],
    );
  },

  async retries({ baseUrl, client }) {
    let isFirst = true;
    const losesFirstAnswer = async (url, init) => {
      const response = await fetch(url, init);
      if (!isFirst) return response;
      isFirst = false;
      return new Promise(() => {});
    };
    const before = await client.count();
    const middleware = [retry({ baseDelayMs: 1, attemptTimeoutMs: 1000 })];
    same(await createClient(api, { baseUrl, fetch: losesFirstAnswer, middleware }).count(), before + 1);
  },

  async timeouts({ client }) {
    const name = newName();
    same((await failure(client.hang.with({ timeoutMs: 500 })(name))).code, 'Timeout');
    await reaches(client, name, 'aborted');
  },

  async cancel({ client }) {
    const [name, caller] = [newName(), new AbortController()];
    const call = failure(client.hang.with({ signal: caller.signal })(name));
    await reaches(client, name, 'waiting');
    caller.abort();
    same((await call).code, 'Aborted');
    await reaches(client, name, 'aborted');
  },

  async batches({ baseUrl }) {
    let requests = 0;
    const counted = (url, init) => ++requests && fetch(url, init);
    const client = createClient(api, { transport: batchTransport({ baseUrl, fetch: counted }) });
    const [a, b, refused] = await Promise.all([client.echo('a'), client.echo('b'), failure(client.refuse())]);
    same([a, b, refused.code, requests], ['a', 'b', 'Closed', 1]);
  },

  async streams({ client }) {
    same(
      (await collect(client.days(2000))).map(Number),
      Array.from({ length: 2000 }, (_, day) => day + 1),
    );
    const name = newName();
    const values = client.quiet(name, 60_000);
    same((await values.next()).value, 'before');
    await values.return();
    await reaches(client, name, 'aborted');
  },

  async 'a quiet stream'({ client }) {
    same(await collect(client.quiet(newName(), 13_000)), ['before', 'after']);
  },

  async files({ client }) {
    const content = Uint8Array.from({ length: 3_000_000 }, (_, index) => index % 251);
    const file = await client.rename(new File([content], 'a', { type: 'application/pdf' }), '報告.pdf');
    const got = new Uint8Array(await file.arrayBuffer());
    const isWhole = got.length === content.length && got.every((byte, index) => byte === content[index]);
    same([file.name, file.type, isWhole], ['報告.pdf', 'application/pdf', true]);
  },

  async REST({ baseUrl }) {
    const response = await fetch(`${baseUrl}/v1/echo/a%2Fb`);
    same([await response.json(), response.headers.has('etag')], ['a/b', true]);
  },

  async docs({ baseUrl }) {
    const read = async (path) => (await fetch(`${baseUrl}/docs${path}`)).text();
    const texts = await Promise.all(['', '/page.js', '/openapi.json'].map(read));
    same(
      [texts[0].includes('/api/Edge/rename'), texts[1].length > 1000, JSON.parse(texts[2]).openapi],
      [true, true, '3.1.0'],
    );
  },
};

export const CHECK_NAMES = Object.keys(CHECKS);
export const passed = (names = CHECK_NAMES) => Object.fromEntries(names.map((name) => [name, 'passed']));

/** Runs the checks, and gives for each `passed` or why it did not. */
export async function conform(baseUrl, names = CHECK_NAMES) {
  const target = { baseUrl, client: createClient(api, { baseUrl }) };
  const run = (name) =>
    CHECKS[name](target).then(
      () => [name, 'passed'],
      (error) => [name, `${error}`],
    );
  // The long one waits beside the others.
  const quiet = names.filter((name) => name === 'a quiet stream').map(run);
  const results = [];
  for (const name of names) if (name !== 'a quiet stream') results.push(await run(name));
  return Object.fromEntries([...results, ...(await Promise.all(quiet))]);
}
