const { createClient } = require('@farcall/client');
const { implement } = require('@farcall/server');
const { localTransport } = require('@farcall/server/local');
const { defineApi, query } = require('@farcall/shared');
const z = require('zod');

const api = defineApi('Days', { first: query({ args: [z.set(z.date())], returns: z.date() }) });
const service = implement(api).handlers({ first: (days) => new Date(Math.min(...days)) });
const days = createClient(api, { transport: localTransport({ services: [service] }) });

test('the first day is found', async () => {
  expect(await days.first(new Set([new Date(2), new Date(1)]))).toEqual(new Date(1));
  await expect(days.first([''])).rejects.toMatchObject({ code: 'InvalidArguments' });
});
