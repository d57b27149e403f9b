import { AntlersError } from '../errors.js';
import { requireInstanceLayout } from '../kernel/class/layout.js';
import { type Observer, requireNode, type TreeNode } from '../owns/node.js';
import { requireClaim } from '../owns/ownership.js';
import { type Instance, kindOf } from '../support/objects.js';
import type { ObservedChange } from '../types/observe.js';
import { deliverNotices } from './delivery.js';
import { beginNotices } from './notices.js';
import { observing } from './observing.js';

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
  requireClaim(object as Instance, layout);
  const node = requireNode(object as Instance, layout);
  Object.assign(observing, { begin: beginNotices, deliver: deliverNotices });
  const observer: Observer = { listener, waiting: 0, given: undefined };
  node.observers = [...(node.observers ?? []), observer];
  return stopperOf(observer, node);
}

function stopperOf(observer: Observer, node: TreeNode | undefined): () => void {
  return () => {
    observer.listener = observer.given = undefined;
    const others = node?.observers?.filter((other) => other !== observer);
    if (node) node.observers = others?.length ? others : undefined;
    node = undefined;
  };
}
