// A changed set is reported whole, old and new. To copy a large one twice for each `add` would take quadratic time, so
// its contents are kept as one copy and the edits since, and are put together only if the listener reads them.

import type { Container } from '../collections/container.js';
import { copyData } from '../collections/data.js';
import { applyEdit, type Edit } from '../collections/edit.js';
import { assignUndoably } from '../kernel/state/journal.js';
import type { OwnedContainer } from '../owns/owned-container.js';
import { defineData } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import type { ObservedChange } from '../types/observe.js';

/** What a set held at one version. */
interface Contents {
  readonly version: number;
  /** The contents before, and the edit of them, or else all of them. They map each member to its copy. */
  readonly earlier: Contents | undefined;
  readonly step: Edit;
  readonly steps: number;
}

const LARGE = 32;
const latest = cacheOf<{ contents?: Contents }>('setContents');

/** One that is not owned may be changed unseen, so nothing can be kept of it. */
export const isLargeSet = (container: Container): container is OwnedContainer =>
  container.kind === 'set' && (container.storage as Set<unknown>).size > LARGE && 'ownership' in container;

/** What the set holds now. Since it held `earlier`, only `member` has been added, removed or changed. */
export function contentsOf(set: OwnedContainer, earlier?: Contents, member?: unknown): Contents {
  const { version } = set;
  const storage = set.storage as Set<unknown>;
  const holder = latest.get(set) ?? {};
  if (holder.contents?.version === version) return holder.contents;
  latest.set(set, holder);
  let contents: Contents;
  if (earlier && earlier.steps < storage.size) {
    const step: Edit = storage.has(member)
      ? { kind: 'put', key: member, value: copyData(member) }
      : { kind: 'remove', key: member };
    contents = { version, earlier, step, steps: earlier.steps + 1 };
  } else {
    contents = {
      version,
      earlier: undefined,
      step: { kind: 'refill', entries: Array.from(storage, (each) => [each, copyData(each)]) },
      steps: 0,
    };
  }
  // After an undoing, the set has its earlier version, and those contents are wanted again.
  assignUndoably(set.ownership.node.model, holder, 'contents', contents);
  return contents;
}

/** To be called before one member is added, removed or changed. What it gives is to be called after. */
export function describeLargeSet(set: OwnedContainer, member: unknown): () => ObservedChange[] {
  const old = contentsOf(set);
  return () => [withContents({ op: 'replace', path: [] }, { value: contentsOf(set, old, member), old })];
}

function withContents(change: ObservedChange, sources: Record<string, Contents>): ObservedChange {
  for (const [key, contents] of Object.entries(sources)) {
    let value: unknown;
    Object.defineProperty(change, key, {
      get(): unknown {
        value ??= toSet(contents);
        return value;
      },
      set(other: unknown): void {
        defineData(this, key, other);
      },
      enumerable: true,
      configurable: true,
    });
  }
  return change;
}

function toSet(contents: Contents): unknown {
  const steps: Edit[] = [];
  for (let each: Contents | undefined = contents; each; each = each.earlier) steps.push(each.step);
  const target = { kind: 'map', storage: new Map() } as const;
  for (const step of steps.reverse()) applyEdit(target, step);
  return copyData(new Set(target.storage.values()));
}
