import { isPlain, type Method } from '../../support/objects.js';
import { type Metaclass, type Modifier, unitOf } from './metaclass.js';
import { refuseDefinition } from './options.js';

/** The modifiers that one class puts on one target, each list in the order in which it runs. */
export interface ModifierSet {
  readonly before: readonly Method[];
  /** The outermost comes first. */
  readonly around: readonly Method[];
  readonly after: readonly Method[];
}

/** The targets that a modifier was given, as a checked list. */
export function readTargets(subject: string, given: unknown): Modifier['target'][] {
  const targets = [given].flat();
  const isTarget = (target: unknown): boolean =>
    typeof target === 'string' || target instanceof RegExp || (isPlain(target) && typeof target.get === 'string');
  if (targets.length === 0 || !targets.every(isTarget)) {
    refuseDefinition(subject, ['expected a name, { get: name }, a RegExp or a list of these as the target.']);
  }
  return targets as Modifier['target'][];
}

/** The modifiers of a class, after those of its roles. */
export function modifiersOf(metaclass: Metaclass): Modifier[] {
  return unitOf(metaclass).flatMap((link) => link.modifiers);
}

export function modifierSetOf(
  metaclass: Metaclass,
  matches: (target: Modifier['target']) => boolean,
): ModifierSet | undefined {
  const modifiers = modifiersOf(metaclass).filter(({ target }) => matches(target));
  if (modifiers.length === 0) return undefined;
  const bodies = (kind: Modifier['kind']): Method[] => [
    ...new Set(modifiers.filter((modifier) => modifier.kind === kind).map(({ body }) => body)),
  ];
  return { before: bodies('before').reverse(), around: bodies('around').reverse(), after: bodies('after') };
}
