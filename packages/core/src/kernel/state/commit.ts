import type { Instance } from '../../support/objects.js';
import type { ResolvedAttribute } from '../class/layout.js';
import { access, tick } from './access.js';
import { discardOnFailure } from './discards.js';
import { assign, assignUndoably, journal, onUndo } from './journal.js';
import { hooksOf } from './object-hooks.js';
import { readSide, sideTableOf } from './side-table.js';
import { EMPTY, NOTHING, slotsOf, toContent, toKeep } from './slot-values.js';
import { trustedValuesOf } from './trusted.js';

/** Refuses a change by throwing. */
export type Judge = (change: Change) => void;

/** One change of an attribute, whose new parts have been checked. */
export interface Change {
  readonly self: Instance;
  readonly attribute: ResolvedAttribute;
  /** Whether it alters something inside the value. If not, it is a `Replacement`. */
  readonly isInPlace: boolean;
  /** Whether it brings back a state that was valid, so that no rule about change applies. */
  readonly isTrusted: boolean;
  /** If the change was foreseen: what judges it on the state of that time. */
  readonly judges?: readonly Judge[] | undefined;
  /** Alters memory, and logs the undoing as a `change`. */
  apply(): void;
}

/** The change of an attribute's whole value. */
export class Replacement implements Change {
  readonly isInPlace = false;

  constructor(
    readonly self: Instance,
    readonly attribute: ResolvedAttribute,
    /** The value as it will be kept. `NOTHING` stands for `undefined`, and `undefined` removes the value. */
    readonly value: unknown,
    readonly isTrusted: boolean,
    readonly judges?: readonly Judge[] | undefined,
  ) {}

  apply(): void {
    const { self, attribute, value } = this;
    const slots = slotsOf(self);
    const earlier = slots[attribute.slot];
    // Beside an empty slot, the side table may have had a built value, and now says whether `undefined` is stored.
    if (earlier === undefined || earlier === EMPTY || value === NOTHING)
      changeSide(self, attribute, value === NOTHING ? NOTHING : undefined);
    assignUndoably(self, slots, attribute.slot, toContent(attribute, value), 'change');
  }
}

/** The one way in which an attribute's value changes, by any route. */
export function commit(change: Change): void {
  const { self, attribute } = change;
  if (trustedValuesOf(self)?.has(attribute)) return;
  if (change.judges) for (const judge of change.judges) judge(change);
  for (const hooks of attribute.hooks) hooks.edit?.(change, self);
  access.edit?.(change);
  tick(self);
  const hooks = hooksOf(self);
  if (hooks) hooks.edit(change);
  else applyChange(change);
}

export function applyChange(change: Change): void {
  change.apply();
  dropDependents(change.self, change.attribute);
}

/** Stores a checked value, which may be `NOTHING`, or removes the value if given `undefined`. */
export function store(
  self: Instance,
  attribute: ResolvedAttribute,
  value: unknown,
  isTrusted = false,
  judges?: readonly Judge[],
): void {
  discardOnFailure(self, value);
  commit(new Replacement(self, attribute, toKeep(self, attribute, value), isTrusted, judges));
}

/** Keeps a lazy value that has been built. That is no change of the attribute, but a failed write forgets it too. */
export function storeBuilt(self: Instance, { slot }: ResolvedAttribute, built: unknown): void {
  const table = sideTableOf(slotsOf(self));
  if (journal.depth > 0) onUndo(self, assign, table, { key: slot, value: table[slot] });
  access.listener?.();
  table[slot] = built;
}

export function dropDependents(self: Instance, { dependents }: Pick<ResolvedAttribute, 'dependents'>): void {
  for (const lazy of dependents) if (readSide(slotsOf(self), lazy.slot) !== NOTHING) changeSide(self, lazy, undefined);
}

function changeSide(self: Instance, { slot }: ResolvedAttribute, value: unknown): void {
  const slots = slotsOf(self);
  if (readSide(slots, slot) !== value) assignUndoably(self, sideTableOf(slots), slot, value);
}
