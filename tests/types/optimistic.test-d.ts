import { type Client, type Clients, createClient, createClients } from '@farcall/client';
import { followLive } from '@farcall/client/query';
import { createQueries, useLive } from '@farcall/client/react-query';
import type { Api, ErrorOf, InputsOf, OutputsOf } from '@farcall/shared';
import { QueryClient, skipToken, useMutation } from '@tanstack/react-query';
import { expectTypeOf } from 'vitest';
import { api } from './contract.js';
import { issuesApi } from './issues.js';

type Issue = OutputsOf<typeof issuesApi>['get'];
type Edit = InputsOf<typeof issuesApi>['setStatus'];
type Failure = ErrorOf<typeof issuesApi.functions.setStatus>;

const client = createClient(issuesApi);
const queries = createQueries(client);
const notes = createQueries(createClient(api));
const queryClient = new QueryClient();

export function useEdit() {
  const edit = useMutation(
    queries.setStatus.mutationOptions({
      optimistic: ({ issueId, status }) => [
        queries.get.patch({ issueId }, (issue) => ({ ...issue, status })),
        queries.get.patch({ issueId }, (issue) => ({ ...issue, status: 'done' })),
        queries.list.patch({}, (rows, pageIndex) => (pageIndex ? rows : [{ issueId, status }, ...rows])),
        queries.byTitle.patch({ issueId }, (issue) => issue),
        status === 'done' && queries.count.patch({}, (count) => count - 1),
      ],
      onMutate: async (variables) => ({ before: variables.status }),
      onSuccess(data, variables, result) {
        expectTypeOf(data).toEqualTypeOf<Issue>();
        expectTypeOf(variables).toEqualTypeOf<Edit>();
        expectTypeOf(result).toEqualTypeOf<{ before: Issue['status'] }>();
      },
      onError(error, _variables, result, context) {
        expectTypeOf(error).toEqualTypeOf<Failure>();
        expectTypeOf(result?.before).toEqualTypeOf<Issue['status'] | undefined>();
        context.client.cancelQueries(queries.get.queryFilter({ issueId: 1 }));
      },
      retry: (count, error) => count < 3 && error.code !== 'Locked',
      scope: { id: 'issues' },
      onUploadProgress: (_progress, variables) => expectTypeOf(variables).toEqualTypeOf<Edit>(),
      waitForRefresh: true,
    }),
  );
  expectTypeOf(edit.data).toEqualTypeOf<Issue | undefined>();
  expectTypeOf(edit.variables).toEqualTypeOf<Edit | undefined>();
  expectTypeOf(edit.error).toEqualTypeOf<Failure | null>();
  expectTypeOf(edit.context).toEqualTypeOf<{ before: Issue['status'] } | undefined>();

  // With no `onMutate`, with callbacks added by a spread, and with no arguments or several.
  const spread = useMutation({
    ...queries.setStatus.mutationOptions({ optimistic: () => [] }),
    onMutate: () => 1,
    onError: (error, _variables, result) => {
      expectTypeOf(error).toEqualTypeOf<Failure>();
      expectTypeOf(result).toEqualTypeOf<number | undefined>();
    },
  });
  expectTypeOf(spread.data).toEqualTypeOf<Issue | undefined>();
  useMutation(notes.clear.mutationOptions({ optimistic: () => [notes.list.patch({}, () => [])] })).mutate();
  useMutation(
    notes.stamp.mutationOptions({ optimistic: ([text]) => [notes.find.patch({}, () => text)] }),
  ).mutate(['a']);
}

queries.list.patch({}, (rows, _pageIndex, args) => {
  expectTypeOf(args[0]).toEqualTypeOf<{ workspace: string; after?: number | undefined }>();
  // @ts-expect-error: it has one argument
  args[1];
  return rows;
});
notes.list.patch({}, (rows, _pageIndex, [filter]) => {
  // @ts-expect-error: it may have been left out
  filter.limit;
  return rows.slice(0, filter?.limit);
});
queries.count.patch({}, (count, _pageIndex, args) => {
  expectTypeOf(args).toEqualTypeOf<[]>();
  return count;
});

queryClient.invalidateQueries(queries.list.queryFilter());
queryClient.getQueriesData(notes.list.queryFilter({ limit: 1 }));
// @ts-expect-error: an optional argument has its inputs too
notes.list.queryFilter({ limt: 1 });
// @ts-expect-error: it has no inputs
queries.count.queryFilter({ issueId: 1 });
// @ts-expect-error: a misspelt option
queries.remove.mutationOptions({ waitForRefesh: true });
// @ts-expect-error: the function that sends it is ours
queries.remove.mutationOptions({ mutationFn: async () => {} });

export function useWorkspace(workspace: string, isSignedIn: boolean) {
  useLive(queries.changes, { args: [{ workspace }] });
  useLive(isSignedIn ? queries.changes : skipToken, { args: [{ workspace }] });
  followLive(queryClient, queries.changes, { args: [{ workspace }] });
}

// A test's stand-ins are bare functions.
const standingIn = createQueries({
  ...client,
  count: async () => 1,
  get: async ({ issueId }) => ({ issueId, status: 'open' }),
  list: () => [],
  async *changes() {},
});
expectTypeOf(standingIn).toEqualTypeOf<typeof queries>();
// @ts-expect-error: a stand-in must give the function's result
createQueries({ ...client, count: async () => 'one' });
const both = createClients({ issues: issuesApi, notes: api });
createQueries({ ...both, issues: { ...both.issues, count: async () => 1 } }).issues.count.queryOptions();
export const ofAny = <Contract extends Api<unknown>>(any: Client<Contract>) => createQueries(any);
export function withMany<Contracts extends Record<string, Api<unknown>>>(many: Clients<Contracts>): void {
  createQueries(many);
}
