// The first step of a plan, for arguments that are a plain object, and its defaults.

import { refusalOf } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import { startPlainly, storeArguments } from '../kernel/build/start.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { store } from '../kernel/state/commit.js';
import { computeDefault, fillDefault, validateDefault } from '../kernel/state/defaults.js';
import { discards, discardValues } from '../kernel/state/discards.js';
import { createSlot, EMPTY } from '../kernel/state/slot-values.js';
import { CONSTRUCTION } from '../schema/models.js';
import { quickCheck } from './cases.js';
import { emit, type Use } from './emit.js';
import { pickSource, validateSource, variableOf } from './input-spec.js';

export function generateStart(plan: Plan): Plan['start'] | undefined {
  if (plan.reshapes) return undefined;
  const { inputSpec } = plan;
  const unlessRefused = (outcomes: unknown[]): unknown => {
    const refusal = refusalOf(inputSpec, outcomes);
    if (refusal) discardValues(outcomes);
    return refusal ?? outcomes;
  };
  return emit((use) => {
    const plainly = `return ${use(startPlainly)}(self, ${use(plan)}, args)`;
    const isUnchecked = (attribute: ResolvedAttribute): string =>
      `validatedArgs === undefined || ${variableOf(attribute)} !== validatedArgs.values[${attribute.index}]`;
    const outcomes = `[${plan.layout.attributes.map(variableOf)}]`;
    const validate = validateSource(use, inputSpec, isUnchecked, 'isUsual = false');
    const validateOwners = `
      const count = ${use(discards)}.count;
      try { ${validate} } catch (error) { ${use(discardValues)}(${outcomes}); throw error; }
      if (count !== ${use(discards)}.count) isUsual = false;`;
    return `function (self, args = {}) {
      const validatedArgs = ${use(plan.inbox)}.validatedArgs;
      if (args === null || args.constructor !== Object || args[${use(CONSTRUCTION)}] !== undefined) ${plainly};
      if (validatedArgs !== undefined && validatedArgs.sent !== validatedArgs.values) ${plainly};
      ${pickSource(use, inputSpec, 'args', plainly)}
      if (validatedArgs !== undefined) ${use(plan.inbox)}.validatedArgs = undefined;
      let isUsual = true;
      ${inputSpec.mayBuildModels ? validateOwners : validate}
      if (!isUsual) return ${use(storeArguments)}(self, ${use(plan)}, ${use(unlessRefused)}(${outcomes}), { args });
      ${storeSource(use, plan)}
    }`;
  });
}

export const firstState = ({ builds }: Plan): string => (builds.length > 0 ? '{ args, isUneventful: true }' : 'true');

/** What `storeArguments` does with the values in the attributes' variables. */
export function storeSource(use: Use, plan: Plan, state = firstState(plan)): string {
  const { layout } = plan;
  const stores = layout.attributes.map((attribute) => {
    const value = variableOf(attribute);
    return attribute.field || attribute.boxed || attribute.hooks.some(({ store }) => store)
      ? `${use(createSlot)}(self, ${use(attribute)}, ${value});`
      : `self[${use(attribute.slot)}] = ${value} === undefined ? ${use(EMPTY)} : ${value};`;
  });
  return `
    ${plan.hidesState ? `Object.defineProperty(self, ${use(CONSTRUCTION)}, { value: ${state}, writable: true });` : `self[${use(CONSTRUCTION)}] = ${state};`}
    ${layout.hooks.map((hooks) => `${use(hooks)}.start?.(self);`).join('')}
    ${stores.join('\n')}
    ${plan.finisher?.kind === 'root' ? `${use(plan.finish)}(self);` : ''}`;
}

/** An expression that holds if the construction state is still as the generated start has left it. */
export function isUneventfulSource({ builds }: Plan, state: string): string {
  return `${state}${builds.length > 0 ? '.isUneventful' : ''} === true`;
}

export function generateDefaults(plan: Plan): Plan['fillDefaults'] | undefined {
  return emit((use) => {
    const isUneventful = isUneventfulSource(plan, `self[${use(CONSTRUCTION)}]`);
    return `function (self) { ${plan.withDefaults.map((attribute) => defaultSource(use, attribute, isUneventful)).join('\n')} }`;
  });
}

function defaultSource(use: Use, attribute: ResolvedAttribute, isUneventful: string): string {
  const { check, initializers, options, makeDefault, boxed, hooks, coerce, lazy, dependents, hasSchemaDefault } =
    attribute;
  const plainly = `${use(fillDefault)}(self, ${use(attribute)}, false);`;
  const isSimple =
    !boxed && hooks.length === 0 && !coerce && !lazy && dependents.length === 0 && initializers.length < 2;
  if (!isSimple || (hasSchemaDefault && !makeDefault)) return plainly;
  const isConstant = options.builder === undefined && typeof options.default !== 'function';
  // A default may have stored `undefined` in a later attribute, which then shows in the construction state.
  return `
    if (self[${use(attribute.slot)}] !== ${use(EMPTY)}) {}
    else if (!(${isUneventful})) ${plainly}
    else {
      let input = ${initializers[0] ? `${use(initializers[0])}.call(self)` : 'undefined'};
      if (input === undefined) input = ${isConstant ? use(options.default) : `${use(computeDefault)}(self, ${use(attribute)})`};
      const value = ${quickCheck(use, check, 'input')};
      if (value !== undefined) self[${use(attribute.slot)}] = value;
      else if (${makeDefault !== undefined} || input !== undefined) ${use(store)}(self, ${use(attribute)}, ${use(validateDefault)}(${use(attribute)}, input));
    }`;
}
