import { DefinitionError } from '../errors.js';
import { lineageOf, type Metaclass, nameOf } from '../kernel/class/metaclass.js';
import { defineHidden, type Method, quote } from '../support/objects.js';

/** A role's static methods, inherited ones too. A static field is enumerable, even if it holds a function. */
function staticMethodsOf(role: Metaclass): Map<PropertyKey, Method> {
  const methods = new Map<PropertyKey, Method>();
  for (const { body } of lineageOf(role).slice(1)) {
    for (const key of Reflect.ownKeys(body)) {
      const { value, enumerable } = Object.getOwnPropertyDescriptor(body, key) as PropertyDescriptor;
      if (typeof value === 'function' && !enumerable && key !== 'BUILDARGS') methods.set(key, value);
    }
  }
  return methods;
}

/** Gives a layer those static methods of its roles whose names it does not have yet. */
export function takeStaticMethods({ target }: Metaclass, roles: readonly Metaclass[]): void {
  const offers = new Map<PropertyKey, Map<Method, string>>();
  for (const role of roles) {
    for (const [key, method] of staticMethodsOf(role)) {
      if (!(key in target)) offers.set(key, (offers.get(key) ?? new Map()).set(method, nameOf(role)));
    }
  }
  for (const [key, sources] of offers) {
    const [method, rival] = sources.keys();
    defineHidden(target, key, rival ? refusingConflict(key, [...sources.values()]) : method);
  }
}

/** Two roles may each have a static helper of one name that no class ever calls, so only a call is an error. */
function refusingConflict(key: PropertyKey, roles: readonly string[]): Method {
  return () => {
    throw new DefinitionError(
      `The roles ${roles.join(' and ')} conflict over the static method ${quote(String(key))}. Define it in the class.`,
    );
  };
}
