import type { Binding } from '../class/layout.js';
import { copyContainer, type Instance } from '../support/objects.js';
import type { Branch } from '../tree/branch.js';
import { type Claim, nodeOf, ownerOf, type TreeNode } from '../tree/node.js';
import { noteFace } from '../tree/vue-views.js';
import { applyEdit, type Edit, inverseOf, membersPutBy } from './edit.js';
import { applyLogged, journal, logUndo } from './journal.js';
import { beginNotices } from './observing.js';
import { transfer } from './ownership.js';
import { discardOnFailure } from './provisional.js';
import { settledOf } from './restorations.js';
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
export function commit(self: Instance, binding: Binding, target: object, edit: Edit, details?: Details): void {
  if (settledOf(self)?.has(binding)) return;
  const node = nodeOf(self);
  const branch = details?.branch;
  const isSlot = edit.kind === 'assign';
  const finishNotices = node && beginNotices(node, binding, branch, target, edit);
  if (node) changeOwners(node, self, binding, branch, edit);

  if (isSlot) markSlot(self, binding, details?.isNothing);
  if (journal.depth > 0) {
    const thaw = isSlot || branch ? undefined : () => thawed(self, binding);
    logUndo(self, target, details?.undo ?? inverseOf(target, edit), true, thaw);
  }
  applyEdit(target, edit);

  dropDependents(self, binding);
  if (!node) return;
  dropInOwners(node);
  finishNotices?.();
  if (branch && node.self !== node.model) applyEdit(node.self, touchOf(node, binding));
}

const touchOf = ({ model }: TreeNode, { slot }: Binding): Edit => ({ kind: 'touch', key: slot, model });

function changeOwners(node: TreeNode, self: Instance, binding: Binding, branch: Branch | undefined, edit: Edit): void {
  noteFace(node, self);
  if (branch) {
    // Logged ahead of the edit, so that Vue hears of an undoing once it is done.
    if (node.self !== node.model) logUndo(self, node.self, touchOf(node, binding));
    const { storage } = branch;
    transfer(branch, membersPutBy(storage, edit), membersPutBy(storage, inverseOf(storage, edit, false)));
  } else if (binding.owns && edit.kind === 'assign') {
    const value = fromContent(binding, edit.value);
    const holder = { claim: node.claim as Claim, binding, branch };
    transfer(holder, [[undefined, value]], [[undefined, storedValue(node.model, binding)]]);
  }
}

export function dropInOwners(node: TreeNode): void {
  for (let child = node, owner = ownerOf(child); owner; child = owner, owner = ownerOf(child)) {
    for (let place = child.place; place; place = place.next) dropDependents(owner.self, place.binding);
  }
}

/** Before a slot is assigned: drops a built lazy value, and notes whether the slot is to stand for `undefined`. */
function markSlot(self: Instance, { slot }: Binding, isNothing = false): void {
  const earlier = slotsOf(self)[slot];
  if (earlier === undefined || earlier === EMPTY || isNothing) changeSide(self, slot, isNothing ? NOTHING : undefined);
}

/** The stored collection, or a copy in its place if it has been frozen since it was changed. */
function thawed(self: Instance, binding: Binding): object {
  const stored = peek(self, binding);
  if (!Object.isExtensible(stored)) self[binding.slot] = toContent(binding, copyContainer(stored));
  return peek(self, binding) as object;
}

/** Stores a checked value, which may be `NOTHING`, or removes the value if given `undefined`. */
export function store(self: Instance, binding: Binding, value: unknown): void {
  discardOnFailure(self, value);
  const content = toContent(binding, held(self, binding, value));
  const details = value === NOTHING ? { isNothing: true } : undefined;
  commit(self, binding, slotsOf(self), { kind: 'assign', key: binding.slot, value: content }, details);
}

/** Keeps a lazy value that has been built. That is no change of the attribute, but a failed write forgets it too. */
export function storeBuilt(self: Instance, binding: Binding, value: unknown): void {
  changeSide(self, binding.slot, value === NOTHING ? BUILT_NOTHING : toContent(binding, value));
}

export function dropDependents(self: Instance, { dependents }: Binding): void {
  for (const { slot } of dependents) if (readSide(slotsOf(self), slot) !== NOTHING) changeSide(self, slot, undefined);
}

function changeSide(self: Instance, key: symbol, value: unknown): void {
  const slots = slotsOf(self);
  if (readSide(slots, key) !== value) applyLogged(self, sideTableOf(slots), { kind: 'assign', key, value });
}
