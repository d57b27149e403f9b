// Finding the selections that a write may concern, and having them check once it is final.

import { collectionKindOf, type Source, share, tracker } from '@antlers/core/tracking';

type Check = () => void;

/** The key of those that check after every write. */
const ANY = 'any';

/** The core has one listener, so the ES module and the CommonJS copy of this entry work as one. */
const state = share('reactSubscriptions', {
  /** By the identity of each model that they have read. */
  checks: new Map<unknown, Set<Check>>(),
  changed: new Set<unknown>(),
  isQuiet: false,
  isDeferred: false,
});
const { checks, changed } = state;

/** Only a stored value is sure to change by a write to its own model. Others may share a collection that is not owned. */
function keyOf({ self, attribute, value }: Source): unknown {
  if (!attribute || attribute.lazy || attribute.static) return ANY;
  return attribute.options.owns || !collectionKindOf(value) ? tracker.identityOf(self) : ANY;
}

/** Has `check` run after each write that may have changed one of the sources, or after all, if they are unknown. */
export function subscribe(sources: readonly Source[] | undefined, check: Check): () => void {
  const { access, journal } = tracker;
  const keys = new Set(sources?.map(keyOf) ?? [ANY]);
  for (const key of keys) checks.set(key, (checks.get(key) ?? new Set()).add(check));
  // Setting it slows every write down, so it is there only while it is needed.
  if (checks.size > 0) access.listener = hear;
  // What it has seen may yet be undone.
  if (journal.depth > 0) for (const key of keys) noteChange(key);
  return () => {
    for (const key of keys) if (checks.get(key)?.delete(check) && checks.get(key)?.size === 0) checks.delete(key);
    if (checks.size === 0) access.listener = undefined;
  };
}

function hear(self?: Source['self']): void {
  noteChange(ANY);
  if (self) noteChange(tracker.knownIdentityOf(self));
}

function noteChange(key: unknown): void {
  if (!checks.has(key)) return;
  changed.add(key);
  if (state.isQuiet) return;
  if (tracker.journal.depth > 0) tracker.afterCommit(runChecks);
  else defer();
}

function defer(): void {
  if (state.isDeferred) return;
  state.isDeferred = true;
  void Promise.resolve().then(() => {
    state.isDeferred = false;
    runChecks();
  });
}

function runChecks(): void {
  // A builder has written, and a selector might need its value.
  if (tracker.access.reader) {
    defer();
    return;
  }
  const due = new Set([...changed].flatMap((key) => [...(checks.get(key) ?? [])]));
  changed.clear();
  for (const check of due) check();
}

/** Runs a selector or a builder. What it builds or tries out starts no checks, which would run it again. */
export function quietly<T>(work: () => T): T {
  const was = state.isQuiet;
  state.isQuiet = true;
  try {
    return work();
  } finally {
    state.isQuiet = was;
  }
}
