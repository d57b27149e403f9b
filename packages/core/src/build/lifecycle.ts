import { readSide, writeSide } from '../change/side-table.js';
import { requireLayout } from '../class/layout.js';
import { modifiedMethod } from '../members/modified-methods.js';
import { type Metaclass, unitEndsOf, unitOf } from '../metaclass/metaclass.js';
import { modifierSetOf } from '../metaclass/modifiers.js';
import type { Instance, Method } from '../support/objects.js';

const DISPOSED = Symbol.for('antlers.disposed');

/** Each class's and each role's own method of that name, parents first, inside the class's modifiers. */
export function lifecycleMethods(metaclass: Metaclass, name: 'BUILD' | 'DEMOLISH'): Method[] {
  const ownMethod = ({ target, body }: Metaclass): Method | undefined =>
    (Object.getOwnPropertyDescriptor(target.prototype, name) ?? Object.getOwnPropertyDescriptor(body.prototype, name))
      ?.value;
  return unitEndsOf(metaclass).flatMap((end) => {
    const methods = unitOf(end)
      .flatMap((link) => [...link.roles, link])
      .map(ownMethod);
    const modifiers = modifierSetOf(end, (target) => target === name);
    if (modifiers) methods.push(modifiedMethod(methods.pop() ?? (() => {}), modifiers));
    return methods.filter((method) => typeof method === 'function');
  });
}

/** Runs every `DEMOLISH`, child first, and then `last`. One that throws does not stop the others. */
export function dispose(self: Instance, last: Method | undefined): void {
  const { metaclass } = requireLayout(self, 'Symbol.dispose');
  if (readSide(self, DISPOSED)) return;
  writeSide(self, DISPOSED, true);
  const errors: unknown[] = [];
  for (const method of [...lifecycleMethods(metaclass, 'DEMOLISH').reverse(), last]) {
    try {
      method?.call(self);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
