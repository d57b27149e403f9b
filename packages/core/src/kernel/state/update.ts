import { MOST_ISSUES, ValidationError } from '../../errors.js';
import { Failure, fromError, type Problem, toError } from '../../support/failure.js';
import type { Instance } from '../../support/objects.js';
import type { Update } from '../../types/changing.js';
import { type Layout, type ResolvedAttribute, requireLayout } from '../class/layout.js';
import { refusalOfKind, refusalOfSpread, unknownKey } from './input-keys.js';
import { atomically, refuseFrozen } from './scope.js';
import { refuseReadOnly, write } from './write.js';

/** The own entries of `changes`, without those that are `undefined`. */
export function changesIn(layout: Layout, changes: unknown): [string, unknown][] {
  const refusal = refusalOfKind(changes, 'changes') ?? refusalOfSpread(changes as Instance);
  if (refusal) throw toError(layout.name, refusal);
  return Object.entries(changes as Instance).filter(([, value]) => value !== undefined);
}

/**
 * Writes several attributes, all or nothing, and returns the object. Every value is stored before any trigger fires,
 * and the invariants are checked once, at the end.
 *
 * @example
 * update(booking, { start: '2030-05-01', end: '2030-05-04' });
 */
export const update = function update(self: Instance, changes: unknown): Instance {
  const layout = requireLayout(self, 'update()');
  const writes: [ResolvedAttribute, unknown][] = [];
  const unknown: Problem[] = [];
  for (const [key, value] of changesIn(layout, changes)) {
    const attribute = layout.byName.get(key);
    if (attribute) {
      refuseReadOnly(self, attribute);
      refuseFrozen(self, attribute.label);
      writes.push([attribute, value]);
    } else if (unknown.length <= MOST_ISSUES) unknown.push(unknownKey(key, layout.byName.keys()));
  }
  writes.sort(([one], [other]) => one.index - other.index);

  return atomically(self, layout, undefined, () => {
    const postponed = { triggers: [] as (() => void)[], afters: [] as (() => void)[] };
    const errors: ValidationError[] = [];
    for (const [attribute, value] of writes) {
      try {
        write(self, attribute, value, postponed);
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error;
        errors.push(error);
      }
    }
    if (errors.length === 1 && unknown.length === 0) throw errors[0];
    const problems = [...errors.map((error) => ({ path: [], inner: fromError(error) })), ...unknown];
    if (problems.length > 0) throw toError(layout.name, new Failure(problems));
    for (const step of [...postponed.triggers, ...postponed.afters]) step();
    return self;
  });
} as Update;
