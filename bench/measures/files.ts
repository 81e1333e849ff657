import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Client } from '@farcall/client';
import { mebibytes, number, type Report, table } from '../harness/report.ts';
import { interleaved, median, timeMs } from '../harness/rounds.ts';
import type { labApi } from '../lab/contract.ts';
import { withLab } from '../lab/with-lab.ts';

const SIZE = 200 * 2 ** 20;

export async function measure(): Promise<Report> {
  const folder = mkdtempSync(join(tmpdir(), 'farcall-files-'));
  const file = join(folder, 'large.bin');
  const transfers: Record<string, (lab: Client<typeof labApi>) => Promise<number>> = {
    upload: async (lab) => lab.upload(new File([await openAsBlob(file)], 'large.bin')),
    download: async (lab) => (await lab.download()).size,
  };
  try {
    writeFileSync(file, randomBytes(SIZE));
    const found = await interleaved(Object.values(transfers), (transfer) =>
      withLab({ file }, async (lab, server) => {
        const before = await server.probe();
        const ms = await timeMs(async () => assert.equal(await transfer(lab), SIZE));
        return { ms, rise: (await server.probe()).peakRss - before.rss };
      }),
    );
    const rows = Object.keys(transfers).map((name, index) => {
      const rounds = found[index] ?? [];
      const highest = Math.max(...rounds.map(({ rise }) => rise));
      return [name, number(median(rounds.map(({ ms }) => ms))), mebibytes(highest)];
    });
    return { markdown: table(['200 MiB file', 'ms', "Highest rise of the server's peak memory"], rows) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
