// A contract with something to read in every kind of place.
import { bytes, defineApi, mutation, query, stream } from '@farcall/shared';
import * as z from 'zod';

export const MARKUP = '<img src=x onerror=alert(1)>';

const said = (text) => z.string().max(7).describe(text);

const Shelf = z.record(z.string(), z.object({ label: said('Printed on the shelf.') })).meta({ id: 'Shelf' });

export const libraryApi = defineApi('Library', {
  deleteBook: mutation({
    description: `Takes a book off the shelf, until \`undoDelete\`. It fails:
      - if the book is lent,
        or reserved
        - by ${MARKUP}
      - if it is the \`last\` copy

      The rule is from
      2019. To be safe:
      1. Ask
      2. Delete`,
    args: [z.string().describe('One of:\n- an ISBN\n- a title').meta({ title: 'book' })],
    errors: {
      Lent: { status: 409, description: 'Someone has it.', data: z.object({ to: said('The borrower.') }) },
    },
  }),
  undoDeleteAll: mutation(),
  undoDelete: mutation(),
  remind: mutation({
    args: [
      z
        .union([
          z.object({ everyMinutes: z.int().min(5).describe('The interval.') }).describe('Again and again.'),
          z.object({ at: z.date() }),
        ])
        .meta({ title: 'when' }),
    ],
  }),
  stock: query({
    args: [
      z
        .object({
          sort: z.union([z.literal('new').describe('Youngest first.'), z.literal('old')]).optional(),
          tags: z.record(said('A language.'), said('A translation.')),
          span: z.tuple([said('The first letter.'), z.string()], said('A further letter.')),
          prices: z.map(said('A currency.'), z.set(said('An amount.'))),
          grid: z.array(z.array(said('A cell.'))),
          owner: z
            .object({ name: said('A surname.') })
            .describe('A person.')
            .nullable()
            .describe('Unknown if null.'),
          mail: z.string().pipe(z.string().max(7)),
        })
        .catchall(said('Anything else.'))
        .meta({ title: 'filter' }),
    ],
    returns: z.array(z.object({ title: said('On the spine.') })).nullable(),
  }),
  shelf: query({ returns: Shelf }),
  watch: stream({ yields: z.array(said('A book that came back.')) }),
  loan: query({
    args: [z.object({ since: z.date() })],
    returns: z.object({
      due: z.date(),
      fee: z.bigint(),
      cover: bytes(),
      tags: z.set(z.string()),
      counts: z.map(z.string(), z.date()),
      renewal: z.object({ until: z.date() }).meta({ id: 'Renewal' }),
    }),
    errors: { Closed: { status: 409, data: z.date() } },
    rest: { method: 'GET', path: '/v1/loan' },
  }),
});

export const branchApis = Array.from({ length: 20 }, (_, index) =>
  defineApi(`Branch${index}`, { open: query(), close: mutation(), [`undoDelete${index}`]: mutation() }),
);
