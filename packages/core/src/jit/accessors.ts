// Getters and setters for finished instances of exactly one class. Each hands anything else to the plain one.

import { conform, orThrow } from '../change/admit.js';
import { dropDependents, dropInOwners, store } from '../change/commit.js';
import { journal } from '../change/journal.js';
import { refuseFrozen } from '../change/scope.js';
import { EMPTY, peek } from '../change/slot-values.js';
import type { Binding } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance, Method } from '../support/objects.js';
import { isUnobserved, NODE, type TreeNode, topOf } from '../tree/node.js';
import { isKnown, isKnownButForWrites, quickCheck } from './cases.js';
import { emit, type Use } from './emit.js';
import { conclusionSource, isInTreeSource, openSource, outermostScopeSource, triggerSource } from './scope.js';
import { concernsNoOwner, concludeInTree } from './trees.js';

export function generateGetter(binding: Binding, plain: Method): Method | undefined {
  if (!isKnownButForWrites(binding) || binding.boxed || binding.readModifiers.length > 0) return undefined;
  return emit(
    (use) => `function () {
      const value = this[${use(binding.slot)}];
      const isUsual = value !== ${use(EMPTY)} && this.constructor === ${use(binding.layout.metaclass.target)};
      return isUsual ${binding.owns ? `&& ${use(holdsItsOwn)}(this[${use(NODE)}], this)` : ''} ? value : ${use(plain)}.call(this);
    }`,
  );
}

/** Whether `self` is a finished owner, and no proxy of one. */
function holdsItsOwn(node: TreeNode | undefined, self: Instance): boolean {
  return node?.model === self && node.claim?.stage === 'taken' && node.claim.owner === node;
}

/** Finishes a store that the quick check has not passed, or that a scope may have to undo. */
function storePlainly(self: Instance, binding: Binding, input: unknown, passed: unknown): unknown {
  refuseFrozen(self, binding.label);
  store(self, binding, passed === undefined ? orThrow(binding, conform(binding, input, binding.check)) : passed);
  return peek(self, binding);
}

/**
 * A function of one argument that writes the attribute and returns the stored value, as `plain` does. It stores a
 * value itself in one case only: the outermost write, of a value over a value, that nobody observes.
 */
export function generateSetter(binding: Binding, plain: Method): Method | undefined {
  if (!isKnown(binding) || binding.boxed || binding.writeModifiers.length > 0) return undefined;
  const { layout } = binding;
  // Most classes are never part of a tree, so this one is made when it is first needed.
  const inTree: { set: Method } = {
    set(input) {
      inTree.set = emit((use) => treeSetterSource(use, binding, plain)) ?? plain;
      return inTree.set.call(this, input);
    },
  };
  if (layout.owning.length > 0) return emit((use) => treeSetterSource(use, binding, plain));
  const isScoped = needsScope(binding);
  return emit((use) => {
    const checks = conclusionSource(use, layout, 'this');
    return `function (input) {
      const old = this[${use(binding.slot)}];
      if (${isUnusual(use, binding)} ${isScoped ? `|| ${use(journal)}.depth > 0` : ''}) return ${use(plain)}.call(this, input);
      if (${isInTreeSource(use, layout, 'this')}) return ${use(inTree)}.set.call(this, input);
      ${isScoped ? inScope(use, binding, '', '', checks) : `${checkAndStore(use, binding, `${use(journal)}.depth > 0`, '')} return value;`}
    }`;
  });
}

function treeSetterSource(use: Use, binding: Binding, plain: Method): string {
  const { layout, check } = binding;
  const isOwn = layout.owning.length > 0 ? `${use(holdsItsOwn)}(node, this)` : 'node?.model === this';
  const unscoped = `if (${use(concernsNoOwner)}(node)) { ${checkAndStore(use, binding, '', '')} return value; }`;
  return `function (input) {
    const old = this[${use(binding.slot)}];
    const node = this[${use(NODE)}];
    if (${isUnusual(use, binding)} || ${use(journal)}.depth > 0 || !(${isOwn}) || !${use(isUnobserved)}(node)) {
      return ${use(plain)}.call(this, input);
    }
    ${check.shortcut && !needsScope(binding) ? unscoped : ''}
    ${inScope(use, binding, `.top = ${use(topOf)}(node)`, `${use(dropInOwners)}(node);`, `${use(concludeInTree)}(node);`)}
  }`;
}

function needsScope({ options, coerce, layout, dependents }: Binding): boolean {
  return options.trigger !== undefined || coerce !== undefined || layout.invariants.length + dependents.length > 0;
}

function isUnusual(use: Use, { layout }: Binding): string {
  return `old === ${use(EMPTY)} || this.constructor !== ${use(layout.metaclass.target)} || this[${use(PROGRESS)}] !== false`;
}

/** Statements that leave the stored value in the variable `value`. */
function checkAndStore(use: Use, binding: Binding, needsCommit: string, afterStore: string): string {
  const { coerce, check, dependents } = binding;
  const explain = (self: Instance, error: unknown): unknown => {
    refuseFrozen(self, binding.label);
    return error;
  };
  const stored = (value: string): string =>
    `try { this[${use(binding.slot)}] = ${value}; } catch (error) { throw ${use(explain)}(this, error); }`;
  // Storing the old value is the quickest way to learn that the object is frozen, before any code of the user's runs.
  return `
    ${coerce || check.callsBack ? stored('old') : ''}
    ${coerce ? `input = ${use(coerce)}(input);` : ''}
    let value = ${quickCheck(use, check, 'input')};
    if (value === undefined ${needsCommit && `|| ${needsCommit}`}) value = ${use(storePlainly)}(this, ${use(binding)}, input, value);
    else {
      ${stored('value')}
      ${dependents.length > 0 ? `${use(dropDependents)}(this, ${use(binding)});` : ''}
      ${afterStore}
    }`;
}

/** An outermost write, which keeps the old value in a variable and not in the log. */
function inScope(use: Use, binding: Binding, afterOpen: string, afterStore: string, checks: string): string {
  const slot = `this[${use(binding.slot)}]`;
  const work = `
    ${openSource(use, 'this', 'write', binding.name)}${afterOpen};
    ${checkAndStore(use, binding, '', afterStore)}
    ${triggerSource(use, binding, 'this', 'value, old')}
    ${checks}`;
  const settle = `if (hasSucceeded) result = ${slot}; else try { ${slot} = old; } catch {}`;
  return `
    let result;
    ${outermostScopeSource(use, work, settle)}
    return result === ${use(EMPTY)} ? undefined : result;`;
}
