import { attributesOf } from '../metaclass/attribute.js';
import { cacheOf, hostOf, type Metaclass, unitOf } from '../metaclass/metaclass.js';
import { type ModifierLayer, modifierLayerOf, modifiersOf } from '../metaclass/modifiers.js';
import { LIFECYCLE_METHODS, methodNamesIn } from '../metaclass/verify.js';
import { generate } from '../support/generate.js';
import { defineHidden, findMethod, isPromise, type Method, named } from '../support/objects.js';

/** For each installed wrapper, the class whose modifiers it runs and the method inside. */
const wrappers = cacheOf<{ readonly owner: Metaclass; readonly inner: Method }>('methodWrappers');

/** `method` inside the modifiers of one class. */
export function withModifiers(method: Method, { before, around, after }: ModifierLayer): Method {
  const body = around.reduceRight(
    (inner: Method, modifier): Method =>
      function (...args) {
        return modifier.call(this, inner.bind(this), ...args);
      },
    method,
  );

  function fromBefore(self: unknown, args: unknown[], start: number): unknown {
    for (let index = start; index < before.length; index++) {
      const result = before[index]?.apply(self, args);
      if (isPromise(result)) return resumeLater(result, self, args, index + 1);
    }
    const result = body.apply(self, args);
    if (after.length > 0 && isPromise(result)) return finishLater(result, self, args);
    for (const modifier of after) modifier.apply(self, args);
    return result;
  }

  async function resumeLater(pending: unknown, self: unknown, args: unknown[], start: number): Promise<unknown> {
    await pending;
    return fromBefore(self, args, start);
  }

  async function finishLater(pending: unknown, self: unknown, args: unknown[]): Promise<unknown> {
    const result = await pending;
    for (const modifier of after) await modifier.apply(self, args);
    return result;
  }

  const promised = 'if (typeof result?.then === "function") return';
  const numbered = (prefix: string, list: readonly Method[]): object =>
    Object.fromEntries(list.map((modifier, index) => [prefix + index, modifier]));
  const generated = generate<Method>(
    { body, resumeLater, finishLater, ...numbered('before', before), ...numbered('after', after) },
    `return function (...args) {
      let result;
      ${before.map((_, index) => `result = before${index}.apply(this, args); ${promised} resumeLater(result, this, [...args], ${index + 1});`).join('')}
      result = body.apply(this, args);
      ${after.length > 0 ? `${promised} finishLater(result, this, [...args]);` : ''}
      ${after.map((_, index) => `after${index}.apply(this, args);`).join('')}
      return result;
    }`,
  );
  return (
    generated ??
    function (...args) {
      return fromBefore(this, args, 0);
    }
  );
}

/** Wraps each method that the class or its roles modify. Doing so again replaces the wrappers. */
export function installModifiers(metaclass: Metaclass, isStatic = false): void {
  const modifiers = modifiersOf(metaclass, isStatic);
  if (modifiers.length === 0) return;
  const host = hostOf(metaclass.target, isStatic);
  const attributes = attributesOf(metaclass, isStatic);
  const selectable = modifiers.some(({ target }) => target instanceof RegExp) ? methodNamesIn(host) : [];
  const namesOf = (target: unknown): unknown[] =>
    target instanceof RegExp ? selectable.filter((name) => name.search(target) >= 0) : [target];

  for (const name of new Set(modifiers.flatMap(({ target }) => namesOf(target)))) {
    if (typeof name !== 'string' || attributes.has(name) || LIFECYCLE_METHODS.includes(name)) continue;
    let inner = findMethod(host, name);
    if (!inner) continue;
    const wrapped = wrappers.get(inner);
    if (wrapped && unitOf(metaclass).includes(wrapped.owner)) inner = wrapped.inner;
    const layer = modifierLayerOf(metaclass, isStatic, (target) => namesOf(target).includes(name)) as ModifierLayer;
    const wrapper = named(name, withModifiers(inner, layer));
    wrappers.set(wrapper, { owner: metaclass, inner });
    defineHidden(host, name, wrapper);
  }
}
