import { type Class, defineHidden, findMethod, type Method, named } from '../../support/objects.js';
import { cacheOf } from '../../support/shared.js';
import { attributesOf } from '../class/attribute.js';
import { lineageOf, type Metaclass, type Modifier, unitOf } from '../class/metaclass.js';
import { type ModifierSet, modifierSetOf, modifiersOf } from '../class/modifiers.js';
import { METHOD_TIMING, withModifiers } from '../class/modify.js';
import { LIFECYCLE_METHODS, methodNamesIn } from '../class/verify.js';
import { quickMembers } from './hooks.js';

/** For each installed wrapper, the class whose modifiers it runs and the own method that it replaced, if any. */
const wrappers = cacheOf<{ readonly metaclass: Metaclass; readonly replaced: Method | undefined }>('methodWrappers');

/** A method inside the modifiers of one class. */
export function modifiedMethod(method: Method, modifiers: ModifierSet): Method {
  return quickMembers.modified?.(method, modifiers) ?? withModifiers(method, modifiers, METHOD_TIMING);
}

/** Wraps each method that the class or its roles modify. Doing so again replaces the wrappers. */
export function installModifiers(metaclass: Metaclass): void {
  const modifiers = modifiersOf(metaclass);
  if (modifiers.length > 0) wrapMethods(metaclass, modifiers);
  metaclass.wrapped = true;
}

function wrapMethods(metaclass: Metaclass, modifiers: readonly Modifier[]): void {
  const host = metaclass.target.prototype;
  const attributes = attributesOf(metaclass);
  const selectable = modifiers.some(({ target }) => target instanceof RegExp) ? methodNamesIn(host) : [];
  const namesOf = (target: unknown): unknown[] =>
    target instanceof RegExp ? selectable.filter((name) => name.search(target) >= 0) : [target];

  for (const name of new Set(modifiers.flatMap(({ target }) => namesOf(target)))) {
    if (typeof name !== 'string' || attributes.has(name) || LIFECYCLE_METHODS.includes(name)) continue;
    const inner = unwrappedMethod(host, name, unitOf(metaclass));
    if (!inner) continue;
    const set = modifierSetOf(metaclass, (target) => namesOf(target).includes(name)) as ModifierSet;
    const wrapper = standingFor(inner, named(name, modifiedMethod(inner, set)));
    const own = Object.getOwnPropertyDescriptor(host, name)?.value;
    wrappers.set(wrapper, { metaclass, replaced: wrappers.has(own) ? wrappers.get(own)?.replaced : own });
    defineHidden(host, name, wrapper);
  }
}

/** Frameworks read a method's length, its properties and its reflect-metadata. The last two can be inherited. */
function standingFor(method: Method, wrapper: Method): Method {
  return Object.setPrototypeOf(Object.defineProperty(wrapper, 'length', { value: method.length }), method);
}

/** The most derived class that modifies a method of `target`. */
export function modifierOf(target: Class, name: string): Metaclass | undefined {
  return wrappers.get(findMethod(target.prototype, name) as object)?.metaclass;
}

export function modifiedMethodsOf(metaclass: Metaclass): string[] {
  const { target } = metaclass;
  const hasModifiers = lineageOf(metaclass).some(({ modifiers }) => modifiers.length > 0);
  return hasModifiers ? methodNamesIn(target.prototype).filter((name) => modifierOf(target, name)) : [];
}

/** The method as it would be found if no class of the unit had wrapped it. */
function unwrappedMethod(host: object, name: string, unit: Metaclass[]): Method | undefined {
  const method = findMethod(host, name);
  const wrapper = method && wrappers.get(method);
  if (!wrapper || !unit.includes(wrapper.metaclass)) return method;
  return wrapper.replaced ?? unwrappedMethod(Object.getPrototypeOf(wrapper.metaclass.target.prototype), name, unit);
}
