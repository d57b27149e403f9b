import type { Random } from '../operations/random.js';
import { INT, randomShape, type Shape } from './shapes.js';

export interface Attribute {
  shape: Shape;
  ro?: boolean;
  /** A trigger that refuses some values, and counts the others in `edits`. */
  trigger?: boolean;
  /** With a `coerce` that changes nothing, which must make no difference. */
  coerced?: boolean;
  trait?: boolean;
}

/** One class. It has a number `n`, owns `a` and `b`, and may own a `next` of its own class. */
export interface Blueprint {
  name: string;
  style: 'define' | 'enumerable' | 'accessors' | 'fields' | 'role';
  /** Whether the invariant reads the attributes or a lazy value. */
  invariant: 'none' | 'direct' | 'lazy';
  /** Whether its `id` is a key. There are few of them, so that they collide. */
  keyed: boolean;
  attributes: Record<'n' | 'a' | 'b' | 'next', Attribute>;
}

export const IDS = [0, 1, 2, 3, 4];

export const TRAITS = {
  array: ['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'],
  map: ['set', 'delete', 'clear'],
  set: ['add', 'delete', 'clear'],
  record: ['set', 'delete'],
};

function randomAttribute(random: Random, shape: Shape): Attribute {
  const trait = shape.type in TRAITS && random.chance(50);
  return { shape, ro: random.chance(12), trigger: random.chance(25), coerced: random.chance(25), trait };
}

/** Three classes, each of which can own those before it. */
export function randomBlueprints(random: Random): Blueprint[] {
  const blueprints = ['Leaf', 'Branch', 'Trunk'].map((name, level) => ({
    name,
    style: random.pick(['define', 'enumerable', 'accessors', 'fields', 'role']),
    invariant: random.pick(['none', 'direct', 'lazy']),
    attributes: {
      n: { shape: INT },
      a: randomAttribute(random, randomShape(random, level, 1 + random.below(3))),
      b: randomAttribute(random, randomShape(random, level, random.below(2))),
      next: { shape: { type: 'model', level } },
    },
  }));
  return blueprints.map((blueprint) => ({ ...blueprint, keyed: random.chance(50) }));
}
