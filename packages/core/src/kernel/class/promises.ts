// What a user's function returns may be a promise, may only have `then`, or may be a promise with more to it.

import { DefinitionError } from '../../errors.js';
import { type Instance, isPlain, isPromise } from '../../support/objects.js';

/**
 * Whether a value with `then` stands for work that has begun. A promise of any library or realm does, and so does a
 * bare thenable. Any other is taken for a query builder, which `then` would run.
 */
export function isUnderWay(value: unknown): value is Promise<unknown> {
  if (!isPromise(value)) return false;
  if (isPlain(value)) return Object.keys(value).every((key) => key in Promise.prototype);
  return value instanceof Promise || 'resolve' in (value as object).constructor;
}

/** Gives `derived` the other members of `original`, such as `abort`, which go on acting on the original. */
export function withMembersOf(original: object, derived: Promise<unknown>): Promise<unknown> {
  const source = original as Instance;
  for (let link = original; link && link !== Promise.prototype; link = Object.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) {
      if (name in derived) continue;
      Object.defineProperty(derived, name, {
        get(): unknown {
          const member = source[name];
          if (typeof member !== 'function') return member;
          return (...args: unknown[]): unknown => {
            const result = member.apply(original, args);
            return result === original ? derived : result;
          };
        },
        set(value: unknown): void {
          source[name] = value;
        },
        configurable: true,
      });
    }
  }
  return derived;
}

export function refusePromise(result: unknown, subject: string): void {
  if (!isPromise(result)) return;
  // The caller gets the error below. A second, unhandled one would end the process.
  result.then(undefined, () => {});
  throw new DefinitionError(`${subject} returned a promise, but it must be synchronous. Await what it needs first.`);
}
