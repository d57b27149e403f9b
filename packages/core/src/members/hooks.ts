import type { Binding } from '../class/layout.js';
import type { ModifierSet } from '../metaclass/modifiers.js';
import type { Method } from '../support/objects.js';

/** Filled in by jit. The first three give a function that does what the plain one does, faster, or else `undefined`. */
export const quickMembers: {
  getter?(binding: Binding, plain: Method): Method | undefined;
  setter?(binding: Binding, plain: Method): Method | undefined;
  modified?(method: Method, modifiers: ModifierSet): Method | undefined;
  /** The best order in which to delete some fields from an object. */
  removalOrder?(fields: readonly Binding[]): readonly Binding[];
} = {};
