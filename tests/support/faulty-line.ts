import { once } from 'node:events';
import { createServer, request } from 'node:http';

/**
 * A proxy before a server, whose line to `/api` can fail. The page's own files always pass.
 *
 * - `cut before`: no request reaches the server, and open streams are cut.
 * - `cut after`: a mutation runs, and its answer is lost. Queries and streams pass.
 * - `silent`: requests reach the server, and nothing comes back or ends.
 */
export async function faultyLine(cleanUp, target) {
  let fault: string | undefined;
  const open = new Set();
  /** The idempotency key of each mutation that met the fault. */
  const keys = [];

  const server = createServer((near, answer) => {
    const isApi = near.url.startsWith('/api/');
    const key = near.headers['idempotency-key'];
    const cut = () => answer.destroy();
    if (isApi) open.add(answer);
    answer.on('close', () => open.delete(answer));
    if (isApi && fault === 'cut before') {
      if (key) keys.push(key);
      return cut();
    }
    const far = request(
      line.target + near.url,
      { method: near.method, headers: near.headers },
      (response) => {
        response.on('error', cut);
        answer.on('close', () => response.destroy());
        if (key && fault) keys.push(key);
        if (key && fault === 'cut after') return cut();
        const passes = () => !isApi || fault !== 'silent';
        if (!passes()) return;
        answer.writeHead(response.statusCode, response.headers).flushHeaders();
        response.on('data', (chunk) => passes() && answer.write(chunk));
        response.on('end', () => passes() && answer.end());
      },
    );
    near.pipe(far.on('error', cut));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  cleanUp(() => server.close().closeAllConnections());

  function cutAll() {
    for (const answer of open) answer.destroy();
  }
  const line = {
    target,
    url: `http://127.0.0.1:${server.address().port}`,
    keys,
    fail(how) {
      fault = how;
      keys.length = 0;
      if (how === 'cut before') cutAll();
    },
    /** With `keepHanging`, what has gone silent stays so, as behind a router that has forgotten it. */
    mend({ keepHanging = false } = {}) {
      if (fault === 'silent' && !keepHanging) cutAll();
      fault = undefined;
    },
  };
  return line;
}
