import { connect } from 'node:http2';
import { Readable } from 'node:stream';
import { farcall } from '@farcall/server/fastify';
import { host } from './serve.js';

/** A server on HTTP/2, and one connection to it. */
export async function serveHttp2(options) {
  const server = await host((app) => app.register(farcall(options)), { http2: true });
  const session = connect(server.baseUrl).on('error', () => {});
  return { ...server, session, fetch: fetchOver(session) };
}

/** Node's own `fetch` speaks HTTP/2 only over TLS. */
function fetchOver(session) {
  return (url, init) => {
    const request = new Request(url, init);
    const { pathname, search } = new URL(url);
    const headers = {
      ':method': request.method,
      ':path': pathname + search,
      ...Object.fromEntries(request.headers),
    };
    const stream = session.request(headers, { signal: init.signal });
    if (request.body) Readable.fromWeb(request.body).pipe(stream);
    else stream.end();
    return new Promise((resolve, reject) => {
      stream.on('error', reject).on('response', ({ ':status': status, ...got }) => {
        const pairs = Object.entries(got).flatMap(([name, value]) =>
          [value].flat().map((each) => [name, each]),
        );
        const body = status === 204 ? null : ReadableStream.from(stream);
        resolve(new Response(body, { status, headers: pairs }));
      });
    });
  };
}
