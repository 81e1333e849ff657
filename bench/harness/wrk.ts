import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../tests/support/processes.ts';
import { requireProgram } from './launch.ts';

export const CONNECTIONS = 32;

/** One request as a client sent it, and the size of the body that came back. */
export interface Recorded {
  url: string;
  method: string;
  headers: [string, string][];
  body: Uint8Array;
  answerBytes: number;
}

export interface Load {
  requests: number;
  perSecond: number;
  p99Ms: number;
}

/** Every byte is escaped, so any text is safe in the script. */
const lua = (text: string | Uint8Array): string =>
  `"${Array.from(Buffer.from(text), (byte) => `\\${byte}`).join('')}"`;

const scriptFor = ({ method, headers, body }: Recorded): string => `
wrk.method = ${lua(method)}
${headers.map(([name, value]) => `wrk.headers[${lua(name)}] = ${lua(value)}`).join('\n')}
${body.length ? `wrk.body = ${lua(body)}` : ''}
function done(summary, latency)
  local e = summary.errors
  print("figures", summary.requests, summary.requests / summary.duration * 1e6, latency:percentile(99) / 1e3,
    e.connect + e.read + e.write + e.status + e.timeout)
end`;

/** Sends one request over and over. A single failed request fails the measure. */
export async function wrk(request: Recorded, seconds: number): Promise<Load> {
  const folder = mkdtempSync(join(tmpdir(), 'farcall-wrk-'));
  try {
    const script = join(folder, 'request.lua');
    writeFileSync(script, scriptFor(request));
    const args = ['-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '--timeout', '30s', '-s', script, request.url];
    const { stdout, stderr } = await run(requireProgram('wrk', 'wrk'), args);
    const [requests, perSecond, p99Ms, errors] =
      /figures\s(.*)/.exec(stdout)?.[1]?.split('\t').map(Number) ?? [];
    if (!requests || !perSecond || !p99Ms || errors !== 0) throw new Error(`wrk failed:\n${stdout}${stderr}`);
    return { requests, perSecond, p99Ms };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
