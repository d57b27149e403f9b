import type { InPlaceChange } from '../collections/change.js';
import { isSameData } from '../collections/data.js';
import { collectionKindOf } from '../collections/kinds.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { lineageOf, type Metaclass, nameOf } from '../kernel/class/metaclass.js';
import { refusePromise } from '../kernel/class/promises.js';
import type { AttributeHooks } from '../kernel/features.js';
import { isBeingBuilt } from '../kernel/state/being-built.js';
import type { Change, Replacement } from '../kernel/state/commit.js';
import { currentValue } from '../kernel/state/read.js';
import { hasValue } from '../kernel/state/slot-values.js';
import { storedAs } from '../owns/links.js';
import { type Instance, isObject, type Method } from '../support/objects.js';
import { newValueOf, refuse } from './judging.js';

type Lock = string | ((self: Instance) => unknown);

/** The locks of every declaration of an attribute, even in a role whose declaration has lost a conflict. */
export function locksOf(metaclass: Metaclass, attributeName: string): Lock[] {
  const locks = lineageOf(metaclass)
    .flatMap((link) => [...link.roles, link])
    .flatMap((link) => link.attributes)
    .flatMap(({ name, options }) => (name === attributeName && options.lockedWhen) || []);
  return [...new Set(locks)];
}

/** One test for all the locks of an attribute, if it has any. */
export function lockOf(metaclass: Metaclass, name: string): ((self: Instance) => boolean) | undefined {
  const locks = locksOf(metaclass, name);
  const subject = `${nameOf(metaclass)}.${name}: "lockedWhen"`;
  if (locks.length === 0) return undefined;
  return (self) => {
    for (const lock of locks) {
      const verdict = typeof lock === 'string' ? (self[lock] as Method)() : lock(self);
      if (!verdict) continue;
      refusePromise(verdict, subject);
      return true;
    }
    return false;
  };
}

export function lockHooks(attribute: ResolvedAttribute): AttributeHooks | undefined {
  const holds = !attribute.static && lockOf(attribute.layout.metaclass, attribute.name);
  if (!holds) return undefined;
  const judge = (change: Change, holder: Instance): void => {
    if (altersValue(change))
      refuse(change, holder, attribute, 'Locked, so it cannot be changed now', { code: 'locked' });
  };
  return {
    edit(change, holder) {
      if (!change.isTrusted && !change.judges && !isBeingBuilt(holder) && holds(holder)) judge(change, holder);
    },
    foresee: (holder) => (!isBeingBuilt(holder) && holds(holder) ? (change) => judge(change, holder) : () => {}),
  };
}

const contentsOf = ({ kind, value, items, entries, time }: Instance): unknown => [kind, value, items, entries, time];

function altersValue(change: Change): boolean {
  const { self, attribute } = change;
  // A write that passed would confirm a guess at the secret.
  if (attribute.is === 'wo') return true;
  if (change.isInPlace) {
    const { edit, inverse } = change as InPlaceChange;
    return !isSameData(contentsOf(edit), contentsOf(inverse));
  }
  if ((change as Replacement).value === undefined) return hasValue(self, attribute);
  const value = newValueOf(change);
  // A trait edits an instance of a collection's subclass first, and then writes it over itself.
  if (attribute.options.trait && isObject(value) && !collectionKindOf(value)) return true;
  return !isSameData(storedAs(currentValue(self, attribute)), storedAs(value));
}
