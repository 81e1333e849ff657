import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort, start } from './processes.js';
import { findProgram } from './programs.js';

export const nginxProgram = findProgram('nginx');

/** An nginx of our own that spreads requests over these servers, with its default buffering. */
export async function startNginx(baseUrls: readonly string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'farcall-nginx-'));
  const port = await freePort();
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${folder};`,
  );
  const servers = baseUrls.map((url) => `server ${new URL(url).host} fail_timeout=1s;`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid ${folder}/pid; error_log stderr notice; events {}
     http {
       access_log off; ${paths.join(' ')}
       upstream servers { ${servers.join(' ')} }
       server { listen 127.0.0.1:${port}; location / { proxy_pass http://servers; proxy_http_version 1.1; } }
     }`,
  );
  const server = await start(
    `${nginxProgram}`,
    ['-c', join(folder, 'nginx.conf'), '-e', 'stderr'],
    /getrlimit/,
  );
  return {
    baseUrl: `http://127.0.0.1:${port}`,
    async close(): Promise<void> {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
