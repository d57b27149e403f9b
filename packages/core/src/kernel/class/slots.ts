// `Object.assign` copies the slots of one model to another, unchecked. So that it cannot do so between two classes,
// the first slot that it meets has a key of the class's own, its brand, and every other class refuses to store that key.

import { AccessError } from '../../errors.js';
import { type Instance, kindOf } from '../../support/objects.js';
import { cacheOf, share } from '../../support/shared.js';
import { lineageOf, type Metaclass } from './metaclass.js';

const slotsByName = share('slots', new Map<string, symbol>());
const brands = cacheOf<symbol>('brands');
const guarded = share('guardedBrands', { roots: [] as object[], brands: new Set<symbol>() });

const GUARD: PropertyDescriptor = {
  configurable: true,
  set(this: Instance): void {
    throw new AccessError(
      `Object.assign() cannot copy a model of another class into this ${kindOf(this)}: its values would go unchecked. ` +
        'Use update(target, toObject(source)).',
    );
  },
};

const collector = new FinalizationRegistry<symbol>((brand) => {
  guarded.brands.delete(brand);
  for (const root of guarded.roots) Reflect.deleteProperty(root, brand);
});

/** The key under which an object holds an attribute's value, unless that is its class's brand. */
export function slotNamed(name: string): symbol {
  if (!slotsByName.has(name)) slotsByName.set(name, Symbol(name));
  return slotsByName.get(name) as symbol;
}

export function brandOf(metaclass: Metaclass, name: string): symbol {
  if (!brands.has(metaclass)) brands.set(metaclass, Symbol(name));
  return brands.get(metaclass) as symbol;
}

/** Makes the instances of a class, and no others, able to store its brand. */
export function reserveBrand(metaclass: Metaclass): void {
  const brand = brands.get(metaclass);
  if (!brand) return;
  const { prototype } = metaclass.target;
  // A frozen prototype could not let its own instances past the guard.
  if (!Reflect.defineProperty(prototype, brand, { value: undefined, writable: true })) return;
  for (const ancestor of lineageOf(metaclass.parent).slice(1)) {
    Reflect.defineProperty(prototype, brandOf(ancestor, brand.description as string), GUARD);
  }
  for (const root of guarded.roots) Reflect.defineProperty(root, brand, GUARD);
  guarded.brands.add(brand);
  collector.register(metaclass, brand);
}

export function guardRoot(prototype: object): void {
  guarded.roots.push(prototype);
  for (const brand of guarded.brands) Reflect.defineProperty(prototype, brand, GUARD);
}
