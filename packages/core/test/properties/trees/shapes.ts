import type { Random } from '../operations/random.js';
import { isCoin, isModel, membersOf, passesRefinement } from './values.js';

/** A type of value. schemas.ts makes a zod schema of it, and `holds` is the same rule without zod. */
export interface Shape {
  type: 'int' | 'coin' | 'model' | 'date' | 'array' | 'tuple' | 'object' | 'record' | 'map' | 'set';
  /** For a model, the index of its class. */
  level?: number;
  /** The members of an array, a record, a map or a set. */
  of?: Shape;
  /** The members of a tuple, or of an object under `p`, `q` and the optional `r`. */
  parts?: Shape[];
  min?: number;
  max?: number;
  refined?: boolean;
  readonly?: boolean;
}

export const INT: Shape = { type: 'int' };
export const KEYS = ['p', 'q', 'r', 's'];
export const LARGEST = 20;

const CONTAINERS = ['array', 'array', 'array', 'tuple', 'object', 'record', 'map', 'set'] as const;

/** A shape of at most `depth` containers, whose models are of classes below `level`. */
export function randomShape(random: Random, level: number, depth: number): Shape {
  const model = (): Shape => ({ type: 'model', level: random.chance(70) ? level - 1 : random.below(level) });
  if (depth === 0) {
    return level > 0 && random.chance(65) ? model() : { type: random.pick(['int', 'int', 'int', 'date', 'coin']) };
  }
  const inner = () => randomShape(random, level, random.below(depth));
  const type = random.pick(CONTAINERS);
  const shape: Shape = { type };
  if (type === 'tuple') shape.parts = [inner(), random.chance(50) ? INT : inner()];
  else if (type === 'object') shape.parts = [inner(), INT, inner()];
  else if (type === 'set') shape.of = level > 0 && random.chance(50) ? model() : INT;
  else shape.of = inner();
  if (type === 'array' || type === 'set') {
    if (random.chance(20)) shape.min = 1;
    if (random.chance(40)) shape.max = 3;
  }
  if (random.chance(25)) shape.refined = true;
  if (random.chance(12)) shape.readonly = true;
  return shape;
}

/** The shape of the member under `key`. A key that a tuple or an object does not have gets a number. */
export function shapeAt(shape: Shape, key: string | number): Shape {
  return shape.of ?? shape.parts[shape.type === 'tuple' ? key : KEYS.indexOf(key as string)] ?? INT;
}

const inRange = (value) => Number.isInteger(value) && value >= 0 && value <= LARGEST;

function hasForm({ type }: Shape, value): boolean {
  if (type === 'map') return value instanceof Map;
  if (type === 'set') return value instanceof Set;
  if (type === 'array') return Array.isArray(value);
  if (type === 'tuple') return Array.isArray(value) && value.length === 2;
  if (value?.constructor !== Object) return false;
  return type === 'record' || ('p' in value && 'q' in value && !('s' in value));
}

/** Whether `value` fits. A model has to be there, but answers for its own attributes. */
export function holds(shape: Shape, value): boolean {
  if (shape.type === 'int') return inRange(value);
  if (shape.type === 'coin') return isCoin(value);
  if (shape.type === 'model') return isModel(value);
  if (shape.type === 'date') return value instanceof Date && inRange(value.getTime());
  if (!hasForm(shape, value)) return false;
  const members = membersOf(value);
  if (members.length < (shape.min ?? 0) || members.length > (shape.max ?? Infinity)) return false;
  // An object's keys are always in the order p, q, r: only the last can be removed and added.
  if (!members.every((member, index) => holds(shape.of ?? shape.parts[index], member))) return false;
  return !shape.refined || passesRefinement(value);
}
