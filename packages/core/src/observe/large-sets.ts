// A changed set is reported whole, old and new. To copy a large one twice for each `add` would take quadratic time, so
// its contents are kept as one copy and the edits since, and are put together only if the listener reads them.

import type { InPlaceChange } from '../collections/change.js';
import { type Container, containerOf } from '../collections/container.js';
import { copyData } from '../collections/data.js';
import { applyEdit, type Edit, refilling } from '../collections/edit.js';
import { entriesOf } from '../collections/kinds.js';
import { assignUndoably } from '../kernel/state/journal.js';
import type { Ownership } from '../owns/ownership.js';
import { defineData } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import type { ObservedChange } from '../types/observe.js';

/** What a set held at one version. */
interface Contents {
  readonly version: number;
  /** The contents before, and the edit of them, or else a copy. */
  readonly earlier: Contents | undefined;
  readonly step: Edit;
  readonly steps: number;
}

const LARGE = 32;
const latest = cacheOf<{ contents?: Contents }>('setContents');

export const isLargeSet = ({ kind, storage }: Container): boolean =>
  kind === 'set' && (storage as Set<unknown>).size > LARGE;

/** What the set holds now. `edit` is what has been done to it since it held `earlier`. */
export function contentsOf(set: Container, earlier?: Contents, edit?: Edit): Contents {
  const { version, storage } = set;
  const holder = latest.get(set) ?? {};
  if (holder.contents?.version === version) return holder.contents;
  latest.set(set, holder);
  const contents: Contents =
    earlier && edit && earlier.steps < (storage as Set<unknown>).size
      ? { version, earlier, step: edit, steps: earlier.steps + 1 }
      : { version, earlier: undefined, step: refilling(storage, entriesOf(copyData(storage) as object)), steps: 0 };
  // After an undoing, the set has its earlier version, and those contents are wanted again.
  const owner = (set as { ownership?: Ownership }).ownership?.node.model;
  if (owner) assignUndoably(owner, holder, 'contents', contents);
  return contents;
}

/** Like `describeEdit`, for adding or removing one member. */
export function describeLargeSet({ container, edit, inverse }: InPlaceChange): () => ObservedChange[] {
  const old = contentsOf(container);
  // A member that is plain data is a copy in the contents, and could not be found there.
  const step = containerOf((edit as Edit & { kind: 'put' }).key) ? undefined : edit;
  return () => {
    const contents = contentsOf(container, old, step);
    return edit.kind === inverse.kind ? [] : [replacement(old, contents)];
  };
}

export function replacement(old: Contents, contents: Contents): ObservedChange {
  const change = { op: 'replace', path: [] };
  for (const [key, source] of Object.entries({ value: contents, old })) {
    Object.defineProperty(change, key, {
      get(): unknown {
        this[key] = toSet(source);
        return this[key];
      },
      set(value: unknown): void {
        defineData(this, key, value);
      },
      enumerable: true,
      configurable: true,
    });
  }
  return change as ObservedChange;
}

function toSet(contents: Contents): unknown {
  const steps: Edit[] = [];
  for (let each: Contents | undefined = contents; each; each = each.earlier) steps.push(each.step);
  const target = { kind: 'set', storage: new Set() } as const;
  for (const step of steps.reverse()) applyEdit(target, step);
  return copyData(target.storage);
}
