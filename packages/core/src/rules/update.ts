import { isSameData } from '../collections/data.js';
import { AntlersError, MOST_ISSUES, ValidationError } from '../errors.js';
import { outgoingValue } from '../json/to-json.js';
import { toPlain } from '../json/to-object.js';
import { type ResolvedAttribute, requireLayout } from '../kernel/class/layout.js';
import type { Judge } from '../kernel/state/commit.js';
import { foresee } from '../kernel/state/foresee.js';
import { changesIn, unknownKey } from '../kernel/state/input-keys.js';
import { joinRefusals, refusedBy, refuserOf } from '../kernel/state/invariants.js';
import { atomically, refuseFrozen } from '../kernel/state/scope.js';
import { refuseReadOnly, write } from '../kernel/state/write.js';
import { CONSTRUCTION } from '../schema/models.js';
import { Failure, type Problem, toError } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import type { Update } from '../types/changing.js';

/**
 * Writes several attributes, all or nothing, and returns the object. Every value is stored before any trigger fires,
 * and the invariants are checked once, at the end.
 *
 * @example
 * update(booking, { start: '2030-05-01', end: '2030-05-04' });
 */
export const update = function update(self: Instance, changes: unknown): Instance {
  const layout = requireLayout(self, 'update()');
  const given = changesIn(layout, changes);
  return atomically(self, layout, undefined, () => {
    const writes: [ResolvedAttribute, unknown, Judge[]][] = [];
    const unknown: Problem[] = [];
    for (const [key, value] of given) {
      const attribute = layout.byName.get(key);
      if (attribute) {
        if (attribute.is === 'ro' && !self[CONSTRUCTION] && isUnchanged(self, attribute, value)) continue;
        refuseReadOnly(self, attribute);
        refuseFrozen(self, attribute.label);
        writes.push([attribute, value, foresee(self, attribute)]);
      } else if (unknown.length <= MOST_ISSUES) unknown.push(unknownKey(key, layout.byName.keys()));
    }
    writes.sort(([one], [other]) => one.index - other.index);

    const [triggers, afters]: [(() => void)[], (() => void)[]] = [[], []];
    const errors: ValidationError[] = [];
    for (const [attribute, value, judges] of writes) {
      try {
        write(self, attribute, value, { triggers, afters, judges });
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error;
        errors.push(error);
      }
    }
    if (unknown.length > 0) errors.push(toError(layout.name, new Failure(unknown)));
    if (errors.length > 0) throw joined(self, errors);
    for (const step of [...triggers, ...afters]) step();
    return self;
  });
} as Update;

function joined(self: Instance, errors: readonly ValidationError[]): unknown {
  // The path of an owner's lock starts at that owner.
  const labels = errors.map((error) => requireLayout(refuserOf(error) ?? self, 'update()').name);
  return errors.length === 1 ? errors[0] : refusedBy(self, joinRefusals(errors, labels));
}

/** Whether a value is the one that is there, as it is read or as `toObject` gives it. */
function isUnchanged(self: Instance, attribute: ResolvedAttribute, given: unknown): boolean {
  const value = outgoingValue(self, attribute);
  if (isSameData(given, value)) return true;
  try {
    return isSameData(given, toPlain(value));
  } catch (error) {
    // It has no plain form, being cyclic.
    if (error instanceof AntlersError) return false;
    throw error;
  }
}
