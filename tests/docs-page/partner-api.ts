// An API with every kind of REST binding, for the docs page.
import { implement } from '@farcall/server';
import { bytes, defineApi, mutation, query } from '@farcall/shared';
import * as z from 'zod';

const Row = z.object({ id: z.int(), text: z.string().min(1) }).meta({ id: 'Row' });
const Audit = z.object({ by: z.string() }).meta({ id: 'Audit' });
const Failure = z
  .object({ errors: z.array(z.object({ field: z.string().optional(), message: z.string() })) })
  .meta({ id: 'Failure' });

const functions = {
  putSheet: mutation({
    summary: 'Makes or replaces a sheet.',
    args: [
      z.object({
        id: z.int(),
        version: z.string().optional(),
        labels: z.array(z.string()).optional(),
        dryRun: z.boolean().default(false),
        rows: z.array(Row),
      }),
    ],
    returns: z.object({
      status: z.literal([200, 201]),
      version: z.string(),
      rows: z.array(Row),
      audit: Audit,
    }),
    rest: {
      method: 'PUT',
      path: '/v1/sheets/:id',
      query: ['dryRun'],
      headers: { 'If-Match': 'version', 'X-Labels': 'labels' },
      body: 'rows',
      response: { status: 'status', headers: { ETag: 'version' }, body: 'rows' },
    },
    examples: [
      {
        args: [
          { id: 7, version: '"it\'s"', labels: ['a', 'b'], dryRun: true, rows: [{ id: 1, text: '$(id)' }] },
        ],
      },
    ],
  }),
  report: query({
    args: [z.object({ created: z.object({ gte: z.date() }), rows: z.array(Row), tag: z.array(z.string()) })],
    returns: z.string(),
    rest: { method: 'GET', path: '/v1/report', response: { type: 'text/csv' } },
    examples: [
      { args: [{ created: { gte: new Date(0) }, rows: [{ id: 1, text: 'a&b' }], tag: ['x,y', 'z'] }] },
    ],
  }),
  blob: query({
    args: [z.object({ path: z.string() })],
    returns: bytes(),
    rest: { method: 'GET', path: '/v1/blobs/*path', response: { type: 'image/png' } },
    examples: [{ args: [{ path: 'a b/c?#/日本.png' }] }],
  }),
  hook: mutation({
    args: [z.object({ signature: z.string(), payload: bytes() })],
    rest: { method: 'POST', path: '/v1/hook', headers: { 'X-Signature': 'signature' }, body: 'payload' },
    examples: [{ args: [{ signature: '', payload: Uint8Array.of(0, 255, 13, 10, 64) }] }],
  }),
  putFile: mutation({
    args: [z.object({ file: z.file() })],
    rest: { method: 'PUT', path: '/v1/file', body: 'file' },
    examples: [{ args: [{ file: new File(['@one\ntwo\n'], 'a.txt', { type: 'text/plain' }) }] }],
  }),
  attach: mutation({
    args: [z.object({ note: z.string(), rows: z.array(Row), file: z.file() })],
    rest: { method: 'POST', path: '/v1/attachments' },
    examples: [
      {
        args: [
          {
            note: '@one\ntwo',
            rows: [{ id: 1, text: 'a' }],
            file: new File(['abc'], 'a.txt', { type: 'text/plain' }),
          },
        ],
      },
    ],
  }),
  charge: mutation({
    args: [z.object({ amount: z.int(), items: z.array(Row) })],
    returns: z.object({ id: z.string().describe('Starts with ch_') }),
    rest: { method: 'POST', path: '/v1/charges', form: true },
    examples: [{ args: [{ amount: 5, items: [{ id: 1, text: 'a + b' }] }] }],
  }),
  star: mutation({
    args: [z.object({ id: z.int() })],
    rest: { method: 'POST', path: '/v1/sheets/:id/star' },
    examples: [{ args: [{ id: 7 }] }],
  }),
  dropRows: mutation({
    args: [z.object({ ids: z.array(z.int()), why: z.string() })],
    rest: { method: 'DELETE', path: '/v1/rows', body: ['ids'] },
    examples: [{ args: [{ ids: [1, 2], why: 'old' }] }],
  }),
  archive: query({
    returns: z.object({ url: z.string() }),
    rest: { method: 'GET', path: '/v1/archive', status: 302, response: { headers: { Location: 'url' } } },
  }),
  audit: query({ returns: Audit }),
};

export const partnerApi = defineApi('Partner', functions, {
  rest: {
    errors: {
      schema: Failure,
      write: ({ issues, title }) => ({
        errors: issues?.map(({ field, message }) => ({ field, message })) ?? [{ message: title }],
      }),
      invalidStatus: 422,
    },
  },
});

/** A file as what every kind of upload keeps of it. */
export async function comparable(input = {}) {
  const { file, payload } = input;
  return { ...input, payload: payload && [...payload], file: file && [file.type, await file.text()] };
}

/** `calls` gets the input of each call. A redirect leads to `elsewhere`. */
export function partner(elsewhere = '/') {
  const calls = [];
  const recording = (result) => async (input) => {
    calls.push(await comparable(input));
    return result;
  };
  const service = implement(partnerApi).handlers({
    putSheet: recording({ status: 201, version: '"v2"', rows: [], audit: { by: 'staff' } }),
    report: recording('id,text\n1,<b>a</b>\n'),
    blob: recording(Uint8Array.of(0, 255, 1)),
    hook: recording(),
    putFile: recording(),
    attach: recording(),
    charge: recording({ id: 'ch_1' }),
    star: recording(),
    dropRows: recording(),
    archive: () => ({ url: elsewhere }),
    audit: () => ({ by: 'staff' }),
  });
  return { calls, services: [service] };
}
