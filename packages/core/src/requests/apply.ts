// Makes the changes that a patch has been found to ask for.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { Judge } from '../kernel/state/commit.js';
import { foresee } from '../kernel/state/foresee.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { validate } from '../kernel/state/validate.js';
import { clear, type WriteOptions, write } from '../kernel/state/write.js';
import { nodeOf } from '../owns/links.js';
import type { TreeNode } from '../owns/node.js';
import { checkOwners } from '../owns/refinements.js';
import type { Instance } from '../support/objects.js';
import type { Level } from './levels.js';
import type { Trail } from './trail.js';

/** Runs one step that may be refused, and decides whether the next one is taken. */
export type Attempt = (step: () => void) => void;

export function applyLevels(level: Level, trail: Trail, attempt: Attempt): void {
  apply(level, trail, attempt, foreseeAll(level, new Map()));
  checkReplacedContainers(level, attempt);
}

/** What judges each write of a patch on the state before it. */
type Foreseen = Map<Level['writes'][number], Judge[]>;

function foreseeAll({ self, writes, children }: Level, foreseen: Foreseen): Foreseen {
  for (const each of writes) foreseen.set(each, foresee(self, each[0]));
  for (const child of children) foreseeAll(child, foreseen);
  return foreseen;
}

/** As in `update`, every value is stored before any trigger fires. */
function apply({ self, writes, children }: Level, trail: Trail, attempt: Attempt, foreseen: Foreseen): void {
  const triggers: (() => void)[] = [];
  const afters: (() => void)[] = [];
  for (const child of children) apply(child, trail, attempt, foreseen);
  trail.at = self;
  for (const each of writes) {
    const [attribute, value] = each;
    const judges = foreseen.get(each);
    attempt(() =>
      value === undefined
        ? clear(self, attribute, judges)
        : writeChecked(self, attribute, value, { triggers, afters, judges }),
    );
    if (attribute.options.owns) trail.noteWrite(self, attribute);
  }
  for (const step of [...triggers, ...afters]) attempt(step);
}

/**
 * A container that has been replaced was not refined if a model in it had yet to change. That model's change has it
 * refined at the end of the patch, but an `around` modifier may have dropped the change.
 */
function checkReplacedContainers({ writes, children }: Level, attempt: Attempt, checked = new Set<object>()): void {
  for (const child of children) {
    checkReplacedContainers(child, attempt, checked);
    if (writes.length > 0) attempt(() => checkOwners(nodeOf(child.self) as TreeNode, checked));
  }
}

function writeChecked(
  self: Instance,
  attribute: ResolvedAttribute,
  value: unknown,
  { triggers, afters, judges }: WriteOptions,
): void {
  const input = value === NOTHING ? undefined : value;
  // An `around` modifier may pass on another value.
  write(self, attribute, input, {
    triggers,
    afters,
    judges,
    validate: (given) => (Object.is(given, input) ? value : validate(attribute, given)),
  });
}
