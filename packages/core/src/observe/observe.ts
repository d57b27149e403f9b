import type { InPlaceChange } from '../collections/change.js';
import { containerOf } from '../collections/container.js';
import { copyData } from '../collections/data.js';
import { applyEdit, type Edit, inverseOf } from '../collections/edit.js';
import { AntlersError } from '../errors.js';
import { requireInstanceLayout } from '../kernel/class/layout.js';
import type { Change } from '../kernel/state/commit.js';
import { onUndo } from '../kernel/state/journal.js';
import { forEachModel } from '../owns/links.js';
import type { TreeNode } from '../owns/node.js';
import { type Instance, kindOf } from '../support/objects.js';
import type { ObservedChange } from '../types/observe.js';
import { addressesFrom } from './addresses.js';
import { listen, type Observer, post } from './delivery.js';
import { describeEdit, describeSlot } from './differences.js';

/**
 * Calls `listener` after each outermost write or transaction that has changed the object or anything that it owns.
 * It is not called for what was undone. The function that is returned stops it.
 *
 * @example
 * const stop = observe(order, (changes) => console.log(changes));
 * order.lines[0].qty = 2; // [{ op: 'replace', path: ['lines', 0, 'qty'], value: 2, old: 1 }]
 */
export function observe(object: object, listener: (changes: ObservedChange[]) => void): () => void {
  const layout = requireInstanceLayout(object, 'observe()');
  if (typeof listener !== 'function')
    throw new AntlersError(`observe() needs a function, but got ${kindOf(listener)}.`);
  const observer: Observer = { listener: listener as Observer['listener'], waiting: 0, given: undefined };
  return listen(object as Instance, layout, observer, (change, changed, watched) =>
    beginPosting(observer, change, changed, watched),
  );
}

function beginPosting(observer: Observer, change: Change, changed: TreeNode, watched: TreeNode): () => void {
  const { attribute, isInPlace } = change;
  const { container } = change as Partial<InPlaceChange>;
  const addresses = addressesFrom(watched, observer, changed, { attribute, container }, { path: [] }, !isInPlace);
  const describe = isInPlace ? describeEdit(change as InPlaceChange) : describeSlot(changed.model, attribute);
  return () => {
    const changes = describe();
    for (const { path, summarize } of changes.length > 0 ? addresses : []) {
      for (const each of summarize?.(changes) ?? changes)
        post(changed.model, observer, forListener(changed, observer, path, each));
    }
  };
}

function forListener(
  { model }: TreeNode,
  observer: Observer,
  path: readonly unknown[],
  change: ObservedChange,
): object {
  const full = [...path, ...change.path];
  // The contents of a large set are copied only if they are read.
  if (Object.getOwnPropertyDescriptor(change, 'value')?.get)
    return Object.assign(Object.defineProperties({}, Object.getOwnPropertyDescriptors(change)), { path: full });
  forEachModel(change.value, (given) => {
    observer.given ??= new Set();
    const target = { kind: 'set', storage: observer.given } as const;
    const edit: Edit = { kind: 'put', key: given, value: given };
    onUndo(model, applyEdit, target, inverseOf(target, edit));
    applyEdit(target, edit);
  });
  const copy = { ...change, path: full };
  if (containerOf(copy.value)) copy.value = copyData(copy.value);
  if (containerOf(copy.old)) copy.old = copyData(copy.old);
  return copy;
}
