import { CONSTRUCTION } from '../../schema/models.js';
import type { Instance } from '../../support/objects.js';
import type { ResolvedAttribute } from '../class/layout.js';
import type { Discard } from './discards.js';

/** What has happened to an object under construction. While nothing has, its construction state is just `true`. */
export interface ConstructionState {
  /** The arguments, for `BUILD`. */
  args?: Instance;
  /** Whether the record holds just those, and nothing has happened. */
  isUneventful?: boolean;
  /** The instance that this one is a copy of, and the attributes that carry over from it and so fire no trigger. */
  original?: Instance | undefined;
  carried?: ReadonlySet<ResolvedAttribute> | undefined;
  /** The copies of the other models that are copied with it. */
  copies?: Map<Instance, Instance> | undefined;
  /** The attributes that a constructor body has written. */
  written?: Set<ResolvedAttribute>;
  /** The attributes whose defaults were read early, and for each whether an initializer had still to run. */
  defaulted?: Map<ResolvedAttribute, boolean>;
  /** What checking its arguments has brought about, which a failure has to take back. */
  discards?: readonly Discard[];
  /** How many members have yet to be initialized, where the last of them has to finish the object. */
  awaitedMembers?: number;
}

/** The record in which to note that something has happened. */
export function constructionStateOf(self: Instance): ConstructionState {
  if (self[CONSTRUCTION] === true) self[CONSTRUCTION] = {};
  const state = self[CONSTRUCTION] as ConstructionState;
  state.isUneventful = false;
  return state;
}

export function noteWritten(self: Instance, attribute: ResolvedAttribute): void {
  const state = constructionStateOf(self);
  state.written ??= new Set();
  state.written.add(attribute);
  state.defaulted?.delete(attribute);
}

export function noteDefaulted(self: Instance, attribute: ResolvedAttribute, awaitsInitializer: boolean): void {
  const state = constructionStateOf(self);
  state.defaulted ??= new Map();
  state.defaulted.set(attribute, awaitsInitializer);
}
