import type { Method } from '../../support/objects.js';
import { type Metaclass, nameOf, unitEndsOf } from '../class/metaclass.js';
import { modifierSetOf } from '../class/modifiers.js';
import { refusePromise } from '../class/promises.js';
import { modifiedMethod } from '../members/modified-methods.js';

function ownMethod({ target, body }: Metaclass, name: string): Method | undefined {
  const { value } =
    Object.getOwnPropertyDescriptor(target.prototype, name) ??
    Object.getOwnPropertyDescriptor(body.prototype, name) ??
    {};
  return typeof value === 'function' ? value : undefined;
}

/** The classes and roles whose own `BUILD` or `DEMOLISH` runs for this one: parents first, then roles, each once. */
export function suppliersOf(metaclass: Metaclass | undefined, name: string): Metaclass[] {
  if (!metaclass || metaclass.excludes.includes(name)) return [];
  const earlier = [metaclass.parent, ...metaclass.givenRoles].flatMap((link) => suppliersOf(link, name));
  return [...new Set(ownMethod(metaclass, name) ? [...earlier, metaclass] : earlier)];
}

/** Each class's and each role's own method of that name, parents first, inside the class's modifiers. */
export function lifecycleMethods(metaclass: Metaclass, name: 'BUILD' | 'DEMOLISH'): Method[] {
  let done = 0;
  return unitEndsOf(metaclass).flatMap((end) => {
    const suppliers = suppliersOf(end, name).slice(done);
    done += suppliers.length;
    const methods = suppliers.map((link) => ownMethod(link, name) as Method);
    const modifiers = modifierSetOf(end, (target) => target === name);
    if (!modifiers) return methods;
    // They wrap the class's method, and reach back to a role that modifies its own. If the class has none, they wrap all.
    const isWrapped = (link: Metaclass): boolean =>
      link === end || link.modifiers.some(({ target }) => target === name);
    const wrapped = methods.splice(suppliers.includes(end) ? suppliers.findIndex(isWrapped) : 0);
    const together: Method = function (...args) {
      if (name === 'DEMOLISH') runEach(this, [...wrapped].reverse());
      else for (const build of wrapped) refusePromise(build.apply(this, args), `${nameOf(metaclass)}: BUILD`);
    };
    return [...methods, modifiedMethod(wrapped.length === 1 ? (wrapped[0] as Method) : together, modifiers)];
  });
}

/** One that throws does not stop the others. */
export function runEach(self: unknown, methods: readonly (Method | undefined)[]): void {
  const errors: unknown[] = [];
  for (const method of methods) {
    try {
      method?.call(self);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
