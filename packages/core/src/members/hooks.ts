import type { Binding } from '../class/layout.js';
import type { ModifierSet } from '../metaclass/modifiers.js';
import type { Method } from '../support/objects.js';

/** Filled in by jit. Each gives a function that does what `plain` does, faster, or else `undefined`. */
export const quickMembers: {
  getter?(binding: Binding, plain: Method): Method | undefined;
  setter?(binding: Binding, plain: Method): Method | undefined;
  modified?(method: Method, modifiers: ModifierSet): Method | undefined;
} = {};
