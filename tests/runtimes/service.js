import { implement, withEventId } from '@farcall/server';
import { api } from './contract.js';

let total = 0;
const states = new Map();

/** Waits until the time has passed or the caller has left, and notes how far it has come under `name`. */
function wait(name, ms, { signal }) {
  states.set(name, 'waiting');
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    signal.addEventListener('abort', () => {
      states.set(name, 'aborted');
      resolve(clearTimeout(timer));
    });
  });
}

const service = implement(api).handlers({
  globals: () => [typeof process, typeof Buffer],
  echo: (text) => text,
  rich: (value) => value,
  refuse: (call) => Promise.reject(call.error('Closed', new Date(1))),
  crash: () => Promise.reject(new Error('A secret')),
  count: () => ++total,
  hang: (name, call) => wait(name, 60_000, call),
  stateOf: (name) => states.get(name),
  async *days(last) {
    for (let day = 1; day <= last; day++) yield withEventId(day, new Date(day));
  },
  async *quiet(name, ms, call) {
    yield 'before';
    await wait(name, ms, call);
    yield 'after';
  },
  rename: (file, name) => new File([file], name, { type: file.type }),
  size: (file) => file.size,
});

export const options = { services: [service], batch: true, docs: true, logger: { info() {}, error() {} } };
