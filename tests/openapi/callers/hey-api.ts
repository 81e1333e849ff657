import * as api from './client/index.js';

const path = { id: 7 };
const draft = { name: 'New', due: new Date(0).toISOString(), budget: '7' };
const query = { limit: 5, tag: ['a', 'b c'], open: true };
const upload = { file: new Blob(['abc']), about: { note: 'note' } };
const headers = { 'Farcall-Upload': '1' } as const;
const circle = { kind: 'circle', radius: 2 } as const;
const radiusOf = (shape: api.Shape | undefined) => shape?.kind === 'circle' && shape.radius;

await api.projectsRemove({ body: path });
await api.projectsRemoveRest({ path, query: { force: true } });
await api.projectsArchive({ body: path });
await api.projectsArchiveRest({ path });
for (const { stream } of [await api.projectsWatchGet({ query: path }), await api.projectsWatchRest({ path })])
  await stream.next();

const ordinary = {
  get: (await api.projectsGet({ body: path })).data?.name,
  missing: (await api.projectsGet({ body: { id: 0 } })).error?.code,
  search: (await api.projectsSearchGet({ query })).data,
  count: (await api.projectsCount({ body: {} })).data,
  create: (await api.projectsCreate({ body: draft })).data?.budget,
  edit: (await api.projectsEdit({ body: { id: 7, changes: { name: 'Two' } } })).data?.name,
  move: (await api.projectsMove({ body: { id: 7, to: 'top' } })).data,
  attach: (await api.projectsAttach({ body: { id: 7, ...upload }, headers })).data,
  download: await (await api.projectsDownload({ body: path })).data?.text(),
  draw: radiusOf((await api.projectsDraw({ body: circle })).data),
};
const rest = {
  get: (await api.projectsGetRest({ path })).data?.name,
  missing: (await api.projectsGetRest({ path: { id: 0 } })).error?.code,
  search: (await api.projectsSearchRest({ query })).data,
  count: (await api.projectsCountRest()).data,
  create: (await api.projectsCreateRest({ body: draft })).data?.budget,
  edit: (await api.projectsEditRest({ path, body: { name: 'Two' } })).data?.name,
  move: (await api.projectsMoveRest({ path, body: { to: 'top' } })).data,
  attach: (await api.projectsAttachRest({ path, body: upload })).data,
  download: await (await api.projectsDownloadRest({ path })).data?.text(),
  draw: radiusOf((await api.projectsDrawRest({ body: circle })).data),
};
console.log(JSON.stringify({ ordinary, rest }));
