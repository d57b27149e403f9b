// The hooks of one object. Only an object that needs them has any.
import type { Instance } from '../../support/objects.js';
import { share } from '../../support/shared.js';
import type { Layout } from '../class/layout.js';
import type { Change } from './commit.js';
import type { ConstructionState } from './construction-state.js';
import type { Place } from './places.js';

export const HOOKS = Symbol.for('antlers.hooks');

export interface ObjectHooks {
  readonly model: Instance;
  /** The model, or a proxy through which it is to be changed. */
  readonly self: Instance;
  readonly layout: Layout;
  /** Whether it was built for something that has failed. Its invariants are then not run for the sake of others. */
  readonly isDiscarded: boolean;
  /** A scope covers all that has the same top. Invariants run from an object up through its parents. */
  parent(): ObjectHooks | undefined;
  /** Where it stands in its parent. */
  places(): Place[];
  /** Makes each change of the object, by calling `applyChange`, or refuses it. */
  edit(change: Change): void;
  /** The outermost write of this very object is over. Objects that are checked together get the same `checked`. */
  afterWrite(checked?: Set<object>): void;
  /** Runs along with its invariants. */
  check(): void;
  /** It has its values, and triggers and `BUILD` come next. */
  finish(state: ConstructionState): void;
  /** Its construction has succeeded. */
  built(): void;
  dispose(): void;
}

/** The hooks of objects that can take no new property. */
const detached = share('detachedHooks', { hooks: undefined as WeakMap<object, ObjectHooks> | undefined });

export function hooksOf(self: Instance): ObjectHooks | undefined {
  return (self[HOOKS] as ObjectHooks | undefined) ?? detached.hooks?.get(self);
}

export function attachHooks(hooks: ObjectHooks): void {
  const { model, layout } = hooks;
  if (Reflect.defineProperty(model, HOOKS, { value: hooks })) return;
  detached.hooks ??= new WeakMap();
  detached.hooks.set(model, hooks);
  if (!Object.isFrozen(model)) layout.hasDetachedHooks = true;
}

export function topOf<Hooks extends { parent(): Hooks | undefined }>(hooks: Hooks): Hooks {
  let top = hooks;
  for (let parent = top.parent(); parent; parent = top.parent()) top = parent;
  return top;
}
