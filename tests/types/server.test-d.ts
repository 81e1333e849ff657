import { createTopic, type Handlers, implement, type Middleware, withEventId } from '@farcall/server';
import { farcall } from '@farcall/server/fastify';
import { localTransport } from '@farcall/server/local';
import { defineApi, err, ok, stream } from '@farcall/shared';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';
import { api } from './contract.js';

const handlers: Handlers<typeof api> = {
  list(filter) {
    // A default is filled in by the time the handler sees it.
    expectTypeOf(filter).toEqualTypeOf<{ limit: number; after?: string | undefined }>();
    return [];
  },
  find(id, call) {
    // @ts-expect-error: an undeclared code
    call.error('Missing');
    // @ts-expect-error: the data is missing
    call.error('Gone');
    // @ts-expect-error: the sender gives the schema's input
    call.error('Gone', { at: '' });
    // @ts-expect-error: this error has no data
    call.error('Locked', { id });
    throw id ? call.error('Gone', { at: new Date() }) : call.error('Locked');
  },
  async stamp(length, force) {
    expectTypeOf([length, force] as const).toEqualTypeOf<readonly [number, boolean]>();
    return new Date();
  },
  clear(call) {
    // @ts-expect-error: an error of another function
    call.error('Locked');
  },
  remove: (id) => void expectTypeOf(id).toEqualTypeOf<string>(),
  fetchPage: (link) => (link.hostname ? ok(new Uint8Array()) : err('Offline')),
  async *watch(length) {
    expectTypeOf(length).toEqualTypeOf<number>();
    yield new Date();
    yield withEventId(1, new Date());
  },
};

const { clear: _, ...withoutClear } = handlers;
// @ts-expect-error: a missing handler
implement(api).handlers(withoutClear);
// @ts-expect-error: a missing handler
implement(api).handlersFrom(() => withoutClear);

// Each error is reported on its own handler's line.
implement(api).handlers({
  ...handlers,
  // @ts-expect-error: a wrong argument
  remove: (_id: number) => {},
  // @ts-expect-error: a wrong result
  list: () => [{ id: 1, at: new Date() }],
  // @ts-expect-error: the result's output, where its input is due
  stamp: () => '',
  // @ts-expect-error: a wrong value of a stream
  async *watch() {
    yield 1;
  },
});

const signedIn: Middleware<{ token?: string }, { user: { name: string } }> = async (call, next) =>
  next({ user: { name: `${call.context.token}` } });

const guarded = implement(api)
  .context<{ token?: string; ip: string }>()
  .use(signedIn)
  .use(async (call, next) => next({ ip: call.context.ip.length }))
  .handlers({
    ...handlers,
    clear({ context }) {
      expectTypeOf(context.user).toEqualTypeOf<{ name: string }>();
      expectTypeOf(context.ip).toEqualTypeOf<number>();
    },
  });

implement(api)
  .context<{ ip: string }>()
  // @ts-expect-error: middleware that needs what nothing has supplied
  .use(async (call, next) => next({ name: call.context.user }));
// @ts-expect-error: middleware must return what `next` gives
implement(api).use(async () => {});

const open = implement(api).handlers(handlers);
farcall({ services: [open] });
farcall({ services: [open, guarded], context: (request) => ({ ip: request.ip }) });
// @ts-expect-error: a service needs context
farcall({ services: [open, guarded] });
// @ts-expect-error: context of the wrong type
farcall({ services: [guarded], context: () => ({ ip: 1 }) });
// @ts-expect-error: on every adapter
localTransport({ services: [guarded] });

// A stream may yield more than its topic carries.
const dates = createTopic('dates', z.date());
const yields = z.union([z.date(), z.object({ type: z.literal('missed') }), z.array(z.date())]);
implement(defineApi('Live', { wide: stream({ yields }), narrow: stream({ yields: z.date() }) })).handlers({
  wide: (call) =>
    dates.subscribe(call, { onStart: async () => [new Date()], onMissed: () => ({ type: 'missed' }) }),
  // @ts-expect-error: but only what its own schema allows
  narrow: (call) => dates.subscribe(call, { onMissed: () => 'missed' }),
});
