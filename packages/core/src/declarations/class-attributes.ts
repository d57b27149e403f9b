import { installAttributes } from '../accessors/install.js';
import type { Declaration, Metaclass } from '../metaclass/metaclass.js';
import { computeDefault, initialValue, schemaDefault, storeDefault } from '../pipeline/defaults.js';
import { layoutOf } from '../pipeline/layout.js';
import { hasValue, store } from '../pipeline/storage.js';

/** Removes a static member, from the class that was written and the one that replaced it, and gives its value. */
function takeOwnValue({ target, body }: Metaclass, name: string): unknown {
  const holder = Object.hasOwn(target, name) ? target : body;
  const value = Object.hasOwn(holder, name) ? holder[name] : undefined;
  delete target[name];
  delete body[name];
  return value;
}

/** Declares class attributes once the static initializers have run. What those left is each one's initial value. */
export function declareClassAttributes(metaclass: Metaclass, declarations: readonly Declaration[]): void {
  const settled = declarations.map((declaration): Declaration => {
    if (declaration.style === 'getter') return declaration;
    const initial = takeOwnValue(metaclass, declaration.name);
    return { ...declaration, style: 'accessor', getter: () => initial };
  });
  metaclass.attributes.push(...settled);
  installAttributes(metaclass, settled, true);
}

/** Gives a class's own class attributes their values, and takes a plain static field over an inherited one as such. */
export function fillClassAttributes(metaclass: Metaclass): void {
  const { target } = metaclass;
  for (const binding of layoutOf(metaclass, true).bindings) {
    const isOwn = binding.declaredIn === metaclass;
    const initial = isOwn ? initialValue(target, binding) : takeOwnValue(metaclass, binding.name);
    if (initial !== undefined) storeDefault(target, binding, initial);
    else if (!isOwn || binding.lazy || hasValue(target, binding)) continue;
    else if (binding.makeDefault) storeDefault(target, binding, computeDefault(target, binding));
    else if (binding.hasSchemaDefault) store(target, binding, schemaDefault(binding));
  }
}
