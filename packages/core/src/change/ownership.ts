// Taking and releasing models.

import { type Binding, findLayout, type Layout } from '../class/layout.js';
import { AccessError } from '../errors.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import type { Branch } from '../tree/branch.js';
import { forEachModel } from '../tree/data.js';
import {
  type Claim,
  createNode,
  nodeOf,
  ownerOf,
  type Place,
  requireNode,
  type TreeNode,
  topOf,
} from '../tree/node.js';
import type { Entry } from './edit.js';
import { applyLogged, extendScopes, logUndo } from './journal.js';
import { yieldsWithinPass } from './provisional.js';
import { checkAllRefinements } from './refinements.js';
import { atomically, refuseFrozen } from './scope.js';
import { readSide, writeSide } from './side-table.js';
import { held, NOTHING, storedValue, toContent } from './slot-values.js';
import { isUnwritable } from './unwritable.js';

/** Has an owner take the models that arrive at a place, and then release those that leave it. */
export function transfer(holder: Omit<Place, 'next'>, arriving: readonly Entry[], leaving: readonly Entry[]): void {
  const { claim, binding } = holder;
  if (claim.stage !== 'taken') return;
  const placeIn = (branch: Branch | undefined): Place => branch ?? { claim, binding, branch, next: undefined };
  for (const [key, value] of arriving) {
    forEachModel(value, (model, branch, at) => take(model, placeIn(branch), at, true), holder.branch, key);
  }
  for (const [, value] of leaving)
    forEachModel(value, (model, branch) => release(model, placeIn(branch)), holder.branch);
}

function take(model: Instance, place: Place, key: unknown, isUndoable: boolean): void {
  const known = nodeOf(model);
  const layout = known?.layout ?? findLayout(model);
  if (!layout || isUnwritable(model, layout)) return;
  const owner = place.claim.owner as TreeNode;
  const node = known ?? createNode(model, layout);
  const earlier = ownerOf(node);
  if (earlier !== owner) {
    if (earlier && !yieldsWithinPass(earlier)) {
      const rival = `${earlier.layout === owner.layout ? 'another ' : ''}${earlier.layout.name}`;
      refuseTaking(place, layout, `${rival} owns it. Remove it there first, or pass a clone()`);
    }
    // Its constructor could still fail, or give it values that no owner would hear of.
    if (model[PROGRESS]) refuseTaking(place, layout, 'it is not finished yet. Hand it over in its BUILD()');
    const top = topOf(owner);
    if (top === node) refuseTaking(place, layout, 'it would own itself. Make the link back "weak", or pass a clone()');
    if (layout.owning.length > 0) requireClaim(model, layout);
    extendScopes(node, top);
  }
  const value =
    earlier === owner ? { claim: place.claim, binding: place.binding, branch: place.branch, next: node.place } : place;
  node.key = key;
  if (isUndoable) applyLogged(owner.model, node, { kind: 'assign', key: 'place', value });
  else node.place = value;
}

function refuseTaking({ binding }: Place, { name }: Layout, reason: string): never {
  throw new AccessError(`${binding.label} cannot take this ${name}: ${reason}.`);
}

function release(model: Instance, { claim, binding, branch }: Place): void {
  const node = nodeOf(model);
  if (node?.place?.claim !== claim) return;
  const before: Place[] = [];
  let place: Place | undefined = node.place;
  for (; place && (place.branch !== branch || place.binding !== binding); place = place.next) before.push(place);
  if (!place) return;
  const value = before.reduceRight<Place | undefined>(
    (next, each) => ({ claim, binding: each.binding, branch: each.branch, next }),
    place.next,
  );
  // What is written to it from now on has to be undone if its leaving is.
  if (!value) extendScopes(node, node);
  applyLogged((claim.owner as TreeNode).model, node, { kind: 'assign', key: 'place', value });
}

/** Has a finished object take the models in its values. A failure of the open scope frees them again. */
export function takeAll(node: TreeNode): void {
  const { model, layout } = node;
  const claim = node.claim as Claim;
  const wasRead = claim.stage === 'read';
  logUndo(model, claim, { kind: 'assign', key: 'owner', value: undefined }, true);
  claim.stage = 'taken';
  for (const binding of layout.owning) {
    let holdsModels = false;
    forEachModel(storedValue(model, binding), (child, branch, key) => {
      holdsModels = true;
      take(child, branch ?? { claim, binding, branch, next: undefined }, key, false);
    });
    // Between their check and now, nobody owned the models, and they may have been written.
    if (wasRead) forgetDependents(node, binding);
    if (holdsModels) checkAllRefinements(node, binding);
  }
}

function forgetDependents(node: TreeNode, { dependents }: Binding): void {
  for (const { slot } of dependents) if (readSide(node.model, slot) !== NOTHING) writeSide(node.self, slot, undefined);
}

/**
 * Makes sure that a finished object holds what it owns. It does not if a tool has copied its slots, or if it was
 * built for a write that failed, and someone has kept it.
 */
export function requireClaim(self: Instance, layout: Layout): void {
  const claim = nodeOf(self)?.claim;
  if (claim?.stage === 'unread') claim.stage = 'read';
  if (claim?.owner || layout.owning.length === 0) return;
  const node = requireNode(self, layout);
  if (!claim) refuseFrozen(node.model, layout.name);
  const reclaim = (): void => {
    if (claim) revive(node, claim);
    else copyOwnedValues(node);
    takeAll(node);
  };
  atomically(node.model, layout, undefined, reclaim, 'construction');
}

/** Gives a discarded owner its containers back, without the models in them, which it has to take anew. */
function revive(node: TreeNode, claim: Claim): void {
  logUndo(node.model, claim, { kind: 'assign', key: 'owner', value: undefined });
  for (const binding of node.layout.owning) {
    forEachModel(storedValue(node.model, binding), (model) => {
      const child = nodeOf(model);
      if (child?.place?.claim === claim) child.place = undefined;
    });
  }
  claim.stage = 'read';
  claim.owner = node;
}

/** Gives an object whose slots a tool has copied containers of its own. */
function copyOwnedValues(node: TreeNode): void {
  const { model, layout } = node;
  node.claim = { owner: node, stage: 'read' };
  // If this fails, the next use starts again.
  logUndo(model, node, { kind: 'assign', key: 'claim', value: undefined });
  for (const binding of layout.owning) {
    const value = storedValue(model, binding);
    if (value !== undefined) model[binding.slot] = toContent(binding, held(model, binding, value));
  }
}

/** Frees the models of a disposed object. Its containers stay its own, since it can still be written. */
export function releaseAll(self: Instance): void {
  const node = nodeOf(self);
  if (!node?.claim?.owner) return;
  for (const binding of node.layout.owning) {
    const holder = { claim: node.claim, binding, branch: undefined };
    transfer(holder, [], [[undefined, storedValue(node.model, binding)]]);
  }
}
