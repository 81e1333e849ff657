import { combine, createLive, implement } from '@farcall/server';
import { fetchHandler } from '@farcall/server/fetch';
import { defineApi, invalidations, mutation, query } from '@farcall/shared';
import { expect, onTestFinished, test, vi } from 'vitest';

const changing = mutation({ invalidates: ['list'] });
const api = defineApi('Cards', { list: query(), add: changing, purge: changing, changes: invalidations() });
const live = createLive({ scope: () => 'everyone' });
const open = implement(api);
const member = open.use((_call, next) => next());
const announcing = member.use(live.middleware);
const nothing = () => {};

function warningsWith(forAdd, forPurge) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(nothing);
  onTestFinished(() => warn.mockRestore());
  const main = forAdd.part({ list: nothing, add: nothing, changes: live.subscribe });
  const services = [combine([main, forPurge.part({ purge: nothing })])];
  for (const prefix of ['/one', '/other']) fetchHandler({ services, prefix });
  return warn.mock.calls.flat();
}

test('a part that lacks live.middleware is named once at start-up', () => {
  expect(warningsWith(announcing, member)).toEqual([expect.stringContaining('not announce Cards.purge.')]);
});

test('so are all mutations, where no part has it', () => {
  expect(warningsWith(member, member)).toEqual([expect.stringContaining('Cards.add, Cards.purge.')]);
});

test.each([
  ['every part has it', announcing, announcing],
  ['the part is public, and so has no scope', announcing, open],
])('there is no warning where %s', (_what, forAdd, forPurge) => {
  expect(warningsWith(forAdd, forPurge)).toEqual([]);
});
