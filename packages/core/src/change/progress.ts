import type { Binding } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import type { Claim } from '../tree/node.js';

/** What has happened to an object under construction. While nothing has, its progress is just `true`. */
export interface Progress {
  /** The arguments, for `BUILD`. */
  args?: Instance;
  /** Whether the record holds just those, and nothing has happened. */
  isUneventful?: boolean;
  /** The instance that this one is a copy of, and the attributes that carry over from it and so fire no trigger. */
  original?: Instance | undefined;
  carried?: ReadonlySet<Binding> | undefined;
  /** If it is the top of a copied tree: the copy of each model in it. */
  copies?: Map<Instance, Instance> | undefined;
  /** The attributes that a constructor body has written. */
  written?: Set<Binding>;
  /** The attributes whose defaults were read early, and for each whether an initializer had still to run. */
  defaulted?: Map<Binding, boolean>;
  /** The claims of the owners that were built from its arguments, which a failure has to discard. */
  claims?: readonly Claim[];
  /** How many members have yet to be initialized, where the last of them has to finish the object. */
  awaitedMembers?: number;
}

/** The record in which to note that something has happened. */
export function progressOf(self: Instance): Progress {
  if (self[PROGRESS] === true) self[PROGRESS] = {};
  const progress = self[PROGRESS] as Progress;
  progress.isUneventful = false;
  return progress;
}

export function noteWritten(self: Instance, binding: Binding): void {
  const progress = progressOf(self);
  progress.written ??= new Set();
  progress.written.add(binding);
  progress.defaulted?.delete(binding);
}

export function noteDefaulted(self: Instance, binding: Binding, awaitsInitializer: boolean): void {
  const progress = progressOf(self);
  progress.defaulted ??= new Map();
  progress.defaulted.set(binding, awaitsInitializer);
}
