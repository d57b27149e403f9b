// The rules of the containers around a change.

import type { Binding } from '../class/layout.js';
import { AccessError, ValidationError } from '../errors.js';
import { Failure, isFailure, mapIssues, toError, under } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Branch, KEYLESS, keysOfModel, trailTo } from '../tree/branch.js';
import { copyData, forEachModel } from '../tree/data.js';
import { ownerOf, type Place, placesOf, type TreeNode } from '../tree/node.js';
import type { Check } from '../zod/check.js';
import { type Guide, type Part, partOf } from '../zod/guide.js';
import { isZod, resolveIsa } from '../zod/isa.js';
import { NEEDS_ASYNC, placed, runCheck } from './admit.js';
import { refusedBy } from './invariants.js';
import { storedValue } from './storage.js';

export function partOfAttribute(binding: Binding): Part {
  binding.part ??= partOf(binding.isa && resolveIsa(binding.isa, binding.label));
  return binding.part;
}

/** The guide of each branch of a trail, as far as the first whose schema cannot be taken apart. */
export function guidesAlong(trail: readonly Branch[]): Guide[] {
  const guides: Guide[] = [];
  for (const { kind, key, binding } of trail) {
    const outer = guides.at(-1);
    if (outer && outer.mode !== 'members') break;
    guides.push((outer ? partIn(outer, key) : partOfAttribute(binding)).guideFor(kind));
  }
  return guides;
}

/** The schema of what is stored under `key`. */
export function partIn(guide: Guide, key: unknown): Part {
  return (key === KEYLESS ? guide.keyPart : undefined) ?? guide.partAt(key) ?? partOf();
}

/** The keys that lead to a branch of a trail. */
export const keysDownTo = (trail: readonly Branch[], index = trail.length - 1): unknown[] =>
  trail.slice(1, index + 1).map(({ key }) => key);

/** The error for a failure at `keys` inside the attribute's value. Its path ends at a key that no path can hold. */
export function errorAt(binding: Binding, keys: readonly unknown[], failure: Failure): ValidationError {
  const inner = keys.reduceRight(
    (below: Failure, key) =>
      typeof key === 'string' || typeof key === 'number'
        ? under(key, below)
        : mapIssues(below, (issue) => Object.assign(issue, { path: [] })),
    failure,
  );
  return toError(binding.layout.name, new Failure([placed(binding, binding.name, inner)]));
}

/** Runs a check on a part of the attribute's value, and gives its output. */
export function checkAt(binding: Binding, keys: readonly unknown[], check: Check, value: unknown): unknown {
  return orThrowAt(binding, keys, runCheck(binding, value, check));
}

export function orThrowAt(binding: Binding, keys: readonly unknown[], outcome: unknown): unknown {
  if (isFailure(outcome)) throw errorAt(binding, keys, outcome);
  return outcome;
}

/** Checks a branch's own sizes and refinements. `keys` is called only if that takes more than a comparison. */
export function checkBranch({ binding, storage, view }: Branch, { own, sizes }: Guide, keys: () => unknown[]): void {
  const size = ((storage as Instance).length ?? (storage as Instance).size) as number;
  if (own && !(sizes && size >= sizes[0] && size <= sizes[1])) checkAt(binding, keys(), own, view);
}

/**
 * After a write to a model: the refinements of each owner's attribute, from the nearest out. To check many models
 * at one moment, pass the same `checked` for all, so that the rules which they share run once.
 */
export function checkOwners(node: TreeNode, checked?: Set<object>): void {
  for (let child = node, owner = ownerOf(child); owner; child = owner, owner = ownerOf(child)) {
    if (checked?.has(child)) return;
    checked?.add(child);
    const { next, binding } = child.place as Place;
    if (!next && !partOfAttribute(binding).isRefined) continue;
    try {
      for (const place of placesOf(child))
        if (partOfAttribute(place.binding).isRefined) checkPlace(child, place, checked);
    } catch (error) {
      throw error instanceof ValidationError ? refusedBy(owner.self, error) : error;
    }
  }
}

function checkPlace(child: TreeNode, { binding, branch }: Place, checked?: Set<object>): void {
  const refine = ({ refinements }: Guide, keys: unknown[], value: unknown): void => {
    if (refinements) checkAt(binding, keys, refinements, value);
    else if (refinements === null) {
      throw new AccessError(
        `This ${child.layout.name} cannot be written: ${binding.label} has a refinement ahead of a one-way transform, ` +
          'which cannot be checked again. Put the refinement after the transform.',
      );
    }
  };
  if (!branch) {
    refine(partOfAttribute(binding).guideFor('model'), [], child.model);
    return;
  }
  const trail = trailTo(branch) as Branch[];
  const guides = guidesAlong(trail);
  const innermost = guides[trail.length - 1];
  for (const key of innermost?.mode === 'members' ? keysOfModel(branch, child) : []) {
    refine(partIn(innermost as Guide, key).guideFor('model'), [...keysDownTo(trail), key], child.model);
  }
  for (let index = guides.length - 1; index >= 0; index--) {
    const { view } = trail[index] as Branch;
    if (checked?.has(view)) return;
    checked?.add(view);
    refine(guides[index] as Guide, keysDownTo(trail, index), view);
  }
}

/** Every refinement of one attribute that could look into a model. An asynchronous one has had its turn. */
export function checkAllRefinements({ model }: TreeNode, binding: Binding): void {
  const part = partOfAttribute(binding);
  const value = storedValue(model, binding);
  let holdsModels = false;
  forEachModel(value, () => {
    holdsModels = true;
  });
  if (!holdsModels || !isZod(part.schema) || !part.isRefined) return;
  try {
    checkAt(binding, [], part.storedCheck, copyData(value));
  } catch (error) {
    if (!(error as Instance | undefined)?.[NEEDS_ASYNC]) throw error;
  }
}
