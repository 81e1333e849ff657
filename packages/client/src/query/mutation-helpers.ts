import type { Answer, ClientCall } from '@farcall/shared';
import { CHANGE_HEADER, IDEMPOTENCY_HEADER, targetsOfCall } from '@farcall/shared/internal';
import type { MutationFunctionContext } from '@tanstack/query-core';
import type { Callable, CallableWith } from './callable.js';
import { type DeclaredMutation, declaring, type Source } from './declared.js';
import { keyOf } from './keys.js';
import { type PageCache, pageCacheOf } from './page-cache.js';

/** Any other option is TanStack's own. */
interface Given {
  optimistic?: DeclaredMutation['optimistic'];
  waitForRefresh?: boolean;
  onUploadProgress?: (
    progress: Parameters<NonNullable<ClientCall['onUploadProgress']>>[0],
    variables: unknown,
  ) => void;
  onMutate?: (variables: unknown, context: MutationFunctionContext) => unknown;
}

function pageOf(context: MutationFunctionContext): PageCache {
  if (!context?.client) throw new TypeError('Farcall needs TanStack Query 5.89 or later. Upgrade it.');
  return pageCacheOf(context.client);
}

async function answerOf(call: Callable, args: unknown[]): Promise<Partial<Answer>> {
  return call.detailed ? call.detailed(...args) : { value: await call(...args) };
}

export function mutationHelpers(source: Source, callable: CallableWith): object {
  function mutationOptions({
    optimistic,
    waitForRefresh = false,
    onUploadProgress,
    ...options
  }: Given = {}): object {
    const declared: DeclaredMutation = { source, optimistic };

    // Refreshing here, and not in `onSuccess`, leaves every callback free for the user.
    async function mutationFn(variables: unknown, context: MutationFunctionContext): Promise<unknown> {
      const page = pageOf(context);
      const run = page.runs.begin(declared, context);
      const args = run.argumentsOf(variables);
      run.sentAt = Date.now();
      run.beforeSend();
      const call = callable({
        headers: run.saved.key ? { [IDEMPOTENCY_HEADER]: run.saved.key } : undefined,
        onUploadProgress: onUploadProgress && ((progress) => onUploadProgress(progress, variables)),
        onAttempt() {
          // A computer may sleep for days between two attempts of `retry()`.
          run.beforeSend();
          run.sends++;
        },
      });
      const { value, headers } = await answerOf(call, args);
      const targets = targetsOfCall(source.api, source.definition, args, value);
      await page.succeed(run, headers?.get(CHANGE_HEADER), targets, waitForRefresh);
      return value;
    }

    // Patches follow the cache's events. A mutation that is paused offline may be the first to meet that cache.
    const onMutate: Given['onMutate'] = (variables, context) => {
      pageOf(context);
      return options.onMutate?.(variables, context);
    };

    return {
      ...options,
      ...declaring(declared),
      ...(optimistic && { onMutate }),
      mutationKey: keyOf(source),
      mutationFn: Object.assign(mutationFn, declaring(declared)),
    };
  }
  return { mutationOptions };
}
