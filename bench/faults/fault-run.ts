import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { attempt, createClient, type Middleware, retry } from '@farcall/client';
import { type Todo, todosApi } from 'todo-contract';
import { type Cluster, withCluster } from './cluster.ts';
import { allTodos, Subscriber } from './subscriber.ts';

const IN_FLIGHT = 16;

/** Each gets an equal share of the calls, and strikes once a third of its share has been sent. */
const FAULTS: ((cluster: Cluster) => Promise<void>)[] = [
  (cluster) => cluster.restartServer(0, 'SIGKILL'),
  (cluster) => cluster.restartServer(0, 'SIGTERM'),
  (cluster) => cluster.restartServer(1, 'SIGTERM'),
  (cluster) => cluster.restartRedis(),
];

export interface Counts {
  calls: number;
  repeatedAttempts: number;
  acknowledged: number;
  unknown: number;
  unknownButStored: number;
  /** The codes of the calls that failed in any other way. */
  otherFailures: string[];
  stored: number;
  acknowledgedButLost: number;
  storedTwice: number;
  reconnects: number;
  reloads: number;
  subscriberIsRight: boolean;
}

async function within(ms: number, holds: () => boolean): Promise<boolean> {
  for (const end = Date.now() + ms; !holds() && Date.now() < end; ) await sleep(20);
  return holds();
}

async function sendThrough(
  fault: () => Promise<void>,
  count: number,
  send: () => Promise<void>,
): Promise<void> {
  let sent = 0;
  let struck: Promise<void> | undefined;
  const caller = async (): Promise<void> => {
    while (sent < count) {
      if (sent++ >= count / 3 && !struck) {
        struck = fault();
        struck.catch(() => {});
      }
      await send();
    }
  };
  await Promise.all(Array.from({ length: IN_FLIGHT }, caller));
  await struck;
}

/** Adds todos through a balancer while servers and Redis fail, and counts what became of them. */
export const faultRun = (calls: number): Promise<Counts> =>
  withCluster(async (cluster) => {
    let attempts = 0;
    const counting: Middleware = (call, next) => {
      if (call.name === 'addTodo') attempts++;
      return next(call);
    };
    const middleware = [retry({ attempts: 10 }), counting];
    const todos = createClient(todosApi, { baseUrl: cluster.baseUrl, middleware });
    const subscriber = new Subscriber(todos);
    if (!(await within(10_000, () => subscriber.resets > 0)))
      throw new Error('The subscriber did not start.');

    const acknowledged: Todo[] = [];
    const unknown: string[] = [];
    const otherFailures: string[] = [];
    let sent = 0;
    const send = async (): Promise<void> => {
      const title = `Todo ${sent++}`;
      const added = await attempt(todos.addTodo({ title }));
      if (added.ok) acknowledged.push(added.value);
      else if (added.error.code === 'OutcomeUnknown') unknown.push(title);
      else otherFailures.push(added.error.code);
    };
    for (const fault of FAULTS) await sendThrough(() => fault(cluster), calls / FAULTS.length, send);

    const stored = await allTodos(todos);
    const truth = new Map(stored.map((todo) => [todo.id, todo]));
    const titles = new Set(stored.map(({ title }) => title));
    const subscriberIsRight = await within(20_000, () => isDeepStrictEqual(subscriber.state, truth));
    await subscriber.close();
    return {
      calls: sent,
      repeatedAttempts: attempts - sent,
      acknowledged: acknowledged.length,
      unknown: unknown.length,
      unknownButStored: unknown.filter((title) => titles.has(title)).length,
      otherFailures,
      stored: stored.length,
      acknowledgedButLost: acknowledged.filter((todo) => !isDeepStrictEqual(truth.get(todo.id), todo)).length,
      storedTwice: stored.length - titles.size,
      reconnects: subscriber.reconnects,
      reloads: subscriber.resets - 1,
      subscriberIsRight,
    };
  });
