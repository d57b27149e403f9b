import type { Method } from '../../support/objects.js';
import type { ResolvedAttribute } from '../class/layout.js';
import type { ModifierSet } from '../class/modifiers.js';

/** Filled in by jit. The first three give a function that does what the plain one does, faster, or else `undefined`. */
export const quickMembers: {
  getter?(attribute: ResolvedAttribute, plain: Method): Method | undefined;
  setter?(attribute: ResolvedAttribute, plain: Method): Method | undefined;
  modified?(method: Method, modifiers: ModifierSet): Method | undefined;
  /** The best order in which to delete some fields from an object. */
  removalOrder?(fields: readonly ResolvedAttribute[]): readonly ResolvedAttribute[];
} = {};
