import { layoutOf } from '../kernel/class/layout.js';
import { type Declaration, type Metaclass, unitOf } from '../kernel/class/metaclass.js';
import { installAttributes } from '../kernel/members/install.js';
import { initialValue, storeDefault } from '../kernel/state/defaults.js';
import { initialKeyOf, readSide } from '../kernel/state/side-table.js';
import { hasValue, slotsOf } from '../kernel/state/slot-values.js';

/** Removes a static member, from the class that was written and the one that replaced it, and gives its value. */
function takeOwnValue({ target, body }: Metaclass, name: string): unknown {
  const holder = Object.hasOwn(target, name) ? target : body;
  const value = Object.hasOwn(holder, name) ? holder[name] : undefined;
  delete target[name];
  delete body[name];
  return value;
}

/** A class's own class attributes, and those of its roles that have waited for it. */
export function withDeferred(metaclass: Metaclass, own: readonly Declaration[]): Declaration[] {
  const all = new Map<string, Declaration>();
  for (const { name, deferred } of unitOf(metaclass).flatMap((link) => link.attributes)) {
    if (deferred) all.set(name, { name, options: deferred, style: 'accessor', static: true });
  }
  for (const declaration of own) {
    const deferred = declaration.style === 'getter' ? {} : all.get(declaration.name)?.options;
    all.set(declaration.name, { ...declaration, options: { ...deferred, ...declaration.options } });
  }
  return [...all.values()];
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
  for (const attribute of layoutOf(metaclass, true).attributes) {
    const isOwn = attribute.declaredIn === metaclass;
    const own = isOwn ? initialValue(target, attribute) : takeOwnValue(metaclass, attribute.name);
    // Without `useDefineForClassFields`, an initializer has been assigned through the parent's setter.
    const assigned = isOwn ? readSide(slotsOf(target), initialKeyOf(attribute)) : undefined;
    const initial = assigned === undefined ? own : assigned;
    if (initial !== undefined || (isOwn && !hasValue(target, attribute))) storeDefault(target, attribute, initial);
  }
}
