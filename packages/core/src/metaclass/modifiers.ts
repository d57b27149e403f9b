import type { Method } from '../support/objects.js';
import { type Metaclass, type Modifier, unitOf } from './metaclass.js';

/** The modifiers that one class puts on one target, each list in the order in which it runs. */
export interface ModifierLayer {
  readonly before: readonly Method[];
  /** The outermost comes first. */
  readonly around: readonly Method[];
  readonly after: readonly Method[];
}

/** The modifiers of a class, after those of its roles. */
export function modifiersOf(metaclass: Metaclass, isStatic: boolean): Modifier[] {
  return unitOf(metaclass).flatMap((link) => link.modifiers.filter((modifier) => !modifier.static !== isStatic));
}

export function modifierLayerOf(
  metaclass: Metaclass,
  isStatic: boolean,
  matches: (target: Modifier['target']) => boolean,
): ModifierLayer | undefined {
  const modifiers = modifiersOf(metaclass, isStatic).filter(({ target }) => matches(target));
  if (modifiers.length === 0) return undefined;
  const bodies = (kind: Modifier['kind']): Method[] => [
    ...new Set(modifiers.filter((modifier) => modifier.kind === kind).map(({ body }) => body)),
  ];
  return { before: bodies('before').reverse(), around: bodies('around').reverse(), after: bodies('after') };
}
