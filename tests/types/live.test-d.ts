import { createClient } from '@farcall/client';
import { followLive } from '@farcall/client/query';
import { createQueries, useLive, useStream } from '@farcall/client/react-query';
import { createLive, implement, type Middleware } from '@farcall/server';
import { defineApi, invalidations, stream } from '@farcall/shared';
import { QueryClient, skipToken } from '@tanstack/react-query';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

const api = defineApi('Live', { changes: invalidations(), tokens: stream({ yields: z.string() }) });
const signedIn: Middleware<unknown, { teamId: string }> = (_call, next) => next({ teamId: '' });
const live = createLive<{ teamId: string }>({ scope: (call) => call.context.teamId });

implement(api).use(live.middleware).use(signedIn).part({ changes: live.subscribe });
// @ts-expect-error The scope needs a team.
implement(api).part({ changes: live.subscribe });
// @ts-expect-error A scope is required.
createLive({});
// @ts-expect-error A name has its API.
live.invalidate(['getTodos'], { scope: 1 });

const queries = createQueries(createClient(api));
followLive(new QueryClient(), queries.changes);
// @ts-expect-error It is another stream.
followLive(new QueryClient(), queries.tokens);

export function useBoth(isSignedIn: boolean) {
  useLive(isSignedIn ? queries.changes : skipToken);
  const { data } = useStream({
    ...queries.tokens.streamOptions(),
    initial: 0,
    reduce: (sum, token) => sum + token.length,
  });
  expectTypeOf(data).toEqualTypeOf<number>();
}
