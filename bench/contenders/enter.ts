import assert from 'node:assert/strict';
import { type Launched, launch } from '../harness/launch.ts';
import type { Recorded } from '../harness/wrk.ts';
import type { Connected, Contender, Setup } from './contender.ts';
import { load, type Name } from './names.ts';
import { makeTodos, store, type Workload, workloads } from './workloads.ts';

/** A contender whose server is running and has been seen to answer rightly. */
export interface Entrant extends Launched {
  readonly name: Name;
  readonly client: Connected;
  /** The request that its own client sends for a workload. */
  record(workload: Workload): Promise<Recorded>;
}

export const launchContender = (name: Name, setup: Setup): Promise<Launched> =>
  launch('contenders/serve.ts', name, JSON.stringify(setup));

async function checkAnswers(name: Name, client: Connected): Promise<void> {
  for (const [label, workload] of Object.entries<Workload>(workloads)) {
    assert.deepEqual(await workload(client), await workload(store), `${name} answers "${label}" wrongly`);
  }
  const withBadId = makeTodos(3).map((todo) => ({ ...todo, id: 'none' }));
  await assert.rejects(client.addTodo({ title: '', priority: 'low' }), `${name} takes an empty title`);
  await assert.rejects(client.importTodos(withBadId), `${name} takes a bad id`);
}

async function record(contender: Contender, baseUrl: string, workload: Workload): Promise<Recorded> {
  let recorded: Recorded | undefined;
  const client = contender.connect(baseUrl, 'plain', async (input, init) => {
    const request = new Request(input, init);
    const body = new Uint8Array(await request.clone().arrayBuffer());
    const response = await fetch(request);
    const answerBytes = (await response.clone().arrayBuffer()).byteLength;
    recorded = { url: request.url, method: request.method, headers: [...request.headers], body, answerBytes };
    return response;
  });
  await workload(client);
  assert(recorded);
  return recorded;
}

/** Runs `work` with a server for each of these contenders, and stops them afterwards. */
export async function withEntrants<Found>(
  names: readonly Name[],
  setup: Setup,
  work: (entrants: Entrant[]) => Promise<Found>,
): Promise<Found> {
  const entrants: Entrant[] = [];
  try {
    for (const name of names) {
      const [contender, server] = await Promise.all([load(name), launchContender(name, setup)]);
      const client = contender.connect(server.baseUrl, setup.link ?? 'plain', fetch);
      entrants.push({
        ...server,
        name,
        client,
        record: (workload) => record(contender, server.baseUrl, workload),
      });
      await checkAnswers(name, client);
    }
    return await work(entrants);
  } finally {
    for (const { client, stop } of entrants) {
      client.close?.();
      await stop();
    }
  }
}
