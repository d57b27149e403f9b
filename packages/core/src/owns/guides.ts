// The schemas of the containers inside an owned value: finding them, running them, and placing their issues.

import type { ValidationError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { placed, runCheck } from '../kernel/state/validate.js';
import type { Check } from '../schema/check.js';
import { type Guide, type Part, partOf } from '../schema/guide.js';
import { resolveIsa } from '../schema/isa.js';
import { Failure, isFailure, isPathKey, mapIssues, toError, under } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Branch, KEYLESS } from './branch.js';

export function partOfAttribute(attribute: ResolvedAttribute): Part {
  attribute.part ??= partOf(attribute.isa && resolveIsa(attribute.isa, attribute.label));
  return attribute.part;
}

/** The guide of each branch of a trail, as far as the first whose schema cannot be taken apart. */
export function guidesAlong(trail: readonly Branch[]): Guide[] {
  const guides: Guide[] = [];
  for (const { kind, key, attribute } of trail) {
    const outer = guides.at(-1);
    if (outer && outer.mode !== 'members') break;
    guides.push((outer ? partIn(outer, key) : partOfAttribute(attribute)).guideFor(kind));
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
export function errorAt(attribute: ResolvedAttribute, keys: readonly unknown[], failure: Failure): ValidationError {
  const inner = keys.reduceRight(
    (below: Failure, key) =>
      isPathKey(key) ? under(key, below) : mapIssues(below, (issue) => Object.assign(issue, { path: [] })),
    failure,
  );
  return toError(attribute.layout.name, new Failure([placed(attribute, attribute.name, inner)]));
}

/** Runs a check on a part of the attribute's value, and gives its output. */
export function checkAt(attribute: ResolvedAttribute, keys: readonly unknown[], check: Check, value: unknown): unknown {
  return orThrowAt(attribute, keys, runCheck(attribute, value, check));
}

export function orThrowAt(attribute: ResolvedAttribute, keys: readonly unknown[], outcome: unknown): unknown {
  if (isFailure(outcome)) throw errorAt(attribute, keys, outcome);
  return outcome;
}

/** Checks a branch's own sizes and refinements. `keys` is called only if that takes more than a comparison. */
export function checkBranch({ attribute, storage, view }: Branch, { own, sizes }: Guide, keys: () => unknown[]): void {
  const size = ((storage as Instance).length ?? (storage as Instance).size) as number;
  if (own && !(sizes && size >= sizes[0] && size <= sizes[1])) checkAt(attribute, keys(), own, view);
}
