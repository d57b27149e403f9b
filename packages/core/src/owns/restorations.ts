import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { Instance } from '../support/objects.js';
import { share } from '../support/shared.js';

/** An object that is being restored from storage, until its constructors and `BUILD` have run. */
export interface Restoration {
  self: Instance | undefined;
  /** The attributes for which the data has a key. Writes to them are ignored. */
  readonly settled: Pick<ReadonlySet<ResolvedAttribute>, 'has'>;
  /** Unsettles an attribute whose key has no value, if it could not have been without one. */
  yieldToDefault?(attribute: ResolvedAttribute): void;
  readonly outer: Restoration | undefined;
}

export const restorations = share('restorations', {
  innermost: undefined as Restoration | undefined,
  /** The objects that are complete, but inside one whose `BUILD` has still to run. */
  waiting: undefined as Map<Instance, Restoration> | undefined,
});

function restorationOf(self: Instance): Restoration | undefined {
  let link = restorations.innermost;
  while (link && link.self !== self) link = link.outer;
  return link ?? restorations.waiting?.get(self);
}

/** The settled attributes of an object, if it is being restored. It then runs no trigger and no modifier of a write. */
export function settledOf(self: Instance): Restoration['settled'] | undefined {
  return restorations.innermost && restorationOf(self)?.settled;
}

/** Called before a default is stored. Only then is it known that an attribute has an initializer. */
export function yieldToDefault(self: Instance, attribute: ResolvedAttribute): void {
  restorationOf(self)?.yieldToDefault?.(attribute);
}
