// The trusted mode, for building objects from a state that was saved while it was valid. Their constructors and `BUILD`
// run, but until the mode ends the saved values stand, and no trigger or modifier of a write runs on those objects.
import type { Instance } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import type { ResolvedAttribute } from '../class/layout.js';
import { close, journal, open, runTasks } from './journal.js';

/** The saved values of one object. */
export interface TrustedValues {
  readonly self: Instance | undefined;
  /** Whether the saved state has this attribute, be it without a value. */
  has(attribute: ResolvedAttribute): boolean;
  /** A default is about to be stored. Only then is it known that an attribute has an initializer. */
  yieldToDefault(attribute: ResolvedAttribute): void;
}

export interface TrustedMode<Values extends TrustedValues = TrustedValues> {
  /** The objects whose construction has begun, in that order. */
  readonly objects: Values[];
  /** The first `indexed` of them, by their instances. Few loads ever need it. */
  bySelf: Map<unknown, Values> | undefined;
  indexed: number;
  readonly outer: TrustedMode | undefined;
}

export const trusted = share('trusted', { mode: undefined as TrustedMode | undefined });

/** Runs `work` in a scope that covers no object, so that each write inside comes to `commit`. */
export function inTrustedMode<Values extends TrustedValues, T>(work: (mode: TrustedMode<Values>) => T): T {
  const { depth } = journal;
  const outer = trusted.mode;
  const mode: TrustedMode<Values> = { objects: [], bySelf: undefined, indexed: 0, outer };
  open(undefined, undefined, depth, 'trusted');
  trusted.mode = mode;
  try {
    return work(mode);
  } finally {
    trusted.mode = outer;
    journal.depth = depth;
    close(depth, true);
    if (depth === 0 && journal.tasks.length > 0) runTasks();
  }
}

export function trustedValuesOf(self: Instance): TrustedValues | undefined {
  for (let { mode } = trusted; mode; mode = mode.outer) {
    const { objects } = mode;
    const latest = objects[objects.length - 1];
    if (latest?.self === self) return latest;
    mode.bySelf ??= new Map();
    for (const each of objects.slice(mode.indexed)) mode.bySelf.set(each.self, each);
    mode.indexed = objects.length;
    if (mode.bySelf.has(self)) return mode.bySelf.get(self);
  }
  return undefined;
}
