// What a commit tells the observers of a model and of its owners.

import type { Binding } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import { type Branch, branchOf, KEYLESS, keysOfModel, trailTo } from '../tree/branch.js';
import { copyData, forEachModel } from '../tree/data.js';
import { type Observer, ownerOf, type Place, placesOf, type TreeNode } from '../tree/node.js';
import type { ObservedChange } from '../types/observe.js';
import { copyOfWhole, describeEdit, describeSlot } from './differences.js';
import type { Edit } from './edit.js';
import { applyLogged, isInScope, journal, logUndo, type Notice } from './journal.js';
import { storedValue } from './storage.js';

/** How a change looks from one model. */
interface Route {
  readonly path: readonly unknown[];
  /** Replaces the changes, where the path stops short of them. */
  readonly summarize?: ((changes: ObservedChange[]) => ObservedChange[]) | undefined;
}

/** To be called before an edit. If anyone observes it, it gives a function to call after. */
export function beginNotices(
  node: TreeNode,
  binding: Binding,
  branch: Branch | undefined,
  target: object,
  edit: Edit,
): (() => void) | undefined {
  const isSlot = edit.kind === 'assign';
  let routes: [Observer, Route][] | undefined;
  for (let observed: TreeNode | undefined = node; observed; observed = ownerOf(observed)) {
    if (!observed.observers || observed.model[PROGRESS] || isInScope(observed, 'construction')) continue;
    routes ??= [];
    for (const observer of observed.observers) {
      for (const route of routesFrom(observed, observer, node, { binding, branch }, { path: [] }, isSlot)) {
        routes.push([observer, route]);
      }
    }
  }
  if (!routes) return undefined;
  const describe = isSlot ? describeSlot(node.model, binding) : describeEdit(branch?.view ?? target, edit);
  return () => {
    const changes = describe();
    for (const [observer, { path, summarize }] of changes.length > 0 ? routes : []) {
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

/** The routes from `observed` to a change at a place of `node`: one for each way in which it owns that node. */
function routesFrom(
  observed: TreeNode,
  observer: Observer,
  node: TreeNode,
  { binding, branch }: Pick<Place, 'binding' | 'branch'>,
  below: Route,
  isSlot: boolean,
): Route[] {
  let route = below;
  if (binding.is === 'wo') {
    route = { path: [], summarize: ([first]) => [{ op: (isSlot && first?.op) || 'replace', path: [] }] };
  } else if (!isSlot && observer.given?.has(node.model)) {
    // The listener will see this model as it is in the end. Only an assignment can be replayed on that.
    route = replacing(storedValue(node.model, binding));
  } else if (branch) {
    for (const each of (trailTo(branch) as Branch[]).reverse()) {
      if (route.path[0] === KEYLESS) route = replacing(each.view);
      if (each.parent) route = beneath(each.key, route);
    }
  }
  route = beneath(binding.name, route);
  if (node === observed) return [route];
  return placesOf(node).flatMap((place) => {
    const here = place.branch ? keysOfModel(place.branch, node).map((key) => beneath(key, route)) : [route];
    return here.flatMap((each) => routesFrom(observed, observer, ownerOf(node) as TreeNode, place, each, false));
  });
}

const beneath = (key: unknown, route: Route): Route => ({ ...route, path: [key, ...route.path] });

/** The route to a value that is about to change inside, and is reported as a whole. */
function replacing(value: unknown): Route {
  const old = copyOfWhole(value);
  return {
    path: [],
    summarize: () => [{ op: 'replace', path: [], value: branchOf(value) ? value : copyOfWhole(value), old }],
  };
}
