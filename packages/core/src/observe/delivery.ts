// Calling the listeners, once no scope is open.

import { DefinitionError } from '../errors.js';
import type { Layout } from '../kernel/class/layout.js';
import { afterCommit, assign, isInScope, onUndo } from '../kernel/state/journal.js';
import type { Watcher } from '../owns/node.js';
import { addWatcher } from '../owns/watch.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance } from '../support/objects.js';
import { share } from '../support/shared.js';

export interface Observer {
  /** It is emptied when the observer is stopped. */
  listener: ((changes: unknown[]) => void) | undefined;
  /** How many lists of changes are in the queue for it. */
  waiting: number;
  /** The models that stand in the values of changes which it has yet to be told of. */
  given: Set<Instance> | undefined;
  /** Its list, while the pending changes are sorted into lists. */
  next?: unknown[] | undefined;
}

/** A change for one observer. An undoing empties `change`. */
interface PendingChange {
  readonly observer: Observer;
  change: unknown;
}

interface Delivery {
  readonly observer: Observer;
  readonly changes: unknown[];
  /** How many listeners, one after another, have written to bring it about. */
  readonly round: number;
}

const MOST_ROUNDS = 10_000;

const deliveries = share('deliveries', {
  pending: [] as PendingChange[],
  queue: [] as Delivery[],
  /** How much of the queue has been delivered. To shift a long array would copy it each time. */
  delivered: 0,
  current: undefined as Delivery | undefined,
});

/** Has `edit` hear of each change in a finished object's tree, until the function that is returned stops the observer. */
export function listen(self: Instance, layout: Layout, observer: Observer, edit: Watcher['edit']): () => void {
  const stop = addWatcher(self, layout, {
    edit: (change, changed, watched) =>
      watched.model[CONSTRUCTION] || isInScope(watched, 'construction') ? undefined : edit(change, changed, watched),
  });
  return () => {
    observer.listener = observer.given = undefined;
    stop();
  };
}

/** Adds a change of `model` to the observer's next list, unless it is undone first. */
export function post(model: Instance, observer: Observer, change: unknown): void {
  const pending: PendingChange = { observer, change };
  onUndo(model, assign, pending, { key: 'change', value: undefined });
  deliveries.pending.push(pending);
  afterCommit(deliverPending);
}

/** It throws only if the stack is full. What it has not delivered then waits for the end of the next write. */
function deliverPending(): void {
  const { pending, queue, current } = deliveries;
  const round = (current?.round ?? 0) + 1;
  deliveries.pending = [];
  const start = queue.length;
  for (const { observer, change } of pending) {
    if (!change) continue;
    if (observer.next) observer.next.push(change);
    else {
      observer.next = [change];
      observer.waiting++;
      queue.push({ observer, changes: observer.next, round });
    }
  }
  for (let index = start; index < queue.length; index++) (queue[index] as Delivery).observer.next = undefined;
  // A listener has written. Its changes wait their turn, so that every listener gets them in order.
  if (current) return;
  try {
    while (deliveries.delivered < queue.length) deliver(queue[deliveries.delivered++] as Delivery);
    deliveries.queue = [];
    deliveries.delivered = 0;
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
