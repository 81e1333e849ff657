// The temporary folders of uploads. Each is named after its process, so that what a killed one leaves can be swept.
import { createHash } from 'node:crypto';
import { lstat, mkdtemp, readdir, readlink, rm } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';

const PREFIX = 'farcall-upload-';

/** The age at which a folder is swept although we cannot tell whether its process lives. */
const ABANDONED_MS = 24 * 60 * 60 * 1000;

/** Names the space in which process ids mean something. Containers and hosts may share a temporary folder. */
async function processSpace(): Promise<string> {
  const namespace = await readlink('/proc/self/ns/pid').catch(() => '');
  return createHash('sha1').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 12);
}

/** The path owes nothing to the client, and `mkdtemp` closes the folder to other users. */
export const makeUploadFolder = async (): Promise<string> =>
  mkdtemp(join(tmpdir(), `${PREFIX}${await processSpace()}-${process.pid}-`));

function hasEnded(pid: number, changedAt: number): boolean {
  // In a container, a restart often gets the id of the process before it.
  if (pid === process.pid) return changedAt < Date.now() - process.uptime() * 1000;
  try {
    process.kill(pid, 0);
    return false;
  } catch (error) {
    return (error as { code?: string }).code === 'ESRCH';
  }
}

/** Removes the folders of processes that have ended. Another user's cannot be removed, and are passed over. */
export async function sweepUploadFolders(): Promise<void> {
  const space = await processSpace();
  const names = await readdir(tmpdir()).catch(() => []);
  for (const name of names.filter((each) => each.startsWith(PREFIX))) {
    const path = join(tmpdir(), name);
    const [itsSpace, pid] = name.slice(PREFIX.length).split('-');
    const changedAt = (await lstat(path).catch(() => undefined))?.mtimeMs ?? Date.now();
    const isLeft =
      itsSpace === space ? hasEnded(Number(pid), changedAt) : Date.now() - changedAt > ABANDONED_MS;
    if (isLeft) await rm(path, { recursive: true, force: true }).catch(() => {});
  }
}
