// A change inside an owned value, as a write of its attribute.

import type { Binding, Layout } from '../class/layout.js';
import { AccessError } from '../errors.js';
import { Failure, isFailure, MOST_ISSUES, under } from '../support/failure.js';
import { type Instance, isObject } from '../support/objects.js';
import { type Branch, branchOf, KEYLESS, trailTo } from '../tree/branch.js';
import { DELETE_INDEX, inPlace, SET_INDEX, SET_LENGTH } from '../tree/methods.js';
import { nodeOf, requireNode, type TreeNode } from '../tree/node.js';
import type { Guide, Part } from '../zod/guide.js';
import { type Edit, entryAt } from './edit.js';
import { journal } from './journal.js';
import { admitKey, admitMember, changeBranch, readonlyError, stripped, uncheckable } from './members.js';
import { OWNED_MUTATORS, type OwnedMutator } from './owned-mutators.js';
import { checkBranch, errorAt, guidesAlong, keysDownTo } from './refinements.js';
import { rewrite, seesWholeValue } from './rewrite.js';
import { storedValue } from './storage.js';
import { refuseReadOnly, write } from './write.js';

/** These leave every other member of a tuple in its place. */
const STILL = new Set(['push', 'pop', 'set', 'clear', SET_INDEX, DELETE_INDEX, SET_LENGTH]);

/** Gives a new object the claim under which it holds its values. */
export function beginClaim(self: Instance, layout: Layout): void {
  inPlace.change ??= changeOwned;
  const node = requireNode(self, layout);
  node.claim = { owner: node, stage: 'unread' };
}

/** Applies one of `OWNED_MUTATORS` to a branch, and gives its result. A trait may change what is read-only. */
export function changeOwned(branch: Branch, operation: string, given: unknown[], byTrait = false): unknown {
  const { binding, kind, storage } = branch;
  const [{ self }, trail] = locate(branch);
  const guides = guidesAlong(trail);
  const guide = guides.at(-1) as Guide;
  const keys = (): unknown[] => keysDownTo(trail);
  if (!byTrait) refuseReadOnly(self, binding);
  if (!byTrait && guide.isReadonly && guides.length === trail.length) throw readonlyError(binding);
  const movesTransformed = guide.tuple?.part.transforms && !STILL.has(operation);
  if (guide.mode === 'never' || movesTransformed) throw uncheckable(binding, 'its schema has a one-way transform');
  const mutator = OWNED_MUTATORS[kind][operation] as OwnedMutator;
  const refusal = mutator.refusal?.(storage as never, given);
  if (refusal) throw errorAt(binding, keys(), refusal);

  let planned: [edit: Edit, result: unknown] | undefined;
  if (guide.mode === 'whole' || binding.coerce || seesWholeValue(binding)) {
    if (operation === SET_INDEX) refuseMovedPrimitive(self, branch, guide, given);
    planned = rewrite(self, trail, mutator, given, byTrait);
  } else {
    const apply = (): void => {
      const args = admitArguments(self, trail, guide, operation, given);
      planned = mutator.plan(storage as never, args);
      locate(branch);
      changeBranch(self, branch, guide, planned[0], keys, mayBeRefused(self, binding, guides));
      for (let index = trail.length - 2; index >= 0; index--) {
        checkBranch(trail[index] as Branch, guides[index] as Guide, () => keysDownTo(trail, index));
      }
    };
    write(self, binding, trail[0]?.view, { apply });
  }
  const [edit, result] = planned ?? [];
  if (result === storage) return branch.view;
  if (operation !== 'set') return result;
  return edit?.kind === 'splice'
    ? (storage as unknown[])[edit.start]
    : edit?.kind === 'put'
      ? entryAt(storage, edit.key)
      : result;
}

function locate(branch: Branch): [owner: TreeNode, trail: Branch[]] {
  const { binding, claim } = branch;
  const trail = claim.owner && trailTo(branch);
  if (claim.owner && trail && branchOf(storedValue(claim.owner.model, binding)) === trail[0])
    return [claim.owner, trail];
  throw new AccessError(
    `This ${branch.kind} is no longer part of ${binding.label}, so it cannot be changed. Read the attribute again, or change a copy.`,
  );
}

/** If nothing can refuse it, a removal need not note the order of all the other keys. */
function mayBeRefused(self: Instance, { layout, writeModifiers, options }: Binding, guides: Guide[]): boolean {
  if (journal.depth > 1 || options.trigger || layout.invariants.length + writeModifiers.length > 0) return true;
  return nodeOf(self)?.place !== undefined || guides.some(({ own, requiredKeys }) => own ?? requiredKeys);
}

/** The arguments, with the new key and the new members checked. */
function admitArguments(self: Instance, trail: Branch[], guide: Guide, operation: string, given: unknown[]): unknown[] {
  const branch = trail.at(-1) as Branch;
  const { binding, kind, storage } = branch;
  const { keyed, members, position } = OWNED_MUTATORS[kind][operation] as OwnedMutator;
  if (!members) return given;
  const args = given.slice();
  const refusals: Failure[] = [];
  const keep = (index: number, key: unknown, outcome: unknown): void => {
    args[index] = outcome;
    if (isFailure(outcome))
      refusals.push(typeof key === 'string' || typeof key === 'number' ? under(key, outcome) : outcome);
  };
  if (keyed) keep(0, given[0], admitKey(self, branch, guide, given[0]));
  const [start, end = given.length] = members;
  const first = position?.((storage as unknown[]).length, given);
  for (let index = start; index < end && refusals.length <= MOST_ISSUES; index++) {
    const key = keyed ? given[0] : first === undefined ? KEYLESS : first + index - start;
    const [part, member] = [guide.partAt(key), given[index]];
    if (!part) keep(index, key, stripped(key));
    else if (operation === SET_INDEX) keep(index, key, admitAssigned(self, branch, guide, part, member));
    else keep(index, key, admitMember(self, binding, part, member));
  }
  if (refusals.length === 0) return args;
  throw errorAt(binding, keysDownTo(trail), new Failure(refusals.flatMap(({ problems }) => problems)));
}

/**
 * Like `admitMember`, for `array[index] = member`. A swap or a borrowed method assigns members that are stored
 * already, and those must not be transformed again. Of a primitive, nothing tells whether it is one of them.
 */
function admitAssigned(
  self: Instance,
  { binding, storage }: Branch,
  guide: Guide,
  part: Part,
  member: unknown,
): unknown {
  const isStored = (): boolean => (storage as unknown[]).includes(member);
  if (part.transforms && isObject(member) && !branchOf(member) && isStored()) return member;
  const outcome = admitMember(self, binding, part, member);
  // In a tuple, a stored member may have come from a place with other rules.
  const isAmbiguous = !isObject(member) && !Object.is(outcome, member) && (part.transforms || !guide.tuple);
  if (!isAmbiguous || !isStored()) return outcome;
  throw new AccessError(
    `${binding.label} transforms new members, and cannot tell whether this one is new or moved. Use the array's own methods.`,
  );
}

/** The refusal of `admitAssigned`, for a change whose members are parsed later. */
function refuseMovedPrimitive(self: Instance, branch: Branch, guide: Guide, [index, member]: unknown[]): void {
  const part = guide.partAt(Number(index));
  if (part && !isObject(member) && (branch.storage as unknown[]).includes(member))
    admitAssigned(self, branch, guide, part, member);
}
