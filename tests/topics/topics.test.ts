import { createTopic } from '@farcall/server';
import { beforeEach, describe, expect, test } from 'vitest';
import * as z from 'zod';
import { backends } from '../support/backends.js';
import { cleanUp, failure } from '../support/serve.js';

describe.each(await backends())('a topic in $name', ({ broker, missing }) => {
  beforeEach(({ skip }) => skip(Boolean(missing), 'redis-server is not installed'));

  function numbers(history) {
    const topic = createTopic('numbers', z.bigint(), { broker: broker({ history }) });
    const publish = async (from, to) => {
      for (let value = from; value <= to; value++) await topic.publish(value);
    };
    const subscribe = (lastEventId, options) => {
      const controller = new AbortController();
      const events = topic.subscribe(
        { signal: controller.signal, lastEventId },
        { onStart: () => 0n, ...options },
      );
      cleanUp(() => controller.abort() ?? events.return());
      return async () => (await events.next()).value;
    };
    return { topic, publish, subscribe };
  }

  test('gives every subscriber every later value, in order', async () => {
    const { publish, subscribe } = numbers(1000);
    await publish(900n, 900n);
    const readers = [subscribe(), subscribe()];
    for (const next of readers) expect((await next()).value).toBe(0n);
    await publish(1n, 250n);
    for (const next of readers)
      for (let value = 1n; value <= 250n; value++) expect((await next()).value).toBe(value);
  });

  test('wakes a subscriber that is waiting', async () => {
    const { publish, subscribe } = numbers(5);
    const next = subscribe();
    await next();
    const waiting = next();
    await publish(1n, 1n);
    expect((await waiting).value).toBe(1n);
  });

  test('resumes from the oldest position that its history still covers', async () => {
    const { publish, subscribe } = numbers(5);
    const { id } = await subscribe()();
    await publish(1n, 5n);
    expect((await subscribe(id)()).value).toBe(1n);
    await publish(6n, 6n);
    expect((await failure(subscribe(id)())).code).toBe('EventsMissed');
  });

  test('tells a subscriber that is too slow, and goes on', async () => {
    const { publish, subscribe } = numbers(5);
    const next = subscribe(undefined, { onMissed: () => -1n });
    await next();
    await publish(1n, 20n);
    expect((await next()).value).toBe(-1n);
    await publish(21n, 21n);
    expect((await next()).value).toBe(21n);
  });

  test.each(['nonsense', '99999999999999-0', 'otherrun-1'])('does not trust the id %s', async (id) => {
    expect((await failure(numbers(5).subscribe(id)())).code).toBe('EventsMissed');
  });

  test('refuses a value that breaks its schema', async () => {
    await expect(numbers(5).topic.publish('one')).rejects.toThrow('breaks its schema');
  });
});
