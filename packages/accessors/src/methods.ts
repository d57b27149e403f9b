import { fail, isClass, isInstance } from './checks.js';
import { type Group, readField } from './groups.js';
import { createRef } from './refs.js';
import type { Declaration } from './spec.js';
import type { AnyClass } from './types.js';

export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The complete implementation of a declared method. Compiled shortcuts hand everything unusual to it. */
export function createMethod(Class: AnyClass, declaration: Declaration, group: Group, chained: boolean): Method {
  const { kind, method, field } = declaration;
  const isFactory = kind === 'constructors';

  const run = (self: object, args: unknown[]): unknown => {
    if (isFactory) return Reflect.construct(self as AnyClass, args);
    if (kind === 'setters' && args.length !== 1) fail(self, `.${method}() takes exactly one argument.`);
    if (args.length > 0) {
      if (kind === 'rw' || kind === 'wo' || kind === 'setters') {
        return group.write(self, field, args, (outcome) => (chained ? self : outcome));
      }
      fail(self, `.${method}() is read-only: call it without arguments.`);
    }
    if (kind === 'wo') fail(self, `.${method}() is write-only: call it with a value.`);
    if (kind === 'refs') return createRef(group, self, field);
    if (kind === 'existsPredicates') return !!group.find(self, field);
    const value = readField(group, self, field);
    return kind === 'predicates' ? value !== undefined && value !== null : value;
  };

  // The computed key gives the function its name in stack traces.
  return {
    [method](this: unknown, ...args: unknown[]): unknown {
      if (isClass(this) ? isFactory || group.onClass : !isFactory && isInstance(this)) return run(this as object, args);
      return fail(Class, `.${method}() must be called on ${isFactory ? 'a class' : 'an instance'}.`);
    },
  }[method] as Method;
}
