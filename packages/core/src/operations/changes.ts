import { Failure, fail, MOST_ISSUES, type Problem, toError } from '../checks/failure.js';
import { carryOver } from '../construction/carry.js';
import { refusalOfSpread, unknownKey } from '../construction/intake.js';
import { construct, planOf } from '../construction/planner.js';
import { AccessError, ValidationError } from '../errors.js';
import { type Binding, type Layout, requireLayout } from '../pipeline/layout.js';
import { atomically, refuseFrozen } from '../pipeline/scope.js';
import { refuseReadOnly, write } from '../pipeline/write.js';
import { type Class, defineData, type Instance, kindOf } from '../support/objects.js';
import type { Clone, Update } from '../types/changing.js';

/** The own entries of `changes`, without those that are `undefined`. */
function entriesOf(layout: Layout, changes: unknown): [string, unknown][] {
  if (typeof changes !== 'object' || changes === null || Symbol.iterator in changes) {
    throw toError(layout.name, fail(`Expected an object of changes, but got ${kindOf(changes)}`));
  }
  const spread = refusalOfSpread(changes as Instance);
  if (spread) throw toError(layout.name, spread);
  return Object.entries(changes).filter(([, value]) => value !== undefined);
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
  const writes: [Binding, unknown][] = [];
  const unknown: Problem[] = [];
  for (const [key, value] of entriesOf(layout, changes)) {
    const binding = layout.byName.get(key);
    if (binding) {
      refuseReadOnly(self, binding);
      refuseFrozen(self, binding.label);
      writes.push([binding, value]);
    } else if (unknown.length <= MOST_ISSUES) unknown.push(unknownKey(key, layout.byName.keys()));
  }
  writes.sort(([one], [other]) => one.index - other.index);

  return atomically(self, layout, undefined, () => {
    const postponed = { triggers: [] as (() => void)[], afters: [] as (() => void)[] };
    const errors: ValidationError[] = [];
    for (const [binding, value] of writes) {
      try {
        write(self, binding, value, postponed);
      } catch (error) {
        if (!(error instanceof ValidationError)) throw error;
        errors.push(error);
      }
    }
    if (errors.length === 1 && unknown.length === 0) throw errors[0];
    const problems = [...errors.flatMap(({ issues }) => issues), ...unknown];
    if (problems.length > 0) throw toError(layout.name, new Failure(problems));
    for (const step of [...postponed.triggers, ...postponed.afters]) step();
    return self;
  });
} as Update;

/**
 * Builds a new instance with the same stored values, apart from `changes`. The constructor and `BUILD` run. Only the
 * changes are checked and fire triggers, and they may set an `ro` attribute that the constructor accepts.
 *
 * @example
 * const cheaper = clone(price, { cents: 450 });
 */
export const clone = function clone(self: Instance, changes: unknown = {}): Instance {
  const layout = requireLayout(typeof self === 'function' ? undefined : self, 'clone()');
  const args: Instance = {};
  for (const [key, value] of entriesOf(layout, changes)) {
    const binding = layout.byName.get(key);
    if (binding?.initArg === null) {
      throw new AccessError(`${binding.label} cannot be changed by clone(), since the constructor does not take it.`);
    }
    defineData(args, binding?.initArg ?? key, value);
  }
  const plan = planOf(self.constructor as Class);
  return construct(plan, args, carryOver(plan, self, args));
} as Clone;
