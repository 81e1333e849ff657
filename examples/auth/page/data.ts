import { createClients, isTransient } from '@farcall/client';
import { createQueries } from '@farcall/client/react-query';
import { QueryClient } from '@tanstack/react-query';
import { accountApi, projectsApi, workspacesApi } from '../contract.js';

export const { account, workspaces, projects } = createQueries(
  createClients({ account: accountApi, workspaces: workspacesApi, projects: projectsApi }),
);

export const retry = (failures: number, error: unknown): boolean => failures < 3 && isTransient(error);

export const queryClient = new QueryClient({ defaultOptions: { queries: { retry } } });

/** The cache does not know whose data it holds, and a pending edit would be sent as the next user's. */
function forgetUser(): void {
  queryClient.getMutationCache().clear();
  void queryClient.resetQueries();
}

// All tabs share the cookie.
const otherTabs = new BroadcastChannel('user');
otherTabs.onmessage = forgetUser;

export function onUserChange(): void {
  otherTabs.postMessage(null);
  forgetUser();
}
