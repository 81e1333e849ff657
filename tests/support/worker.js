import { parentPort, threadId } from 'node:worker_threads';
import { implement } from '@farcall/server';
import { servePort } from '@farcall/server/port';
import { defineApi, query } from '@farcall/shared';
import * as z from 'zod';

export const threadApi = defineApi('Thread', {
  where: query({ args: [z.date()], returns: z.map(z.date(), z.int()) }),
  hang: query(),
});

const threadService = implement(threadApi).handlers({
  where: (date) => new Map([[date, threadId]]),
  hang: () => new Promise(() => {}),
});

if (parentPort) servePort(parentPort, { services: [threadService] });
