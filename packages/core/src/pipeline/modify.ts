import type { ModifierLayer } from '../metaclass/modifiers.js';
import type { Instance } from '../support/objects.js';
import type { Binding } from './layout.js';
import { refusePromise } from './scope.js';

type Step = (...args: unknown[]) => unknown;

/** Runs a read or a write inside the attribute's modifiers. If `postponed` is given, the `after`s are left in it. */
export function modify(
  self: Instance,
  binding: Binding,
  layers: readonly ModifierLayer[],
  access: Step,
  args: unknown[],
  postponed?: (() => void)[],
): unknown {
  // A promise that the attribute holds may pass through an `around`.
  let accessed: unknown;
  const innermost: Step = (...given) => {
    accessed = access(...given);
    return accessed;
  };
  const outermost = layers.reduceRight((inner: Step, { before, around, after }): Step => {
    const body = around.reduceRight(
      (next: Step, modifier): Step =>
        (...given) => {
          const result = modifier.call(self, next, ...given);
          if (result !== accessed) refusePromise(result, `${binding.label}: an @around`);
          return result;
        },
      inner,
    );
    return (...given) => {
      for (const modifier of before) refusePromise(modifier.apply(self, given), `${binding.label}: a @before`);
      const result = body(...given);
      const runAfters = (): void => {
        for (const modifier of after) modifier.apply(self, given);
      };
      if (postponed) postponed.push(runAfters);
      else runAfters();
      return result;
    };
  }, innermost);
  return outermost(...args);
}
