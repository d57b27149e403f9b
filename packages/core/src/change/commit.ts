import type { Binding } from '../class/layout.js';
import { copyContainer, type Instance } from '../support/objects.js';
import type { Edit } from './edit.js';
import { applyLogged, journal } from './journal.js';
import { settledOf } from './progress.js';
import { readSide, sideTableOf } from './side-table.js';
import { BUILT_NOTHING, EMPTY, NOTHING, peek, slotsOf, toContent } from './storage.js';

/**
 * The one place where an attribute's value changes, by any route. `target` is what holds the slot, or a container
 * inside the value.
 */
export function commit(self: Instance, binding: Binding, target: object, edit: Edit, undo?: Edit): void {
  if (settledOf(self)?.has(binding)) return;
  applyLogged(self, target, edit, undo, edit.kind === 'assign' ? undefined : () => thawed(self, binding));
  journal.commits = (journal.commits + 1) | 0;
  dropDependents(self, binding);
}

/** The stored collection, or a copy in its place if it has been frozen since it was changed. */
function thawed(self: Instance, binding: Binding): object {
  const stored = peek(self, binding);
  if (!Object.isExtensible(stored)) self[binding.slot] = toContent(binding, copyContainer(stored));
  return peek(self, binding) as object;
}

/** Stores a checked value, which may be `NOTHING`, or removes the value if given `undefined`. */
export function store(self: Instance, binding: Binding, value: unknown): void {
  if (settledOf(self)?.has(binding)) return;
  const { slot } = binding;
  const slots = slotsOf(self);
  const earlier = slots[slot];
  if (earlier === undefined || earlier === EMPTY || value === NOTHING) {
    changeSide(self, slot, value === NOTHING ? NOTHING : undefined);
  }
  commit(self, binding, slots, { kind: 'assign', key: slot, value: toContent(binding, value) });
}

/** Keeps a lazy value that has been built. That is no change of the attribute, but a failed write forgets it too. */
export function storeBuilt(self: Instance, binding: Binding, value: unknown): void {
  changeSide(self, binding.slot, value === NOTHING ? BUILT_NOTHING : toContent(binding, value));
}

export function dropDependents(self: Instance, { dependents }: Binding): void {
  for (const { slot } of dependents) if (readSide(slotsOf(self), slot) !== NOTHING) changeSide(self, slot, undefined);
}

function changeSide(self: Instance, key: symbol, value: unknown): void {
  const slots = slotsOf(self);
  if (readSide(slots, key) !== value) applyLogged(self, sideTableOf(slots), { kind: 'assign', key, value });
}
