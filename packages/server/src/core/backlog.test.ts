import { afterEach, expect, test, vi } from 'vitest';
import { Backlog, BacklogShare } from './backlog.js';

afterEach(() => vi.useRealTimers());

test('an answer that replaces another does not wait for the room which that one takes', () => {
  const share = new BacklogShare(new Backlog(10, () => {}, setImmediate));
  share.hold('x'.repeat(20));
  expect(share.whenRoom(() => 'made')).toBe('made');
});

test('small answers that come and go do not keep a call waiting on middleware', async () => {
  vi.useFakeTimers();
  const backlog = new Backlog(10, () => {}, setImmediate);
  backlog.hold(20, 'encoded');
  const make = vi.fn();
  backlog.whenRoom(make);
  for (let step = 0; step < 10; step++) {
    backlog.hold(1, 'sent')();
    await vi.advanceTimersByTimeAsync(20);
  }
  expect(make).toHaveBeenCalledOnce();
});

test('a peer that reads nothing for 30 s is given up, and the calls go on once its text is dropped', async () => {
  vi.useFakeTimers();
  const backlog = new Backlog(10, () => drop(), setImmediate);
  const drop = backlog.hold(20, 'sent');
  const make = vi.fn();
  backlog.whenRoom(make);
  await vi.advanceTimersByTimeAsync(29_000);
  expect(make).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(2000);
  expect(make).toHaveBeenCalledOnce();
});
