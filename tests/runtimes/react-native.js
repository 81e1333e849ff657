// A client with React Native's globals: its own `fetch` and AbortController, and no crypto or structuredClone.
import { request } from 'node:http';
import { createRequire } from 'node:module';

/** As much of it as whatwg-fetch uses. It answers only once the whole body has come. */
globalThis.XMLHttpRequest = class {
  #headers = {};
  open(method, url) {
    this.target = { method, url };
  }
  setRequestHeader(name, value) {
    this.#headers[name] = value;
  }
  getAllResponseHeaders = () => this.lines.join('\r\n');
  send(body) {
    this.sent = request(
      this.target.url,
      { method: this.target.method, headers: this.#headers },
      async (response) => {
        const lines = Object.entries(response.headers).map((header) => header.join(': '));
        const responseText = Buffer.concat(await response.toArray()).toString();
        Object.assign(this, { status: response.statusCode, lines, responseText }).onload();
      },
    );
    this.sent.on('error', () => this.onerror()).end(body ?? undefined);
  }
  abort() {
    this.onabort();
    this.sent.destroy();
  }
};
const require = createRequire(import.meta.url);
const { fetch, Headers, Request, Response } = require('whatwg-fetch');
const { AbortController, AbortSignal } = require('abort-controller');
Object.assign(globalThis, { fetch, Headers, Request, Response, AbortController, AbortSignal });
for (const name of ['crypto', 'structuredClone', 'ReadableStream', 'TextDecoder', 'BroadcastChannel'])
  delete globalThis[name];

const warnings = [];
console.warn = (text) => warnings.push(text);
const { cache, createClient, metrics } = await import('@farcall/client');
const { createQueries, hydration } = await import('@farcall/client/react-query');
const { dehydrate, hydrate, QueryClient } = await import('@tanstack/react-query');
const { conform } = await import('./conformance.js');
const { api } = await import('./contract.js');

const baseUrl = process.argv.at(-1);
const stats = metrics();
const client = createClient(api, { baseUrl, middleware: [stats, cache()] });
const [loaded, restored] = [0, 1].map(() => new QueryClient({ defaultOptions: hydration }));
const options = createQueries(client).echo.queryOptions('hello');
await loaded.prefetchQuery(options);
hydrate(restored, dehydrate(loaded));

const results = {
  checks: await conform(baseUrl, ['calls', 'errors', 'retries', 'timeouts', 'cancel', 'batches']),
  query: restored.getQueryData(options.queryKey),
  measured: Object.keys(stats.read()),
  stream: await client
    .quiet('never', 60_000)
    .next()
    .catch((error) => error.message),
  warnings,
};
console.log(JSON.stringify(results));
process.exit();
