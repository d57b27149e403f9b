// Getters and setters for finished instances of exactly one class. Each hands anything else to the plain one.

import { conform, orThrow } from '../change/admit.js';
import { dropDependents, store } from '../change/commit.js';
import { deliverNotices } from '../change/delivery.js';
import { judge, recheckInvariants } from '../change/invariants.js';
import { close, journal, open } from '../change/journal.js';
import { conclude, refuseFrozen } from '../change/scope.js';
import { EMPTY, peek } from '../change/storage.js';
import type { Binding, Layout } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { type Instance, type Method, quote } from '../support/objects.js';
import { NODE } from '../tree/node.js';
import { isKnown, quickCheck } from './cases.js';
import { emit, type Use } from './emit.js';

export function generateGetter(binding: Binding, plain: Method): Method | undefined {
  if (!isKnown(binding) || binding.boxed || binding.readModifiers.length > 0) return undefined;
  return emit(
    (use) => `function () {
      const value = this[${use(binding.slot)}];
      const isUsual = value !== ${use(EMPTY)} && this.constructor === ${use(binding.layout.metaclass.target)};
      return isUsual ? value : ${use(plain)}.call(this);
    }`,
  );
}

/** Finishes a store that the quick check has not passed, or that a scope may have to undo. */
function storePlainly(self: Instance, binding: Binding, input: unknown, passed: unknown): unknown {
  refuseFrozen(self, binding.label);
  store(self, binding, passed === undefined ? orThrow(binding, conform(binding, input, binding.check)) : passed);
  return peek(self, binding);
}

/** Goes on from the first invariant that has not said `true`. */
function judgeFrom(self: Instance, layout: Layout, start: number, verdict: unknown): void {
  judge(self, layout, ({ holds }, index) => index < start || (index === start ? verdict : holds.call(self)));
}

/**
 * A function of one argument that writes the attribute and returns the stored value, as `plain` does. It stores a
 * value itself in one case only, where `commit` would do nothing more: the outermost write, of a value over a value.
 */
export function generateSetter(binding: Binding, plain: Method): Method | undefined {
  if (!isKnown(binding) || binding.boxed || binding.writeModifiers.length + binding.layout.owning.length > 0)
    return undefined;
  const { layout, coerce, check, dependents } = binding;
  const { trigger } = binding.options;
  const needsScope = trigger || coerce || layout.invariants.length + dependents.length > 0;
  return emit((use) => {
    const slot = `this[${use(binding.slot)}]`;
    const isInTree = `this[${use(NODE)}] !== undefined || ${use(layout)}.hasDetachedNodes`;
    const isUnusual = `old === ${use(EMPTY)} || this.constructor !== ${use(layout.metaclass.target)} || this[${use(PROGRESS)}] !== false || ${isInTree}`;
    const stored = (value: string): string =>
      `try { ${slot} = ${value}; } catch (error) { ${use(refuseFrozen)}(this, ${quote(binding.label)}); throw error; }`;
    // Storing the old value is the quickest way to learn that the object is frozen, before any code of the user's runs.
    const checkAndStore = (isUndoable: boolean): string => `
      ${coerce || check.callsBack ? stored('old') : ''}
      ${coerce ? `input = ${use(coerce)}(input);` : ''}
      let value = ${quickCheck(use, check, 'input')};
      if (value === undefined || ${isUndoable && `${use(journal)}.depth > 0`}) value = ${use(storePlainly)}(this, ${use(binding)}, input, value);
      else {
        ${stored('value')}
        ${dependents.length > 0 ? `${use(dropDependents)}(this, ${use(binding)});` : ''}
      }`;
    if (!needsScope) {
      return `function (input) {
        const old = ${slot};
        if (${isUnusual}) return ${use(plain)}.call(this, input);
        ${checkAndStore(true)}
        return value;
      }`;
    }
    const deliver = `try { if (${use(journal)}.notices.length > 0) ${use(deliverNotices)}(); } catch {}`;
    const fire =
      typeof trigger === 'string'
        ? `this[${quote(trigger)}](value, old);`
        : trigger && `${use(trigger)}(this, value, old);`;
    return `function (input) {
      const old = ${slot};
      if (${isUnusual} || ${use(journal)}.depth > 0) return ${use(plain)}.call(this, input);
      ${use(open)}(this, ${quote(binding.name)}, 0);
      try {
        ${checkAndStore(false)}
        ${fire ?? ''}
        if (${isInTree}) ${use(conclude)}(this, ${use(layout)}, 0);
        else { ${invariantsSource(use, layout, 'this')} }
      } catch (error) {
        ${use(journal)}.depth = 0;
        try { ${use(close)}(0, false); } catch {}
        try { ${slot} = old; } catch {}
        ${deliver}
        throw error;
      }
      ${use(journal)}.depth = 0;
      ${use(close)}(0, true);
      ${deliver}
      return ${slot} === ${use(EMPTY)} ? undefined : ${slot};
    }`;
  });
}

/** Statements that do what `checkInvariants` does, for the object in the variable named `self`. */
export function invariantsSource(use: Use, layout: Layout, self: string): string {
  if (layout.invariants.length === 0) return '';
  const tests = layout.invariants.map(
    ({ holds }, index) =>
      `if ((verdict = ${use(holds)}.call(${self})) !== true) ${use(judgeFrom)}(${self}, ${use(layout)}, ${index}, verdict);`,
  );
  return `{
    let verdict;
    const commits = ${use(journal)}.commits;
    ${tests.join(' else ')}
    if (${use(journal)}.commits !== commits) ${use(recheckInvariants)}(${self}, ${use(layout)});
  }`;
}
