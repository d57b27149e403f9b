// Calling the listeners, once no scope is open.

import { DefinitionError } from '../errors.js';
import { journal } from '../kernel/state/journal.js';
import type { Observer } from '../owns/node.js';
import { share } from '../support/shared.js';
import type { ObservedChange } from '../types/observe.js';

interface Delivery {
  readonly observer: Observer;
  readonly changes: ObservedChange[];
  /** How many listeners, one after another, have written to bring it about. */
  readonly round: number;
}

const MOST_ROUNDS = 10_000;

const deliveries = share('deliveries', {
  queue: [] as Delivery[],
  current: undefined as Delivery | undefined,
});

/** It throws only if the stack is full. What it has not delivered then waits for the end of the next write. */
export function deliverNotices(): void {
  const lists = new Map<Observer, ObservedChange[]>();
  for (const { observer, change } of journal.notices) {
    if (!change) continue;
    const list = lists.get(observer);
    if (list) list.push(change);
    else lists.set(observer, [change]);
  }
  const round = (deliveries.current?.round ?? 0) + 1;
  deliveries.queue = deliveries.queue.concat(
    Array.from(lists, ([observer, changes]) => ({ observer, changes, round })),
  );
  journal.notices = [];
  for (const observer of lists.keys()) observer.waiting++;
  // A listener has written. Its changes wait their turn, so that every listener gets them in order.
  if (deliveries.current) return;
  try {
    for (let next = deliveries.queue.shift(); next; next = deliveries.queue.shift()) deliver(next);
  } finally {
    deliveries.current = undefined;
  }
}

function deliver(delivery: Delivery): void {
  const { observer } = delivery;
  deliveries.current = delivery;
  try {
    if (delivery.round > MOST_ROUNDS) {
      throw new DefinitionError('Observers keep writing in a cycle. Write only when the value would change.');
    }
    observer.listener?.call(undefined, delivery.changes);
  } catch (error) {
    reportUncaught(error);
  }
  if (--observer.waiting === 0) observer.given = undefined;
}

function reportUncaught(error: unknown): void {
  const host = globalThis as unknown as { reportError?(error: unknown): void; queueMicrotask(task: () => void): void };
  if (host.reportError) host.reportError(error);
  else {
    host.queueMicrotask(() => {
      throw error;
    });
  }
}
