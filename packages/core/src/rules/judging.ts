// What locks and transitions have in common.

import type { InPlaceChange } from '../collections/change.js';
import { keysDownTo } from '../collections/container.js';
import { issueAt, type Rule, ValidationError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { Change, Replacement } from '../kernel/state/commit.js';
import { refusedBy } from '../kernel/state/invariants.js';
import { hooksOf } from '../kernel/state/object-hooks.js';
import { pathTo } from '../kernel/state/places.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { refusal } from '../schema/wording.js';
import { issuesOf } from '../support/failure.js';
import type { Instance } from '../support/objects.js';

export function newValueOf(change: Change): unknown {
  const { value } = change as Replacement;
  return value === NOTHING ? undefined : value;
}

/** Refuses a change, by a rule that `holder` has on its attribute `guarded`. */
export function refuse(
  change: Change,
  holder: Instance,
  guarded: ResolvedAttribute,
  english: string,
  rule: Rule & { code: 'locked' | 'transition' },
): never {
  const { self, attribute, isInPlace } = change;
  const inside = isInPlace && attribute.is !== 'wo' ? keysDownTo((change as InPlaceChange).container) : [];
  const path = pathTo(hooksOf(self), hooksOf(holder), [attribute.name, ...inside], guarded);
  const issues = issuesOf(refusal(english, rule)).map(({ message }) =>
    issueAt(path, { code: rule.code, message, rule, source: holder }),
  );
  throw refusedBy(holder, new ValidationError(guarded.layout.name, issues));
}
