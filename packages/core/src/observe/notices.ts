// What a commit tells the observers of a model and of its owners.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { applyLogged, isInScope, journal, logUndo, type Notice } from '../kernel/state/journal.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { type Branch, branchOf, KEYLESS, keysOfModel, trailTo } from '../owns/branch.js';
import { copyData, forEachModel } from '../owns/data.js';
import type { Edit } from '../owns/edit.js';
import { type Observer, ownerOf, type Place, placesOf, type TreeNode } from '../owns/node.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance } from '../support/objects.js';
import type { ObservedChange } from '../types/observe.js';
import { copyOfWhole, describeEdit, describeSlot } from './differences.js';

/** Where a change is, as seen from one model. */
interface Address {
  readonly path: readonly unknown[];
  /** Replaces the changes, where the path stops short of them. */
  readonly summarize?: ((changes: ObservedChange[]) => ObservedChange[]) | undefined;
}

/** To be called before an edit. If anyone observes it, it gives a function to call after. */
export function beginNotices(
  node: TreeNode,
  attribute: ResolvedAttribute,
  branch: Branch | undefined,
  target: object,
  edit: Edit,
): (() => void) | undefined {
  const isSlot = edit.kind === 'assign';
  let addresses: [Observer, Address][] | undefined;
  for (let observed: TreeNode | undefined = node; observed; observed = ownerOf(observed)) {
    if (!observed.observers || observed.model[CONSTRUCTION] || isInScope(observed, 'construction')) continue;
    addresses ??= [];
    for (const observer of observed.observers) {
      for (const address of addressesFrom(observed, observer, node, { attribute, branch }, { path: [] }, isSlot)) {
        addresses.push([observer, address]);
      }
    }
  }
  if (!addresses) return undefined;
  const describe = isSlot ? describeSlot(node.model, attribute) : describeEdit(branch?.view ?? target, edit);
  return () => {
    const changes = describe();
    for (const [observer, { path, summarize }] of changes.length > 0 ? addresses : []) {
      for (const change of summarize?.(changes) ?? changes) post(node, observer, path, change);
    }
  };
}

function post({ model }: TreeNode, observer: Observer, path: readonly unknown[], change: ObservedChange): void {
  forEachModel(change.value, (given) => {
    observer.given ??= new Set();
    applyLogged(model, observer.given, { kind: 'put', key: given, value: given });
  });
  const copy: Instance = { ...change, path: [...path, ...change.path] };
  for (const key of ['value', 'old']) if (branchOf(copy[key])) copy[key] = copyData(copy[key]);
  const notice: Notice = { observer, change: copy as unknown as ObservedChange };
  logUndo(model, notice, { kind: 'assign', key: 'change', value: undefined });
  journal.notices.push(notice);
}

/** The addresses in `observed` of a change at a place of `node`: one for each way in which it owns that node. */
function addressesFrom(
  observed: TreeNode,
  observer: Observer,
  node: TreeNode,
  { attribute, branch }: Pick<Place, 'attribute' | 'branch'>,
  below: Address,
  isSlot: boolean,
): Address[] {
  let address = below;
  if (attribute.is === 'wo') {
    address = { path: [], summarize: ([first]) => [{ op: (isSlot && first?.op) || 'replace', path: [] }] };
  } else if (!isSlot && observer.given?.has(node.model)) {
    // The listener will see this model as it is in the end. Only an assignment can be replayed on that.
    address = replacing(storedValue(node.model, attribute));
  } else if (branch) {
    for (const each of (trailTo(branch) as Branch[]).reverse()) {
      if (address.path[0] === KEYLESS) address = replacing(each.view);
      if (each.parent) address = beneath(each.key, address);
    }
  }
  address = beneath(attribute.name, address);
  if (node === observed) return [address];
  return placesOf(node).flatMap((place) => {
    const here = place.branch ? keysOfModel(place.branch, node).map((key) => beneath(key, address)) : [address];
    return here.flatMap((each) => addressesFrom(observed, observer, ownerOf(node) as TreeNode, place, each, false));
  });
}

const beneath = (key: unknown, address: Address): Address => ({ ...address, path: [key, ...address.path] });

/** The address of a value that is about to change inside, and is reported as a whole. */
function replacing(value: unknown): Address {
  const old = copyOfWhole(value);
  return {
    path: [],
    summarize: () => [{ op: 'replace', path: [], value: branchOf(value) ? value : copyOfWhole(value), old }],
  };
}
