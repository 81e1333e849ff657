import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { start, WITH_TSX } from '../../tests/support/processes.ts';
import { findProgram, ROOT } from '../../tests/support/programs.ts';
import type { Probe } from './probe.ts';

/** A reason not to measure that the person can mend. It is shown as one line. */
export class SetupError extends Error {}

export function requireProgram(name: string, debianPackage: string): string {
  const path = findProgram(name);
  if (!path) throw new SetupError(`This needs ${name}. On Debian: apt-get install ${debianPackage}`);
  return path;
}

function moveTo(cores: string): void {
  execFileSync('taskset', ['--all-tasks', '--cpu-list', '--pid', cores, `${process.pid}`]);
}

/** The first and the last core that this process may use. */
function findCores(): { server: string; load: string } {
  requireProgram('taskset', 'util-linux');
  const allowed = /Cpus_allowed_list:\s*(.*)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1];
  const cores = allowed?.match(/\d+/g) ?? [];
  const [server, load] = [cores[0], cores.at(-1)];
  if (!server || !load || server === load)
    throw new SetupError('This needs two cores: one for the server, one for the load.');
  moveTo(load);
  return { server, load };
}

let cores: ReturnType<typeof findCores> | undefined;

/** Lets this process use both cores again, for a measure that runs many programs. */
export function unpin(): void {
  if (!cores) return;
  moveTo(`${cores.server},${cores.load}`);
  cores = undefined;
}

export interface Launched {
  readonly baseUrl: string;
  probe(): Promise<Probe>;
  /** The CPU time that its threads have had so far. */
  cpuMs(): number;
  stop(): Promise<unknown>;
}

function cpuMsOf(pid: number | undefined): number {
  const tasks = `/proc/${pid}/task`;
  const nanoseconds = readdirSync(tasks).map((task) =>
    Number.parseInt(readFileSync(join(tasks, task, 'schedstat'), 'utf8'), 10),
  );
  return nanoseconds.reduce((sum, each) => sum + each, 0) / 1e6;
}

const NODE = [process.execPath, '--expose-gc', ...WITH_TSX];

export const launch = (script: string, ...args: string[]): Promise<Launched> =>
  launchOn(NODE, script, ...args);

/** Starts a server on a core of its own, and moves this process, with the load that it starts, to another. */
export async function launchOn(runtime: string[], script: string, ...args: string[]): Promise<Launched> {
  cores ??= findCores();
  const command = [...runtime, join(ROOT, 'bench', script), ...args];
  const env = { ...process.env, NODE_ENV: 'production' };
  const server = await start('taskset', ['--cpu-list', cores.server, ...command], /http:\S+(?=\n)/, { env });
  return {
    baseUrl: server.match,
    probe: async () => (await (await fetch(`${server.match}/probe`)).json()) as Probe,
    cpuMs: () => cpuMsOf(server.child.pid),
    stop: () => server.stop(),
  };
}
