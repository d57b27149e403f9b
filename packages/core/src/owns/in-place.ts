// A change inside an owned value, as a write of its attribute.

import { AccessError } from '../errors.js';
import type { Layout, ResolvedAttribute } from '../kernel/class/layout.js';
import { journal } from '../kernel/state/journal.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { refuseReadOnly, write } from '../kernel/state/write.js';
import type { Guide } from '../schema/guide.js';
import type { Instance } from '../support/objects.js';
import { refuseMovedPrimitive, validateArguments } from './admit-arguments.js';
import { readonlyError, uncheckable } from './admit-members.js';
import { type Branch, branchOf, trailTo } from './branch.js';
import { changeBranch } from './branch-edits.js';
import { type Edit, entryAt } from './edit.js';
import { checkBranch, errorAt, guidesAlong, keysDownTo } from './guides.js';
import { DELETE_INDEX, inPlace, SET_INDEX, SET_LENGTH } from './methods.js';
import { nodeOf, requireNode, type TreeNode } from './node.js';
import { OWNED_MUTATORS, type OwnedMutator } from './owned-mutators.js';
import { rewrite, seesWholeValue } from './rewrite.js';

/** These leave every other member of a tuple in its place. */
const KEEP_POSITIONS = new Set(['push', 'pop', 'set', 'clear', SET_INDEX, DELETE_INDEX, SET_LENGTH]);

/** Gives a new object the claim under which it holds its values. */
export function beginClaim(self: Instance, layout: Layout): void {
  // Set here, and not as the module loads, which a bundler may skip. No view exists before a claim does.
  inPlace.change ??= changeOwned;
  const node = requireNode(self, layout);
  node.claim = { owner: node, stage: 'unread' };
}

/** Applies one of `OWNED_MUTATORS` to a branch, and gives its result. A trait may change what is read-only. */
export function changeOwned(branch: Branch, operation: string, given: unknown[], byTrait = false): unknown {
  const { attribute, kind, storage } = branch;
  const [{ self }, trail] = locate(branch);
  const guides = guidesAlong(trail);
  const guide = guides.at(-1) as Guide;
  const keys = (): unknown[] => keysDownTo(trail);
  if (!byTrait) refuseReadOnly(self, attribute);
  if (!byTrait && guide.isReadonly && guides.length === trail.length) throw readonlyError(attribute);
  const movesTransformed = guide.tuple?.part.transforms && !KEEP_POSITIONS.has(operation);
  if (guide.mode === 'never' || movesTransformed) throw uncheckable(attribute, 'its schema has a one-way transform');
  const mutator = OWNED_MUTATORS[kind][operation] as OwnedMutator;
  const refusal = mutator.refusal?.(storage as never, given);
  if (refusal) throw errorAt(attribute, keys(), refusal);

  let planned: [edit: Edit, result: unknown] | undefined;
  if (guide.mode === 'whole' || attribute.coerce || seesWholeValue(attribute)) {
    if (operation === SET_INDEX) refuseMovedPrimitive(self, branch, guide, given);
    planned = rewrite(self, trail, mutator, given, byTrait);
  } else {
    const apply = (): void => {
      const args = validateArguments(self, trail, guide, operation, given);
      planned = mutator.plan(storage as never, args);
      // A transform, or the comparison of a `sort`, may have removed the branch.
      locate(branch);
      changeBranch(self, branch, guide, planned[0], keys, mayBeRefused(self, attribute, guides));
      for (let index = trail.length - 2; index >= 0; index--) {
        checkBranch(trail[index] as Branch, guides[index] as Guide, () => keysDownTo(trail, index));
      }
    };
    write(self, attribute, trail[0]?.view, { apply });
  }
  const [edit, result] = planned ?? [];
  if (result === storage) return branch.view;
  // `set` gives the member as it is stored, which the schema may have changed.
  if (operation === 'set' && edit?.kind === 'splice') return (storage as unknown[])[edit.start];
  return operation === 'set' && edit?.kind === 'put' ? entryAt(storage, edit.key) : result;
}

/** Where a branch is. It throws if the branch has been replaced or removed. */
function locate(branch: Branch): [owner: TreeNode, trail: Branch[]] {
  const { attribute, claim } = branch;
  const trail = claim.owner && trailTo(branch);
  if (claim.owner && trail && branchOf(storedValue(claim.owner.model, attribute)) === trail[0])
    return [claim.owner, trail];
  throw new AccessError(
    `This ${branch.kind} is no longer part of ${attribute.label}, so it cannot be changed. Read the attribute again, or change a copy.`,
  );
}

/** If nothing can refuse it, a removal need not note the order of all the other keys. */
function mayBeRefused(
  self: Instance,
  { layout, writeModifiers, options }: ResolvedAttribute,
  guides: Guide[],
): boolean {
  if (journal.depth > 1 || options.trigger || layout.invariants.length + writeModifiers.length > 0) return true;
  return nodeOf(self)?.place !== undefined || guides.some(({ own, requiredKeys }) => own ?? requiredKeys);
}
