// The first step of a plan, for arguments that are a plain object, and its defaults.

import { refusalOf } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { startPlainly, storeArguments } from '../build/start.js';
import { store } from '../change/commit.js';
import { admitDefault, computeDefault, fillDefault } from '../change/defaults.js';
import { beginClaim } from '../change/in-place.js';
import { discardOwnersIn, provisional } from '../change/provisional.js';
import { createSlot, EMPTY } from '../change/slot-values.js';
import type { Binding } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { quickCheck } from './cases.js';
import { emit, type Use } from './emit.js';
import { admitSource, pickSource, variableOf } from './intake.js';
import { generateParcel } from './parcels.js';

export function generateStart(plan: Plan): Plan['start'] | undefined {
  if (plan.reshapes) return undefined;
  const fromArguments = generateIntake(plan);
  const Parcel = generateParcel(plan);
  if (!Parcel) return fromArguments;
  return emit(
    (use) => `function (self, args) {
      if (args?.constructor !== ${use(Parcel)}) return ${use(fromArguments)}(self, args);
      const { ${plan.layout.bindings.map(variableOf)} } = args;
      ${storeSource(use, plan)}
    }`,
  );
}

function generateIntake(plan: Plan): Plan['start'] | undefined {
  const { intake } = plan;
  const unlessRefused = (outcomes: unknown[]): unknown => {
    const refusal = refusalOf(intake, outcomes);
    if (refusal) discardOwnersIn(outcomes);
    return refusal ?? outcomes;
  };
  return emit((use) => {
    const plainly = `return ${use(startPlainly)}(self, ${use(plan)}, args)`;
    const isUnchecked = (binding: Binding): string =>
      `handoff === undefined || ${variableOf(binding)} !== handoff.values[${binding.index}]`;
    const outcomes = `[${plan.layout.bindings.map(variableOf)}]`;
    const admit = admitSource(use, intake, isUnchecked, 'isUsual = false');
    const admitOwners = `
      const count = ${use(provisional)}.count;
      try { ${admit} } catch (error) { ${use(discardOwnersIn)}(${outcomes}); throw error; }
      if (count !== ${use(provisional)}.count) isUsual = false;`;
    return `function (self, args = {}) {
      const handoff = ${use(plan)}.handoff;
      if (args === null || args.constructor !== Object || args[${use(PROGRESS)}] !== undefined) ${plainly};
      if (handoff !== undefined && handoff.sent !== handoff.values) ${plainly};
      ${pickSource(use, intake, 'args', plainly)}
      if (handoff !== undefined) ${use(plan)}.handoff = undefined;
      let isUsual = true;
      ${intake.mayBuildModels ? admitOwners : admit}
      if (!isUsual) return ${use(storeArguments)}(self, ${use(plan)}, ${use(unlessRefused)}(${outcomes}), { args });
      ${storeSource(use, plan)}
    }`;
  });
}

const firstProgress = ({ builds }: Plan): string => (builds.length > 0 ? '{ args, isUneventful: true }' : 'true');

/** What `storeArguments` does with the values in the attributes' variables. */
export function storeSource(use: Use, plan: Plan, progress = firstProgress(plan)): string {
  const { layout } = plan;
  const stores = layout.bindings.map((binding) => {
    const value = variableOf(binding);
    return binding.field || binding.boxed || binding.owns
      ? `${use(createSlot)}(self, ${use(binding)}, ${value});`
      : `self[${use(binding.slot)}] = ${value} === undefined ? ${use(EMPTY)} : ${value};`;
  });
  return `
    ${plan.hidesProgress ? `Object.defineProperty(self, ${use(PROGRESS)}, { value: ${progress}, writable: true });` : `self[${use(PROGRESS)}] = ${progress};`}
    ${layout.owning.length > 0 ? `${use(beginClaim)}(self, ${use(layout)});` : ''}
    ${stores.join('\n')}
    ${plan.finisher?.kind === 'root' ? `${use(plan.finish)}(self);` : ''}`;
}

/** An expression that holds if the progress is still as the generated start has left it. */
export function isUneventfulSource({ builds }: Plan, progress: string): string {
  return `${progress}${builds.length > 0 ? '.isUneventful' : ''} === true`;
}

export function generateDefaults(plan: Plan): Plan['fillDefaults'] | undefined {
  return emit((use) => {
    const isUneventful = isUneventfulSource(plan, `self[${use(PROGRESS)}]`);
    return `function (self) { ${plan.withDefaults.map((binding) => defaultSource(use, binding, isUneventful)).join('\n')} }`;
  });
}

function defaultSource(use: Use, binding: Binding, isUneventful: string): string {
  const { check, initializers, options, makeDefault, boxed, owns, coerce, lazy, dependents, hasSchemaDefault } =
    binding;
  const plainly = `${use(fillDefault)}(self, ${use(binding)}, false);`;
  const isSimple = !boxed && !owns && !coerce && !lazy && dependents.length === 0 && initializers.length < 2;
  if (!isSimple || (hasSchemaDefault && !makeDefault)) return plainly;
  const isConstant = options.builder === undefined && typeof options.default !== 'function';
  // A default may have stored `undefined` in a later attribute, which then shows in the progress.
  return `
    if (self[${use(binding.slot)}] !== ${use(EMPTY)}) {}
    else if (!(${isUneventful})) ${plainly}
    else {
      let input = ${initializers[0] ? `${use(initializers[0])}.call(self)` : 'undefined'};
      if (input === undefined) input = ${isConstant ? use(options.default) : `${use(computeDefault)}(self, ${use(binding)})`};
      const value = ${quickCheck(use, check, 'input')};
      if (value !== undefined) self[${use(binding.slot)}] = value;
      else if (${makeDefault !== undefined} || input !== undefined) ${use(store)}(self, ${use(binding)}, ${use(admitDefault)}(${use(binding)}, input));
    }`;
}
