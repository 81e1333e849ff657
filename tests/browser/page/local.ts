import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { localTransport } from '@farcall/server/local';
import { defineApi, stream } from '@farcall/shared';
import * as z from 'zod/mini';

const api = defineApi('Local', { waiting: stream({ yields: z.int() }), busy: stream({ yields: z.int() }) });
let isStopped = false;
const service = implement(api).handlers({
  async *waiting() {
    for (const number of [1, 2, 3]) {
      await new Promise((resolve) => AbortSignal.timeout(30).addEventListener('abort', resolve));
      yield number;
    }
  },
  async *busy() {
    AbortSignal.timeout(30).addEventListener('abort', () => {
      isStopped = true;
    });
    while (!isStopped) yield 0;
  },
});
globalThis.client = createClient(api, { transport: localTransport({ services: [service] }) });
