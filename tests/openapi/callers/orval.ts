import * as api from './client/index.js';

// orval's URLs are relative, as in a page.
const { fetch } = globalThis;
globalThis.fetch = (url, init) => fetch(`${process.argv[2]}${url}`, init);

const id = 7;
const draft = { name: 'New', due: new Date(0).toISOString(), budget: '7' };
const query = { limit: 5, tag: ['a', 'b c'], open: true };
const upload = { file: new File(['abc'], 'a'), about: { note: 'note' } };
const headers = { 'Farcall-Upload': '1' };
const circle = { kind: 'circle', radius: 2 } as const;

async function dataOf<Answer extends { status: number; data: unknown }>(answer: Promise<Answer>) {
  return (await answer).data as Extract<Answer, { status: 200 | 201 }>['data'];
}
const codeOf = (answer: api.projectsGetResponse) => answer.status === 404 && answer.data.code;
const radiusOf = (shape: api.Shape) => shape.kind === 'circle' && shape.radius;

await api.projectsRemove({ id });
await api.projectsRemoveRest(id, { force: true });
await api.projectsArchive({ id });
await api.projectsArchiveRest(id);
await api.projectsWatchGet({ id });
await api.projectsWatchRest(id);

const ordinary = {
  get: (await dataOf(api.projectsGet({ id }))).name,
  missing: codeOf(await api.projectsGet({ id: 0 })),
  search: await dataOf(api.projectsSearchGet(query)),
  count: await dataOf(api.projectsCount({})),
  create: (await dataOf(api.projectsCreate(draft))).budget,
  edit: (await dataOf(api.projectsEdit({ id, changes: { name: 'Two' } }))).name,
  move: await dataOf(api.projectsMove({ id, to: 'top' })),
  attach: await dataOf(api.projectsAttach({ id, ...upload }, { headers })),
  download: await (await dataOf(api.projectsDownload({ id }))).text(),
  draw: radiusOf(await dataOf(api.projectsDraw(circle))),
};
const rest = {
  get: (await dataOf(api.projectsGetRest(id))).name,
  missing: codeOf(await api.projectsGetRest(0)),
  search: await dataOf(api.projectsSearchRest(query)),
  count: await dataOf(api.projectsCountRest()),
  create: (await dataOf(api.projectsCreateRest(draft))).budget,
  edit: (await dataOf(api.projectsEditRest(id, { name: 'Two' }))).name,
  move: await dataOf(api.projectsMoveRest(id, { to: 'top' })),
  attach: await dataOf(api.projectsAttachRest(id, upload)),
  download: await (await dataOf(api.projectsDownloadRest(id))).text(),
  draw: radiusOf(await dataOf(api.projectsDrawRest(circle))),
};
console.log(JSON.stringify({ ordinary, rest }));
