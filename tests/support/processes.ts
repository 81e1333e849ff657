import { type ChildProcess, execFile, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { ROOT } from './programs.js';

/** Node's arguments for running TypeScript. */
export const WITH_TSX = ['--import', join(ROOT, 'node_modules/tsx/dist/loader.mjs')];

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Runs a program to its end, whatever its exit status. */
export function run(
  command: string,
  args: string[],
  options: object = {},
): Promise<{ status: unknown; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export interface Started {
  readonly child: ChildProcess;
  /** What `ready` matched. */
  readonly match: string;
  output(): string;
  /** Gives the exit status, or the signal that ended it. */
  stop(signal?: NodeJS.Signals): Promise<unknown>;
}

/** Starts a program, and waits until it prints something that matches `ready`. */
export function start(
  command: string,
  args: string[],
  ready: RegExp,
  options: SpawnOptions = {},
): Promise<Started> {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const kill = (): void => void child.kill('SIGKILL');
  process.on('exit', kill).setMaxListeners(0);
  const ended = once(child, 'exit').finally(() => process.off('exit', kill));
  let output = '';
  const stop = async (signal: NodeJS.Signals = 'SIGKILL'): Promise<unknown> => {
    child.kill(signal);
    const [status, by] = await ended;
    return status ?? by;
  };
  return new Promise((resolve, reject) => {
    const onData = (chunk: Buffer): void => {
      output += chunk;
      const match = ready.exec(output)?.[0];
      if (match) resolve({ child, match, stop, output: () => output });
    };
    child.stdout?.on('data', onData);
    child.stderr?.on('data', onData);
    ended.then(() => reject(new Error(`${command} ended before it was ready:\n${output}`)), reject);
  });
}

export const TODO_SERVER = join(ROOT, 'apps/todo-server/dist/main.js');

/** The built todo server, as `npm start` runs it. */
export async function startTodoServer(
  settings: Record<string, string>,
): Promise<Started & { baseUrl: string }> {
  const env = { PATH: process.env.PATH, PORT: '0', ...settings };
  const started = await start(process.execPath, [TODO_SERVER], /http:\S+(?=\/docs)/, { env });
  return { ...started, baseUrl: started.match };
}
