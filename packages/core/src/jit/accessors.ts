// Getters and setters for finished instances of exactly one class. Each hands anything else to the plain one.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { access } from '../kernel/state/access.js';
import { dropDependents, Replacement, store } from '../kernel/state/commit.js';
import { journal } from '../kernel/state/journal.js';
import { HOOKS, topOf } from '../kernel/state/object-hooks.js';
import { refuseFrozen } from '../kernel/state/scope.js';
import { SIDE } from '../kernel/state/side-table.js';
import { EMPTY, peek } from '../kernel/state/slot-values.js';
import { conform, orThrow } from '../kernel/state/validate.js';
import { CONSTRUCTION } from '../schema/models.js';
import type { Instance, Method } from '../support/objects.js';
import { isKnown, isReadKnown, quickCheck } from './cases.js';
import { emit, type Use } from './emit.js';
import { conclusionSource, hasHooksSource, openSource, scopeSource, triggerSource } from './scope.js';
import { CHECKS, concernOf, concludeInTree, holdsItsOwn, NOBODY, WATCHERS } from './trees.js';

export function generateGetter(attribute: ResolvedAttribute, plain: Method): Method | undefined {
  // Of the hooks that change what is read, it knows those of `owns`.
  const { owns } = attribute.options;
  const isPlainRead = owns
    ? isKnown(attribute, 'edit', 'store', 'read') && attribute.hooks.filter(({ read }) => read).length === 1
    : isReadKnown(attribute);
  if (!isPlainRead || attribute.boxed || attribute.readModifiers.length > 0) return undefined;
  const { slot, layout, build } = attribute;
  const look = emit((use) => `(self) => self[${use(slot)}]`);
  return emit((use) => {
    const isExact = `this.constructor === ${use(layout.metaclass.target)}`;
    const isOwner = `${use(holdsItsOwn)}(this[${use(HOOKS)}], this)`;
    const recalled = `
      const recall = this[${use(SIDE)}]?.[${use(slot)}];
      if (typeof recall === "function" && ${use(access)}.reader === undefined && ${isExact} && ${layout.hooks.length > 0 ? isOwner : true}) {
        const built = recall(this, true);
        if (built !== undefined && typeof built !== "symbol") return built;
      }`;
    return `function () {
      ${build ? recalled : ''}
      const value = this[${use(slot)}];
      if (value === ${use(EMPTY)} || !(${isExact} && ${owns ? isOwner : true})) return ${use(plain)}.call(this);
      if (${use(access)}.reader !== undefined) ${use(access)}.reader.note(${use(look)}, this, ${use(attribute)}, "value", value);
      return value;
    }`;
  });
}

/** Finishes a store that the quick check has not passed, or that a scope may have to undo. */
function storePlainly(self: Instance, attribute: ResolvedAttribute, input: unknown, passed: unknown): unknown {
  refuseFrozen(self, attribute.label);
  store(
    self,
    attribute,
    passed === undefined ? orThrow(attribute, conform(attribute, input, attribute.check)) : passed,
  );
  return peek(self, attribute);
}

/**
 * A function of one argument that writes the attribute and returns the stored value, as `plain` does. It stores a
 * value itself in one case only: the outermost write, of a value over a value, that nobody watches.
 */
export function generateSetter(attribute: ResolvedAttribute, plain: Method): Method | undefined {
  if (!isKnown(attribute, 'edit') || attribute.boxed || attribute.writeModifiers.length > 0) return undefined;
  const { layout } = attribute;
  // Most classes are never part of a tree, so this one is made when it is first needed.
  const inTree: { set: Method } = {
    set(input) {
      inTree.set = emit((use) => treeSetterSource(use, attribute, plain)) ?? plain;
      return inTree.set.call(this, input);
    },
  };
  if (layout.hooks.length > 0) return emit((use) => treeSetterSource(use, attribute, plain));
  if (!needsScope(attribute)) {
    return emit(
      (use) => `function (input) {
      const old = this[${use(attribute.slot)}];
      if (${isUnusual(use, attribute)}) return ${use(plain)}.call(this, input);
      if (${hasHooksSource(use, layout, 'this')}) return ${use(inTree)}.set.call(this, input);
      ${checkAndStore(use, attribute, `${use(journal)}.depth > 0`, '', '')}
      return value;
    }`,
    );
  }
  return emit(
    (use) => `function (input) {
    const old = this[${use(attribute.slot)}];
    if (${isUnusual(use, attribute)} || ${use(journal)}.depth > 0) return ${use(plain)}.call(this, input);
    if (${hasHooksSource(use, layout, 'this')}) return ${use(inTree)}.set.call(this, input);
    ${inScope(use, attribute, '', '', '', conclusionSource(use, layout, 'this', '0', '0'))}
  }`,
  );
}

