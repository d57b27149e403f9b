// An owner that is built from nested data takes its models at once, but may yet be thrown away: with the pass over the
// data, with an option of a union, or with the write or the construction that it was built for.

import { constructionStateOf } from '../kernel/state/construction-state.js';
import { logUndo } from '../kernel/state/journal.js';
import { CONSTRUCTION } from '../schema/models.js';
import { current } from '../schema/parse-context.js';
import { type Instance, isObject } from '../support/objects.js';
import { cacheOf, share } from '../support/shared.js';
import type { Claim, TreeNode } from './node.js';

/** The owners that each pass has built. */
export const builtIn = cacheOf<Set<TreeNode>>('ownersBuiltInPass');

export const provisional = share('provisional', {
  /** The claims of the owners in each checked value that has not been stored yet. */
  claims: new WeakMap<object, Claim[]>(),
  /** How many such values there have been. While there has been none, no claims need to be looked for. */
  count: 0,
});

/**
 * Has an owner give up its models if the present pass has built it, since it may be from an option of a union that has
 * failed. If it turns out to be wanted after all, it asks for them back when the pass ends.
 */
export function yieldsWithinPass(owner: TreeNode): boolean {
  const isBuiltHere = current.parseContext && builtIn.get(current.parseContext)?.has(owner);
  if (isBuiltHere) (owner.claim as Claim).owner = undefined;
  return isBuiltHere === true;
}

/** The claims of the owners that were built for a value. They are given out once. */
export function claimsIn(value: unknown): Claim[] {
  const claims = provisional.count > 0 && isObject(value) ? provisional.claims.get(value) : undefined;
  if (claims) provisional.claims.delete(value as object);
  return claims ?? [];
}

export function discard(claims: readonly Claim[] = []): void {
  for (const claim of claims) claim.owner = undefined;
}

/** Discards the owners that were built for some values which will not be stored. */
export function discardOwnersIn(values: readonly unknown[]): void {
  discard(values.flatMap(claimsIn));
}

/** Has the scope over `self`, if it fails, discard the owners that were built for a value. */
export function discardOnFailure(self: Instance, value: unknown): void {
  if (provisional.count === 0) return;
  const claims = claimsIn(value);
  if (claims.length > 0 && self[CONSTRUCTION])
    constructionStateOf(self).claims = [...(constructionStateOf(self).claims ?? []), ...claims];
  for (const claim of claims) logUndo(self, claim, { kind: 'assign', key: 'owner', value: undefined });
}
