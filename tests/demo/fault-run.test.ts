import { expect, test } from 'vitest';
import { faultRun } from '../../bench/faults/fault-run.js';
import { postgresProgram, redisProgram } from '../support/databases.js';
import { nginxProgram } from '../support/nginx.js';

test.for([
  ['PostgreSQL', postgresProgram && redisProgram && nginxProgram],
  ['SQLite', true],
])(
  'on %s, through ten kills and a restart, every call is acknowledged and stored once',
  { timeout: 180_000 },
  async ([database, isInstalled], { skip }) => {
    skip(!isInstalled, 'PostgreSQL, Redis or nginx is not installed');
    const counts = await faultRun(database, 30);
    expect(counts).toMatchObject({
      serverKills: 10,
      databaseRestarts: database === 'PostgreSQL' ? 2 : 0,
      acknowledged: counts.calls,
      stored: counts.calls,
      unknown: 0,
      otherFailures: [],
      acknowledgedButLost: 0,
      storedTwice: 0,
      subscriberIsRight: true,
    });
    // The faults were really met.
    expect(counts.repeatedAttempts).toBeGreaterThan(10);
    expect(counts.reconnects).toBeGreaterThan(0);
  },
);
