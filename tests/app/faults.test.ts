import { expect, test } from 'vitest';
import { faultRun } from '../../bench/faults/fault-run.js';
import { postgresProgram, redisProgram } from '../support/databases.js';
import { nginxProgram } from '../support/nginx.js';

test.skipIf(!postgresProgram || !redisProgram || !nginxProgram)(
  'through a kill, a rolling restart and a Redis restart, each acknowledged todo is stored once',
  async () => {
    const counts = await faultRun(400);
    expect(counts).toMatchObject({
      calls: 400,
      otherFailures: [],
      acknowledgedButLost: 0,
      storedTwice: 0,
      stored: counts.acknowledged + counts.unknownButStored,
      subscriberIsRight: true,
    });
    // The faults were really met.
    expect(counts.repeatedAttempts).toBeGreaterThan(0);
    expect(counts.reconnects).toBeGreaterThan(0);
    expect(counts.acknowledged).toBeGreaterThan(350);
  },
  120_000,
);
