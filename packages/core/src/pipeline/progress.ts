import type { Instance } from '../support/objects.js';
import { type Binding, PROGRESS } from './layout.js';

/** What has happened to an object under construction. While nothing has, its progress is just `true`. */
export interface Progress {
  /** The arguments, for `BUILD`. */
  args?: Instance;
  /** The instance that this one is a copy of, and the attributes that carry over from it and so fire no trigger. */
  original?: Instance | undefined;
  carried?: ReadonlySet<Binding> | undefined;
  /** The attributes that a constructor body has written. */
  readonly written: Set<Binding>;
  /** The attributes whose defaults were read early, and for each whether an initializer had still to run. */
  readonly defaulted: Map<Binding, boolean>;
  /** How many members have yet to be initialized, where the last of them has to finish the object. */
  awaitedMembers?: number;
}

export function progressOf(self: Instance): Progress {
  if (self[PROGRESS] === true) self[PROGRESS] = { written: new Set(), defaulted: new Map() } satisfies Progress;
  return self[PROGRESS] as Progress;
}
