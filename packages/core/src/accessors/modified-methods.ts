import { attributesOf } from '../metaclass/attribute.js';
import { cacheOf, type Metaclass, unitOf } from '../metaclass/metaclass.js';
import { type ModifierLayer, modifierLayerOf, modifiersOf } from '../metaclass/modifiers.js';
import { LIFECYCLE_METHODS, methodNamesIn } from '../metaclass/verify.js';
import { generate } from '../support/generate.js';
import { defineHidden, findMethod, isPromise, type Method, named } from '../support/objects.js';

/** For each installed wrapper, the class whose modifiers it runs and the own method that it replaced, if any. */
const wrappers = cacheOf<{ readonly owner: Metaclass; readonly replaced: Method | undefined }>('methodWrappers');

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
      if (isPromise(result)) return resumeLater(result, self, index + 1, ...args);
    }
    const result = body.apply(self, args);
    if (after.length > 0 && isPromise(result)) return finishLater(result, self, ...args);
    for (const modifier of after) modifier.apply(self, args);
    return result;
  }

  async function resumeLater(pending: unknown, self: unknown, start: number, ...args: unknown[]): Promise<unknown> {
    await pending;
    return fromBefore(self, args, start);
  }

  async function finishLater(pending: unknown, self: unknown, ...args: unknown[]): Promise<unknown> {
    const result = await pending;
    for (const modifier of after) await modifier.apply(self, args);
    return result;
  }

  const plain: Method = function (...args) {
    return fromBefore(this, args, 0);
  };
  const numbered = (prefix: string, list: readonly Method[]): object =>
    Object.fromEntries(list.map((modifier, index) => [prefix + index, modifier]));
  const constants = { body, resumeLater, finishLater, ...numbered('before', before), ...numbered('after', after) };
  const sourceFor = (args: string, guard = ''): string => {
    const ifPromised = 'if (typeof result?.then === "function") return';
    const befores = before.map(
      (_, index) =>
        `result = before${index}.call(this, ${args}); ${ifPromised} resumeLater(result, this, ${index + 1}, ${args});`,
    );
    return `return function (${args}) {
      ${guard}
      let result;
      ${befores.join('')}
      result = body.call(this, ${args});
      ${after.length > 0 ? `${ifPromised} finishLater(result, this, ${args});` : ''}
      ${after.map((_, index) => `after${index}.call(this, ${args});`).join('')}
      return result;
    }`;
  };
  // V8 inlines the calls only where the number of arguments is fixed.
  const variadic = generate<Method>(constants, sourceFor('...args')) ?? plain;
  const guard = `if (arguments.length !== ${method.length}) return variadic.apply(this, arguments);`;
  const parameters = Array.from({ length: method.length }, (_, index) => `arg${index}`).join();
  return generate<Method>({ ...constants, variadic }, sourceFor(parameters, guard)) ?? plain;
}

/** Wraps each method that the class or its roles modify. Doing so again replaces the wrappers. */
export function installModifiers(metaclass: Metaclass): void {
  metaclass.wrapped = true;
  const modifiers = modifiersOf(metaclass);
  if (modifiers.length === 0) return;
  const host = metaclass.target.prototype;
  const attributes = attributesOf(metaclass);
  const selectable = modifiers.some(({ target }) => target instanceof RegExp) ? methodNamesIn(host) : [];
  const namesOf = (target: unknown): unknown[] =>
    target instanceof RegExp ? selectable.filter((name) => name.search(target) >= 0) : [target];

  for (const name of new Set(modifiers.flatMap(({ target }) => namesOf(target)))) {
    if (typeof name !== 'string' || attributes.has(name) || LIFECYCLE_METHODS.includes(name)) continue;
    const inner = unwrappedMethod(host, name, unitOf(metaclass));
    if (!inner) continue;
    const layer = modifierLayerOf(metaclass, (target) => namesOf(target).includes(name)) as ModifierLayer;
    const wrapper = named(name, withModifiers(inner, layer));
    const own = Object.getOwnPropertyDescriptor(host, name)?.value;
    wrappers.set(wrapper, { owner: metaclass, replaced: wrappers.has(own) ? wrappers.get(own)?.replaced : own });
    defineHidden(host, name, wrapper);
  }
}

/** The method as it would be found if no class of the unit had wrapped it. */
function unwrappedMethod(host: object, name: string, unit: Metaclass[]): Method | undefined {
  const method = findMethod(host, name);
  const wrapper = method && wrappers.get(method);
  if (!wrapper || !unit.includes(wrapper.owner)) return method;
  return wrapper.replaced ?? unwrappedMethod(Object.getPrototypeOf(wrapper.owner.target.prototype), name, unit);
}
