import { implement } from '@farcall/server';
import { servePort } from '@farcall/server/port';
import { pageApi } from './contract.js';

const service = implement(pageApi).handlers({
  echo: (value) => value,
  size: (file) => file.size,
  total: () => 0,
  add() {},
  async *tokens() {},
  async *count(prefix) {
    yield* [`${prefix}1`, `${prefix}2`];
  },
});
servePort(self, { services: [service] });
