import { createClient } from '@farcall/client';
import { implement } from '@farcall/server';
import { defineApi, mutation, query } from '@farcall/shared';
import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { failure } from '../support/serve.js';
import { TRANSPORTS } from '../support/transports.js';

const api = defineApi('Files', {
  list: mutation({
    args: [z.date(), z.object({ files: z.array(z.file()), byKey: z.map(z.bigint(), z.file()) })],
    returns: z.tuple([z.date(), z.array(z.string())]),
  }),
  image: mutation({ args: [z.file().max(10).mime('image/png')] }),
  echo: query({ args: [z.file()], returns: z.file() }),
});

const service = implement(api).handlers({
  list: async (date, { files, byKey }) => [
    date,
    await Promise.all(
      [...files, byKey.get(1n)].map(async (file) => `${file.name} ${file.type} ${await file.text()}`),
    ),
  ],
  image() {},
  echo: (file) => file,
});

const file = (name, content = 'x', type = 'text/plain') => new File([content], name, { type });

describe.each(TRANSPORTS)('over $name', ({ open, noFiles }) => {
  let client: unknown;
  beforeAll(async () => {
    client = createClient(api, { transport: await open({ services: [service], limits: { files: 3 } }) });
  });

  if (noFiles) {
    test('a file is refused with a clear error', async () => {
      expect(await failure(client.image(file('a')))).toMatchObject({
        code: 'InvalidArguments',
        message: expect.stringContaining('File cannot travel'),
      });
    });
  }

  describe('files', () => {
    beforeEach(({ skip }) => skip(Boolean(noFiles), noFiles));

    test('travel anywhere in the arguments, beside rich values', async () => {
      const answer = await client.list(new Date(5), {
        files: [file('a', '1'), file('a', '')],
        byKey: new Map([[1n, file('c', '3')]]),
      });
      expect(answer).toEqual([new Date(5), ['a text/plain 1', 'a text/plain ', 'c text/plain 3']]);
    });

    test('obey their schema and the limit on their number', async () => {
      expect((await failure(client.image(file('a', 'x'.repeat(11), 'image/png')))).code).toBe(
        'InvalidArguments',
      );
      expect((await failure(client.image(file('a')))).code).toBe('InvalidArguments');
      const many = { files: [file('a'), file('b'), file('c')], byKey: new Map([[1n, file('d')]]) };
      expect((await failure(client.list(new Date(), many))).code).toBe('PayloadTooLarge');
    });

    test.each(['plain.txt', 'naïve "quoted"; 100%.txt', '報告書 😀.pdf', "it's a+b.txt"])(
      'come back whole as %s',
      async (name) => {
        const content = Uint8Array.from({ length: 1_500_000 }, (_, index) => index % 251);
        const back = await client.echo(file(name, content, 'application/pdf'));
        expect([back.name, back.type]).toEqual([name, 'application/pdf']);
        expect(Buffer.from(await back.arrayBuffer()).equals(content)).toBe(true);
      },
    );
  });
});
