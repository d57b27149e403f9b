// The schemas of the containers inside an owned value: finding them, running them, and placing their issues.

import type { Binding } from '../class/layout.js';
import type { ValidationError } from '../errors.js';
import { Failure, isFailure, isPathKey, mapIssues, toError, under } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Branch, KEYLESS } from '../tree/branch.js';
import type { Check } from '../zod/check.js';
import { type Guide, type Part, partOf } from '../zod/guide.js';
import { resolveIsa } from '../zod/isa.js';
import { placed, runCheck } from './admit.js';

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
      isPathKey(key) ? under(key, below) : mapIssues(below, (issue) => Object.assign(issue, { path: [] })),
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
