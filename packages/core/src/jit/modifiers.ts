import type { ModifierSet } from '../kernel/class/modifiers.js';
import { METHOD_TIMING, withArounds, withModifiers } from '../kernel/class/modify.js';
import type { Method } from '../support/objects.js';
import { emit, type Use } from './emit.js';

/**
 * Does what `withModifiers` does for a method.
 * Trick: V8 inlines the calls only where each has its own place in the source, and a fixed number of arguments.
 * Gain: 12 times (modifiers-1). Without the fixed number there is none.
 */
export function generateModified(method: Method, modifiers: ModifierSet): Method | undefined {
  const { before, after } = modifiers;
  const body = withArounds(method, modifiers, METHOD_TIMING);
  const resume = (promise: unknown, start: number, self: unknown, args: unknown[]): unknown =>
    METHOD_TIMING.wait(promise, () => withModifiers(method, modifiers, METHOD_TIMING, start).apply(self, args));
  const generate = (args: string, guard: (use: Use) => string): Method | undefined =>
    emit((use) => {
      const ifPromised = 'if (typeof result?.then === "function") return';
      const befores = before.map(
        (modifier, index) =>
          `result = ${use(modifier)}.call(this, ${args}); ${ifPromised} ${use(resume)}(result, ${index + 1}, this, [${args}]);`,
      );
      return `function (${args}) {
        ${guard(use)}
        let result;
        ${befores.join('')}
        result = ${use(body)}.call(this, ${args});
        ${after.length > 0 ? `${ifPromised} ${use(METHOD_TIMING)}.conclude(result, ${use(after)}, this, [${args}]);` : ''}
        ${after.map((modifier) => `${use(modifier)}.call(this, ${args});`).join('')}
        return result;
      }`;
    });
  const variadic = generate('...args', () => '');
  const parameters = Array.from({ length: method.length }, (_, index) => `arg${index}`).join();
  return generate(
    parameters,
    (use) => `if (arguments.length !== ${method.length}) return ${use(variadic)}.apply(this, arguments);`,
  );
}
