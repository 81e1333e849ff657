import * as api from './client/index.js';

const charge = await api.paymentsCreateCharge({
  body: { amount: 500, lines: [{ price: 'tea', quantity: 2 }] },
});
const id = { id: charge.data?.id ?? '' };
const countFrom = async (gte: number) =>
  (await api.paymentsListCharges({ query: { amount: { gte } } })).data?.data.length;

const repo = { repo: 'shop' };
const path = { ...repo, path: 'src/a b.ts' };
const first = await api.codePutFile({ path, body: { text: 'One' } });
const headers = { 'If-Match': first.response?.headers.get('etag') ?? '' };
const second = await api.codePutFile({ path, headers, body: { text: 'Two' } });
const stale = await api.codePutFile({ path, headers, body: { text: 'Three' } });
const event = { headers: { 'Bank-Signature': process.argv[3] }, body: new Blob(['{ }']) };

const answers = {
  created: [charge.response?.headers.get('location'), charge.data?.lines[0]?.quantity],
  listed: [await countFrom(500), await countFrom(501)],
  captured: (await api.paymentsCapture({ path: id })).data?.captured,
  receipt: (await api.paymentsReceipt({ path: id, redirect: 'manual' })).response?.status,
  csv: (await api.paymentsExportCharges()).data,
  received: (await api.paymentsBankEvent(event)).data?.received,
  put: [first, second, stale].map(({ response }) => response?.status),
  raw: await (await api.codeRawFile({ path })).data?.text(),
  files: (await api.codeListFiles({ path: repo })).data?.map((entry) => entry.path),
  topics: ((await api.codeSetTopics({ path: repo, body: ['rpc'] })).data || undefined)?.topics,
  size: (await api.codeAttach({ path: repo, body: { label: 'a', asset: new Blob(['abc']) } })).data?.size,
  invalid: (await api.codeDeleteFile({ path, body: { message: '' } })).error?.fields,
  commit: (await api.codeDeleteFile({ path, body: { message: 'Tidy' } })).data?.commit,
};
console.log(JSON.stringify(answers));
