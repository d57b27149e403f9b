// Taking and releasing models.

import { AccessError } from '../errors.js';
import { findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { applyLogged, extendScopes, logUndo } from '../kernel/state/journal.js';
import { atomically, refuseFrozen } from '../kernel/state/scope.js';
import { readSide, writeSide } from '../kernel/state/side-table.js';
import { held, NOTHING, storedValue, toContent } from '../kernel/state/slot-values.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance } from '../support/objects.js';
import type { Branch } from './branch.js';
import { forEachModel } from './data.js';
import type { Entry } from './edit.js';
import { type Claim, createNode, nodeOf, ownerOf, type Place, requireNode, type TreeNode, topOf } from './node.js';
import { yieldsWithinPass } from './provisional.js';
import { checkAllRefinements } from './refinements.js';
import { isUnwritable } from './unwritable.js';

/** Has an owner take the models that arrive at a place, and then release those that leave it. */
export function transfer(holder: Omit<Place, 'next'>, arriving: readonly Entry[], leaving: readonly Entry[]): void {
  const { claim, attribute } = holder;
  if (claim.stage !== 'taken') return;
  const placeIn = (branch: Branch | undefined): Place => branch ?? { claim, attribute, branch, next: undefined };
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
    if (model[CONSTRUCTION]) refuseTaking(place, layout, 'it is not finished yet. Hand it over in its BUILD()');
    const top = topOf(owner);
    if (top === node) refuseTaking(place, layout, 'it would own itself. Make the link back "weak", or pass a clone()');
    if (layout.owning.length > 0) requireClaim(model, layout);
    extendScopes(node, top);
  }
  const value =
    earlier === owner
      ? { claim: place.claim, attribute: place.attribute, branch: place.branch, next: node.place }
      : place;
  node.key = key;
  if (isUndoable) applyLogged(owner.model, node, { kind: 'assign', key: 'place', value });
  else node.place = value;
}

function refuseTaking({ attribute }: Place, { name }: Layout, reason: string): never {
  throw new AccessError(`${attribute.label} cannot take this ${name}: ${reason}.`);
}

function release(model: Instance, { claim, attribute, branch }: Place): void {
  const node = nodeOf(model);
  if (node?.place?.claim !== claim) return;
  const before: Place[] = [];
  let place: Place | undefined = node.place;
  for (; place && (place.branch !== branch || place.attribute !== attribute); place = place.next) before.push(place);
  if (!place) return;
  const value = before.reduceRight<Place | undefined>(
    (next, each) => ({ claim, attribute: each.attribute, branch: each.branch, next }),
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
  for (const attribute of layout.owning) {
    let holdsModels = false;
    forEachModel(storedValue(model, attribute), (child, branch, key) => {
      holdsModels = true;
      take(child, branch ?? { claim, attribute, branch, next: undefined }, key, false);
    });
    // Between their check and now, nobody owned the models, and they may have been written.
    if (wasRead) forgetDependents(node, attribute);
    if (holdsModels) checkAllRefinements(node, attribute);
  }
}

function forgetDependents(node: TreeNode, { dependents }: ResolvedAttribute): void {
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
  for (const attribute of node.layout.owning) {
    forEachModel(storedValue(node.model, attribute), (model) => {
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
  for (const attribute of layout.owning) {
    const value = storedValue(model, attribute);
    if (value !== undefined) model[attribute.slot] = toContent(attribute, held(model, attribute, value));
  }
}

/** Frees the models of a disposed object. Its containers stay its own, since it can still be written. */
export function releaseAll(self: Instance): void {
  const node = nodeOf(self);
  if (!node?.claim?.owner) return;
  for (const attribute of node.layout.owning) {
    const holder = { claim: node.claim, attribute, branch: undefined };
    transfer(holder, [], [[undefined, storedValue(node.model, attribute)]]);
  }
}
