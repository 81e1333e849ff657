import { attempt, createClient } from '@farcall/client';
import type { Result } from '@farcall/shared';
import { expectTypeOf } from 'vitest';
import { api } from './contract.js';

const notes = createClient(api);

// What has a default is optional for the caller.
await notes.list();
await notes.list({});
expectTypeOf(await notes.list({ limit: 1 })).toEqualTypeOf<{ id: string; at: Date }[]>();
expectTypeOf(await notes.stamp('abc')).toEqualTypeOf<string>();
expectTypeOf(await notes.clear()).toBeVoid();
expectTypeOf(await notes.fetchPage(new URL('http://localhost'))).toEqualTypeOf<
  Result<Uint8Array, 'Offline'>
>();
expectTypeOf((await notes.find.with({ timeoutMs: 1 }).detailed('')).value).toEqualTypeOf<
  string | undefined
>();
for await (const stamp of notes.watch.with({ lastEventId: '1' })('abc'))
  expectTypeOf(stamp).toEqualTypeOf<string>();

// @ts-expect-error: the argument's output, where its input is due
notes.stamp(3);
// @ts-expect-error: a missing argument
notes.find();
// @ts-expect-error: one argument too many
notes.clear(1);
// @ts-expect-error: no such function
notes.rename;
// @ts-expect-error: an option of streams alone
notes.find.with({ lastEventId: '1' });

const found = await attempt(notes.find('1'));
if (found.ok) expectTypeOf(found.value).toEqualTypeOf<string | undefined>();
else if (found.error.code === 'Gone') expectTypeOf(found.error.data).toEqualTypeOf<{ at: string }>();
else if (found.error.code === 'Network') expectTypeOf(found.error.data).toBeUndefined();

const cleared = await attempt(notes.clear());
// @ts-expect-error: an error of another function
if (!cleared.ok && cleared.error.code === 'Gone') throw cleared.error;
