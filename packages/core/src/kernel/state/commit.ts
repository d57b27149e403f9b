import { beginNotices } from '../../observe/observing.js';
import type { Branch } from '../../owns/branch.js';
import { applyEdit, type Edit, inverseOf, membersPutBy } from '../../owns/edit.js';
import { type Claim, nodeOf, ownerOf, type TreeNode } from '../../owns/node.js';
import { transfer } from '../../owns/ownership.js';
import { discardOnFailure } from '../../owns/provisional.js';
import { settledOf } from '../../owns/restorations.js';
import { noteFace } from '../../owns/vue-views.js';
import { copyContainer, type Instance } from '../../support/objects.js';
import type { ResolvedAttribute } from '../class/layout.js';
import { applyLogged, journal, logUndo } from './journal.js';
import { readSide, sideTableOf } from './side-table.js';
import {
  BUILT_NOTHING,
  EMPTY,
  fromContent,
  held,
  NOTHING,
  peek,
  slotsOf,
  storedValue,
  toContent,
} from './slot-values.js';

interface Details {
  /** The inverse of the edit, if a cheaper one will do. */
  readonly undo?: Edit;
  /** The branch whose storage is the target. */
  readonly branch?: Branch;
  /** Whether the slot is left empty because `undefined` itself is stored. */
  readonly isNothing?: boolean;
}

/**
 * The one place where an attribute's value changes, by any route. `target` is what holds the slot, or a container
 * inside the value.
 */
export function commit(
  self: Instance,
  attribute: ResolvedAttribute,
  target: object,
  edit: Edit,
  details?: Details,
): void {
  if (settledOf(self)?.has(attribute)) return;
  const node = nodeOf(self);
  const branch = details?.branch;
  const isSlot = edit.kind === 'assign';
  const finishNotices = node && beginNotices(node, attribute, branch, target, edit);
  if (node) changeOwners(node, self, attribute, branch, edit);

  if (isSlot) markSlot(self, attribute, details?.isNothing);
  if (journal.depth > 0) {
    const thaw = isSlot || branch ? undefined : () => thawed(self, attribute);
    logUndo(self, target, details?.undo ?? inverseOf(target, edit), true, thaw);
  }
  applyEdit(target, edit);

  dropDependents(self, attribute);
  if (!node) return;
  dropInOwners(node);
  finishNotices?.();
  if (branch && node.self !== node.model) applyEdit(node.self, touchOf(node, attribute));
}

const touchOf = ({ model }: TreeNode, { slot }: ResolvedAttribute): Edit => ({ kind: 'touch', key: slot, model });

function changeOwners(
  node: TreeNode,
  self: Instance,
  attribute: ResolvedAttribute,
  branch: Branch | undefined,
  edit: Edit,
): void {
  noteFace(node, self);
  if (branch) {
    // Logged ahead of the edit, so that Vue hears of an undoing once it is done.
    if (node.self !== node.model) logUndo(self, node.self, touchOf(node, attribute));
    const { storage } = branch;
    transfer(branch, membersPutBy(storage, edit), membersPutBy(storage, inverseOf(storage, edit, false)));
  } else if (attribute.owns && edit.kind === 'assign') {
    const value = fromContent(attribute, edit.value);
    const holder = { claim: node.claim as Claim, attribute, branch };
    transfer(holder, [[undefined, value]], [[undefined, storedValue(node.model, attribute)]]);
  }
}

export function dropInOwners(node: TreeNode): void {
  for (let child = node, owner = ownerOf(child); owner; child = owner, owner = ownerOf(child)) {
    for (let place = child.place; place; place = place.next) dropDependents(owner.self, place.attribute);
  }
}

/** Before a slot is assigned: drops a built lazy value, and notes whether the slot is to stand for `undefined`. */
function markSlot(self: Instance, { slot }: ResolvedAttribute, isNothing = false): void {
  const earlier = slotsOf(self)[slot];
  if (earlier === undefined || earlier === EMPTY || isNothing) changeSide(self, slot, isNothing ? NOTHING : undefined);
}

/** The stored collection, or a copy in its place if it has been frozen since it was changed. */
function thawed(self: Instance, attribute: ResolvedAttribute): object {
  const stored = peek(self, attribute);
  if (!Object.isExtensible(stored)) self[attribute.slot] = toContent(attribute, copyContainer(stored));
  return peek(self, attribute) as object;
}

/** Stores a checked value, which may be `NOTHING`, or removes the value if given `undefined`. */
export function store(self: Instance, attribute: ResolvedAttribute, value: unknown): void {
  discardOnFailure(self, value);
  const content = toContent(attribute, held(self, attribute, value));
  const details = value === NOTHING ? { isNothing: true } : undefined;
  commit(self, attribute, slotsOf(self), { kind: 'assign', key: attribute.slot, value: content }, details);
}

/** Keeps a lazy value that has been built. That is no change of the attribute, but a failed write forgets it too. */
export function storeBuilt(self: Instance, attribute: ResolvedAttribute, value: unknown): void {
  changeSide(self, attribute.slot, value === NOTHING ? BUILT_NOTHING : toContent(attribute, value));
}

export function dropDependents(self: Instance, { dependents }: ResolvedAttribute): void {
  for (const { slot } of dependents) if (readSide(slotsOf(self), slot) !== NOTHING) changeSide(self, slot, undefined);
}

function changeSide(self: Instance, key: symbol, value: unknown): void {
  const slots = slotsOf(self);
  if (readSide(slots, key) !== value) applyLogged(self, sideTableOf(slots), { kind: 'assign', key, value });
}
