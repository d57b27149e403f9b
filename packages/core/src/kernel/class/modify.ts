// The order of modifiers, for methods, reads and writes alike.

import { type Instance, isPromise, type Method } from '../../support/objects.js';
import type { ResolvedAttribute } from './layout.js';
import type { ModifierSet } from './modifiers.js';
import { isUnderWay, refusePromise, withMembersOf } from './promises.js';

/** What differs between them: whether a promise can be waited for, and when the `after`s run. */
interface Timing {
  /** Deals with the promise of a `before`. `resume` runs the rest of the call. */
  wait(promise: unknown, resume: () => unknown): unknown;
  /** Runs the `after`s, now or later, and gives the call's result. */
  conclude(result: unknown, after: readonly Method[], self: unknown, args: unknown[]): unknown;
  vetAround?(result: unknown): void;
}

/** `method` inside the `around`s of one class. */
export function withArounds(method: Method, { around }: ModifierSet, timing: Timing): Method {
  return around.reduceRight(
    (inner: Method, modifier): Method =>
      function (...args) {
        const result = modifier.call(this, inner.bind(this), ...args);
        timing.vetAround?.(result);
        return result;
      },
    method,
  );
}

/** `method` inside the modifiers of one class, from its `before` number `start` on. */
export function withModifiers(method: Method, modifiers: ModifierSet, timing: Timing, start = 0): Method {
  const { before, after } = modifiers;
  const body = withArounds(method, modifiers, timing);
  return function (...args) {
    for (let index = start; index < before.length; index++) {
      const result = before[index]?.apply(this, args);
      if (!isPromise(result)) continue;
      return timing.wait(result, () => withModifiers(method, modifiers, timing, index + 1).apply(this, args));
    }
    const result = body.apply(this, args);
    return after.length > 0 ? timing.conclude(result, after, this, args) : result;
  };
}

function runAfters(after: readonly Method[], self: unknown, args: unknown[]): void {
  for (const modifier of after) modifier.apply(self, args);
}

export const METHOD_TIMING: Timing = {
  wait: (promise, resume) => Promise.resolve(promise).then(resume),
  conclude(result, after, self, args) {
    if (!isUnderWay(result)) {
      runAfters(after, self, args);
      return result;
    }
    const concluded = Promise.resolve(result).then(async (value) => {
      for (const modifier of after) await modifier.apply(self, args);
      return value;
    });
    return withMembersOf(result, concluded);
  },
};

/** Runs a read or a write inside the attribute's modifiers. If `postponed` is given, the `after`s are left in it. */
export function modify(
  self: Instance,
  { label }: ResolvedAttribute,
  sets: readonly ModifierSet[],
  access: Method,
  args: unknown[],
  postponed?: (() => void)[],
): unknown {
  // A promise that the attribute holds may pass through an `around`.
  let accessed: unknown;
  const innermost: Method = (...given) => {
    accessed = access(...given);
    return accessed;
  };
  const timing: Timing = {
    wait: (promise) => refusePromise(promise, `${label}: a @before`),
    vetAround: (result) => result === accessed || refusePromise(result, `${label}: an @around`),
    conclude(result, after, _self, given) {
      if (postponed) postponed.push(() => runAfters(after, self, given));
      else runAfters(after, self, given);
      return result;
    },
  };
  return sets.reduceRight((inner, set) => withModifiers(inner, set, timing), innermost).apply(self, args);
}
