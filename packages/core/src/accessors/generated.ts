// Generated getters and setters for the common case. Each hands anything else to the plain one.
import { quickOf, quickSource, REFUSED } from '../checks/check.js';
import { conform, orThrow } from '../pipeline/admit.js';
import { close, journal, open, remember } from '../pipeline/journal.js';
import { type Binding, PROGRESS } from '../pipeline/layout.js';
import { checkInvariants, DEEPEST_REENTRY, refuseFrozen, rollBack } from '../pipeline/scope.js';
import { dropDependents, EMPTY, peek, store } from '../pipeline/storage.js';
import { generate } from '../support/generate.js';
import { type Instance, type Method, quote } from '../support/objects.js';

export function generateGetter(binding: Binding, plain: Method): Method | undefined {
  if (binding.boxed || binding.readModifiers.length > 0) return undefined;
  return generate(
    { Target: binding.layout.metaclass.target, slot: binding.slot, plain, EMPTY },
    `return function () {
      const value = this[slot];
      return value !== EMPTY && this.constructor === Target ? value : plain.call(this);
    }`,
  );
}

/** Finishes a store that is out of the ordinary: it may be refused, or be of `undefined`. */
function storeSlowly(self: Instance, binding: Binding, input: unknown): unknown {
  refuseFrozen(self, binding.label);
  store(self, binding, orThrow(binding, conform(binding, input, binding.check)));
  return peek(self, binding);
}

/** Undoes a failed write, and closes its scope. */
function abandon(self: Instance, slot: symbol, old: unknown, size: number, depth: number): void {
  try {
    rollBack(self, size);
    Reflect.set(self, slot, old);
  } finally {
    close(depth);
  }
}

/** A function of one argument that writes the attribute and returns the stored value, as `plain` does. */
export function generateSetter(binding: Binding, plain: Method): Method | undefined {
  if (binding.boxed || binding.writeModifiers.length > 0) return undefined;
  const { layout, slot, coerce, dependents } = binding;
  const { invariants } = layout;
  const { trigger } = binding.options;
  const { check } = binding;
  const constants = {
    ...{
      Target: layout.metaclass.target,
      binding,
      layout,
      slot,
      plain,
      quick: quickOf(check),
      coerce,
      trigger,
      journal,
    },
    ...{ PROGRESS, REFUSED, EMPTY, open, close, remember, abandon, checkInvariants },
    ...{ storeSlowly, refuseFrozen, dropDependents },
    ...Object.fromEntries(invariants.map(({ holds }, index) => [`holds${index}`, holds])),
  };

  const isUnusual = 'old === EMPTY || this.constructor !== Target || this[PROGRESS] !== false';
  const stored = (value: string): string =>
    `try { this[slot] = ${value}; } catch (error) { refuseFrozen(this, binding.label); throw error; }`;
  // Storing the old value is the quickest way to learn that the object is frozen, before any code of the user's runs.
  const checkAndStore = `
    ${coerce || check.callsBack ? stored('old') : ''}
    ${coerce ? 'input = coerce(input);' : ''}
    let value = ${quickSource(check, '')};
    if (value === REFUSED || value === undefined) value = storeSlowly(this, binding, input);
    else {
      ${stored('value')}
      if (depth > 0) remember(this, slot, old);
      ${dependents.length > 0 ? 'dropDependents(this, binding);' : ''}
    }`;
  if (!trigger && !coerce && invariants.length === 0) {
    return generate(
      constants,
      `return function (input) {
        const old = this[slot], depth = journal.depth;
        if (${isUnusual}) return plain.call(this, input);
        ${checkAndStore}
        return value;
      }`,
    );
  }

  const fire = typeof trigger === 'string' ? `this[${quote(trigger)}](value, old);` : 'trigger(this, value, old);';
  const verify = invariants.map(
    (_, index) =>
      `if ((verdict = holds${index}.call(this)) !== true) checkInvariants(this, layout, ${index}, verdict);`,
  );
  // The outermost scope does not log its own store, but keeps the old value at hand.
  return generate(
    constants,
    `return function (input) {
      const old = this[slot], depth = journal.depth, size = journal.size;
      if (${isUnusual} || (depth > 0 && (journal.owners[0] !== this || depth >= ${DEEPEST_REENTRY}))) {
        return plain.call(this, input);
      }
      open(this, ${quote(binding.name)}, depth);
      try {
        ${checkAndStore}
        ${trigger ? fire : ''}
        ${invariants.length > 0 ? `let verdict; if (depth === 0) { ${verify.join(' else ')} }` : ''}
      } catch (error) {
        abandon(this, slot, old, size, depth);
        throw error;
      }
      close(depth);
      return this[slot] === EMPTY ? undefined : this[slot];
    }`,
  );
}
