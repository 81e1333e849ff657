import * as api from './client/index.js';

// orval's URLs are relative, as in a page.
const { fetch } = globalThis;
globalThis.fetch = (url, init) => fetch(`${process.argv[2]}${url}`, init);

async function dataOf<Answer extends { status: number; data: unknown }>(answer: Answer | Promise<Answer>) {
  return (await answer).data as Extract<Answer, { status: 200 | 201 }>['data'];
}

// Where a body may have two content types, orval sends neither.
const asJson = { headers: { 'Content-Type': 'application/json' } };
const charge = await api.paymentsCreateCharge(
  { amount: 500, lines: [{ price: 'tea', quantity: 2 }] },
  asJson,
);
const { id, lines } = await dataOf(charge);
const countFrom = async (gte: number) =>
  (await dataOf(api.paymentsListCharges({ amount: { gte } }))).data.length;

const path = 'src/a b.ts';
const first = await api.codePutFile('shop', path, { text: 'One' });
const headers = { 'If-Match': first.headers.get('etag') ?? '' };
const second = await api.codePutFile('shop', path, { text: 'Two' }, {}, { headers });
const stale = await api.codePutFile('shop', path, { text: 'Three' }, {}, { headers });
const signed = { headers: { 'Bank-Signature': process.argv[3] } };
const invalid = await api.codeDeleteFile('shop', path, { message: '' });

const answers = {
  created: [charge.headers.get('location'), lines[0]?.quantity],
  listed: [await countFrom(500), await countFrom(501)],
  captured: (await dataOf(api.paymentsCapture(id))).captured,
  receipt: (await api.paymentsReceipt(id, { redirect: 'manual' })).status,
  csv: await dataOf(api.paymentsExportCharges()),
  received: (await dataOf(api.paymentsBankEvent(new Blob(['{ }']), signed))).received,
  put: [first, second, stale].map(({ status }) => status),
  raw: await (await dataOf(api.codeRawFile('shop', path))).text(),
  files: (await dataOf(api.codeListFiles('shop'))).map((entry) => entry.path),
  topics: (await dataOf(api.codeSetTopics('shop', ['rpc']))).topics,
  size: (await dataOf(api.codeAttach('shop', { label: 'a', asset: new File(['abc'], 'a') }))).size,
  invalid: invalid.status === 422 && invalid.data.fields,
  commit: (await dataOf(api.codeDeleteFile('shop', path, { message: 'Tidy' }))).commit,
};
console.log(JSON.stringify(answers));
