// Where a change is, as seen from the observed model.

import { type Container, containerOf, trailTo } from '../collections/container.js';
import { KEYLESS } from '../collections/kinds.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { keysOfModel, linksOf } from '../owns/links.js';
import type { TreeNode } from '../owns/node.js';
import type { Instance } from '../support/objects.js';
import type { ObservedChange } from '../types/observe.js';
import type { Observer } from './delivery.js';
import { copyOfWhole } from './differences.js';
import { describeLargeSet, isLargeSet } from './large-sets.js';

/** Where a change is, as seen from one model. */
export interface Address {
  readonly path: readonly unknown[];
  /** Replaces the changes, where the path stops short of them. */
  readonly summarize?: ((changes: ObservedChange[]) => ObservedChange[]) | undefined;
}

/** The addresses in `observed` of a change in one attribute or container of `node`: one for each way in which it owns that node. */
export function addressesFrom(
  observed: TreeNode,
  observer: Observer,
  node: TreeNode,
  { attribute, container }: { attribute: ResolvedAttribute; container: Container | undefined },
  below: Address,
  isSlot: boolean,
  child?: Instance,
): Address[] {
  let address = below;
  if (attribute.is === 'wo') {
    address = { path: [], summarize: ([first]) => [{ op: (isSlot && first?.op) || 'replace', path: [] }] };
  } else if (!isSlot && observer.given?.has(node.model)) {
    // The listener will see this model as it is in the end. Only an assignment can be replayed on that.
    address = replacing(storedValue(node.model, attribute));
  } else if (container) {
    let member: unknown = child;
    for (const each of (trailTo(container) as Container[]).reverse()) {
      if (address.path[0] === KEYLESS)
        address = isLargeSet(each) ? { path: [], summarize: describeLargeSet(each, member) } : replacing(each.value);
      member = each.value;
      if (each.parent) address = beneath(each.key, address);
    }
  }
  address = beneath(attribute.name, address);
  if (node === observed) return [address];
  return linksOf(node).flatMap((link) => {
    const here = link.container ? keysOfModel(link.container, node).map((key) => beneath(key, address)) : [address];
    return here.flatMap((each) =>
      addressesFrom(observed, observer, node.parent() as TreeNode, link, each, false, node.model),
    );
  });
}

const beneath = (key: unknown, address: Address): Address => ({ ...address, path: [key, ...address.path] });

/** The address of a value that is about to change inside, and is reported as a whole. */
function replacing(value: unknown): Address {
  const old = copyOfWhole(value);
  return {
    path: [],
    summarize: () => [{ op: 'replace', path: [], value: containerOf(value) ? value : copyOfWhole(value), old }],
  };
}
