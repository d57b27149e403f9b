// Every write runs in a scope. While any scope is open, each change is logged, so that a failure can undo it.
import type { Instance } from '../support/objects.js';
import { share } from '../support/shared.js';

export const journal = share('journal', {
  /** How many scopes are open. */
  depth: 0,
  /** The object of each open scope, outermost first. */
  owners: [] as (Instance | undefined)[],
  /** The attribute that each scope writes, if it writes just one. */
  names: [] as (string | undefined)[],
  /** Triples: an object, then a slot and its earlier content, or else a function that undoes a change. */
  log: [] as unknown[],
  /** How much of `log` is in use. Emptying the array itself would cost more than a whole write. */
  size: 0,
});

const LONGEST_KEPT_LOG = 300;

/** Logs a change, if a scope is open. */
export function remember(self: Instance, change: symbol | (() => void), earlier?: unknown): void {
  if (journal.depth === 0) return;
  const { log, size } = journal;
  log[size] = self;
  log[size + 1] = change;
  log[size + 2] = earlier;
  journal.size = size + 3;
}

/** Opens a scope inside the `depth` that are open. */
export function open(self: Instance, name: string | undefined, depth: number): void {
  journal.owners[depth] = self;
  journal.names[depth] = name;
  journal.depth = depth + 1;
}

export function close(depth: number): void {
  journal.owners[depth] = undefined;
  journal.depth = depth;
  if (depth === 0 && journal.size > 0) forget();
}

function forget(): void {
  const { log, size } = journal;
  if (size > LONGEST_KEPT_LOG) log.length = 0;
  else for (let index = 0; index < size; index++) log[index] = undefined;
  journal.size = 0;
}

/** Undoes the changes logged since `mark` to the objects that `isOwner` picks, the latest first. */
export function undo(mark: number, isOwner: (object: Instance) => boolean): void {
  const { log } = journal;
  for (let index = journal.size - 3; index >= mark; index -= 3) {
    const owner = log[index] as Instance | undefined;
    if (!owner || !isOwner(owner)) continue;
    const change = log[index + 1] as symbol | (() => void);
    log[index] = undefined;
    try {
      if (typeof change === 'function') change();
      else Reflect.set(owner, change, log[index + 2]);
    } catch {
      // Something has been frozen meanwhile. The other changes must still be undone, and the first error be thrown.
    }
  }
}