function treeSetterSource(use: Use, attribute: ResolvedAttribute, plain: Method): string {
  const { layout, check } = attribute;
  const isOwn = layout.hooks.length > 0 ? `${use(holdsItsOwn)}(node, this)` : 'node?.model === this';
  const mayBeDue = `${layout.invariants.length > 0} || concern === ${CHECKS} || ${use(journal)}.log.length > 0`;
  const unscoped = `if (concern === ${NOBODY}) { ${checkAndStore(use, attribute, '', '', '')} return value; }`;
  return `function (input) {
    const old = this[${use(attribute.slot)}];
    const node = this[${use(HOOKS)}];
    let concern;
    if (${isUnusual(use, attribute)} || ${use(journal)}.depth > 0 || !(${isOwn}) || (concern = ${use(concernOf)}(node)) === ${WATCHERS}) {
      return ${use(plain)}.call(this, input);
    }
    ${check.shortcut && !needsScope(attribute) ? unscoped : ''}
    ${inScope(use, attribute, `.top = ${use(topOf)}(node)`, `node.consultOwners(${changeSource(use, attribute)});`, `if (${mayBeDue}) node.dropInOwners();`, `if (${mayBeDue}) ${use(concludeInTree)}(node);`)}
  }`;
}

function needsScope({ options, coerce, layout, dependents, hooks }: ResolvedAttribute): boolean {
  // A hook may build a lazy value and then refuse.
  if (hooks.some(({ edit }) => edit)) return true;
  return options.trigger !== undefined || coerce !== undefined || layout.invariants.length + dependents.length > 0;
}

/** Whether tracking has to see a write. An object that is written over itself may have been changed. */
const isHeard = (input: unknown, old: unknown): boolean =>
  access.reader !== undefined || access.listener !== undefined || (typeof input === 'object' && input === old);

function isUnusual(use: Use, { layout }: ResolvedAttribute): string {
  return `old === ${use(EMPTY)} || this.constructor !== ${use(layout.metaclass.target)} || this[${use(CONSTRUCTION)}] !== false || (${use(access)}.edit !== undefined && ${use(isHeard)}(input, old))`;
}

const changeSource = (use: Use, attribute: ResolvedAttribute): string =>
  `new ${use(Replacement)}(this, ${use(attribute)}, value, false)`;

/** Statements that leave the stored value in the variable `value`. */
function checkAndStore(
  use: Use,
  attribute: ResolvedAttribute,
  needsCommit: string,
  beforeStore: string,
  afterStore: string,
): string {
  const { coerce, check, dependents } = attribute;
  const explain = (self: Instance, error: unknown): unknown => {
    refuseFrozen(self, attribute.label);
    return error;
  };
  const stored = (value: string): string =>
    `try { this[${use(attribute.slot)}] = ${value}; } catch (error) { throw ${use(explain)}(this, error); }`;
  // Storing the old value is the quickest way to learn that the object is frozen, before any code of the user's runs.
  return `
    ${coerce || check.callsBack || beforeStore || attribute.hooks.length > 0 ? stored('old') : ''}
    ${coerce ? `input = ${use(coerce)}(input);` : ''}
    let value = ${quickCheck(use, check, 'input')};
    if (value === undefined ${needsCommit && `|| ${needsCommit}`}) value = ${use(storePlainly)}(this, ${use(attribute)}, input, value);
    else {
      ${attribute.hooks.map((hooks) => (hooks.edit ? `${use(hooks)}.edit(${changeSource(use, attribute)}, this);` : '')).join('')}
      ${beforeStore}
      if (${use(access)}.edit !== undefined) ${use(access)}.time++;
      ${stored('value')}
      ${dependents.length > 0 ? `${use(dropDependents)}(this, ${use(attribute)});` : ''}
      ${afterStore}
    }`;
}

/** An outermost write, which keeps the old value in a variable and not in the log. */
function inScope(
  use: Use,
  attribute: ResolvedAttribute,
  afterOpen: string,
  beforeStore: string,
  afterStore: string,
  checks: string,
): string {
  const slot = `this[${use(attribute.slot)}]`;
  const work = `
    ${openSource(use, 'this', 'write', '0', attribute.name)}${afterOpen};
    ${checkAndStore(use, attribute, '', beforeStore, afterStore)}
    ${triggerSource(use, attribute, 'this', 'value, old')}
    ${checks}`;
  const settle = `if (hasSucceeded) result = ${slot}; else try { ${use(access)}.time++; ${slot} = old; } catch {}`;
  return `
    let result;
    ${scopeSource(use, '0', work, settle)}
    return result === ${use(EMPTY)} ? undefined : result;`;
}
