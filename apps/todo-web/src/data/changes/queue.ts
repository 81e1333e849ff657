import type { MutationFunctionContext, MutationKey, QueryClient } from '@tanstack/react-query';
import type { Checker } from '../check';
import type { Draft, Drafts } from '../drafts';
import { failureText } from '../failures';
import type { Messages } from '../messages';

/** Changes go to the server one after another, so a todo can be ticked while its adding still waits. */
export const IN_TURN = { id: 'changes' };

/** What the page keeps with a change, also through a reload. */
export type Note = {
  /** Such as: add “Milk”. */
  what: string;
  /** The id of the todo or list that shows as waiting. */
  about?: string;
  /** For the offer to undo it. */
  subject?: string;
  /** What to give back if it is refused. */
  draft?: Draft;
  isUpload?: boolean;
};

declare module '@tanstack/react-query' {
  interface Register {
    mutationMeta: Note;
  }
}

export interface Parts {
  queryClient: QueryClient;
  checker: Checker;
  drafts: Drafts;
  messages: Messages;
}

export interface ChangeOptions<Variables> {
  mutationKey: MutationKey;
  mutationFn(variables: Variables, context: object): Promise<unknown>;
}

/** Starts a change. It outlives the component that asked for it, and its own callbacks tell how it ended. */
export function send<Variables>(
  queryClient: QueryClient,
  options: ChangeOptions<Variables>,
  variables: Variables,
  meta: Note,
): void {
  const mutation = queryClient.getMutationCache().build(queryClient, { ...options, meta });
  mutation.execute(variables).catch(() => {});
}

/** Makes these the options of a change that an earlier page left, too. Gives the function that starts one. */
export function defineChange<Variables>(
  queryClient: QueryClient,
  options: ChangeOptions<Variables>,
): (variables: Variables, note: Note) => void {
  queryClient.setMutationDefaults(options.mutationKey, options as ChangeOptions<unknown>);
  return (variables, note) => send(queryClient, options, variables, note);
}

/** An `onError` that tells the person. `alreadySo` is the error which means that there was nothing left to do. */
export function reportTo(messages: Messages, alreadySo?: string) {
  return (
    error: { code: string },
    _variables: unknown,
    _result: unknown,
    { meta }: MutationFunctionContext,
  ): void => {
    if (meta && error.code !== alreadySo) messages.warn(failureText(meta.what, error));
  };
}
