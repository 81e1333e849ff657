import { implement, withEventId } from '@farcall/server';
import { fetchHandler } from '@farcall/server/fetch';
import { limits, valuesService } from '../support/value-table.js';
import { api } from './contract.js';

let total = 0;
const service = implement(api).handlers({
  globals: () => [typeof process, typeof Buffer],
  echo: (text) => text,
  refuse: (call) => Promise.reject(call.error('Closed', new Date(1))),
  crash: () => Promise.reject(new Error('A secret')),
  count: () => ++total,
  async *days(last) {
    for (let day = 1; day <= last; day++) yield withEventId(day, new Date(day));
  },
  rename: (file, name) => new File([file], name, { type: file.type }),
  size: (file) => file.size,
});

const logger = { info() {}, error() {} };
export default {
  fetch: fetchHandler({ services: [service, valuesService], batch: true, docs: true, limits, logger }),
};
