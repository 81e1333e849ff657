import { createClient } from '@farcall/client';
import { createQueries, useStream } from '@farcall/client/react-query';
import {
  QueryClient,
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQuery,
  useSuspenseQuery,
} from '@tanstack/react-query';
import { expectTypeOf } from 'vitest';
import { api } from './contract.js';

type Note = { id: string; at: Date };

const queries = createQueries(createClient(api));
const client = new QueryClient();

export function useEverything(id: string | undefined) {
  expectTypeOf(useSuspenseQuery(queries.list.queryOptions()).data).toEqualTypeOf<Note[]>();
  const counted = useQuery({ ...queries.list.queryOptions({ limit: 1 }), select: (notes) => notes.length });
  expectTypeOf(counted.data).toEqualTypeOf<number | undefined>();

  // `undefined` is delivered as `null`.
  const found = useQuery(queries.find.queryOptions(id ?? skipToken));
  if (found.isSuccess) expectTypeOf(found.data).toEqualTypeOf<string | null>();
  if (found.error?.code === 'Gone') expectTypeOf(found.error.data).toEqualTypeOf<{ at: string }>();
  // @ts-expect-error: Suspense cannot skip
  useSuspenseQuery(queries.find.queryOptions(skipToken));

  const pages = useInfiniteQuery(
    queries.list.infiniteQueryOptions({
      args: (after: string | undefined) => [{ after }],
      initialPageParam: undefined,
      getNextPageParam: (page) => page.at(-1)?.id,
    }),
  );
  expectTypeOf(pages.data?.pages).toEqualTypeOf<Note[][] | undefined>();

  useMutation(queries.clear.mutationOptions()).mutate();
  const stamp = useMutation({
    ...queries.stamp.mutationOptions(),
    onSuccess: (data) => void expectTypeOf(data).toEqualTypeOf<string>(),
  });
  stamp.mutate(['abc', true]);
  // @ts-expect-error: several arguments go in a list
  stamp.mutate('abc');
  const remove = useMutation(queries.remove.mutationOptions());
  remove.mutate('1');
  if (remove.error?.code === 'Locked') expectTypeOf(remove.error.data).toBeUndefined();
  // @ts-expect-error: an error of another function
  if (remove.error?.code === 'Gone') return;

  expectTypeOf(useStream(queries.watch.streamOptions('abc')).data).toEqualTypeOf<string | undefined>();
}

expectTypeOf(client.getQueryData(queries.list.queryKey({ limit: 1 }))).toEqualTypeOf<Note[] | undefined>();
expectTypeOf(await client.fetchQuery(queries.list.queryOptions())).toEqualTypeOf<Note[]>();
// @ts-expect-error: data of the wrong type
client.setQueryData(queries.list.queryKey(), ['a']);
// @ts-expect-error: a wrong argument
queries.find.queryOptions(1);
// @ts-expect-error: a mutation is no query
queries.clear.queryOptions();
