// The steps of a plan, for arguments that are a plain object.

import { explained, finishPlainly } from '../build/finish.js';
import { refusalOf } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { startPlainly, storeArguments } from '../build/start.js';
import { store } from '../change/commit.js';
import { admitDefault, computeDefault, fillDefault } from '../change/defaults.js';
import { claimsIn, discard, provisional } from '../change/provisional.js';
import { createSlot, EMPTY } from '../change/storage.js';
import type { Binding } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import type { Instance } from '../support/objects.js';
import { quickCheck } from './cases.js';
import { emit, type Use } from './emit.js';
import { admitSource, pickSource, variableOf } from './intake.js';

export function generateStart(plan: Plan): Plan['start'] | undefined {
  if (plan.reshapes) return undefined;
  const { intake } = plan;
  const { bindings } = plan.layout;
  const storeUnusual = (self: Instance, outcomes: unknown[], args: Instance): void => {
    const refusal = refusalOf(intake, outcomes);
    if (refusal) discard(outcomes.flatMap(claimsIn));
    storeArguments(self, plan, refusal ?? outcomes, { args });
  };
  const mayBuildOwners = intake.inlets.some(({ check }) => !check.shortcut);
  return emit((use) => {
    const stores = bindings.map((binding) => {
      const value = variableOf(binding);
      return binding.field || binding.boxed
        ? `${use(createSlot)}(self, ${use(binding)}, ${value});`
        : `self[${use(binding.slot)}] = ${value} === undefined ? ${use(EMPTY)} : ${value};`;
    });
    const progress = plan.builds.length > 0 ? '{ args }' : 'true';
    const plainly = `return ${use(startPlainly)}(self, ${use(plan)}, args)`;
    const isUnchecked = (binding: Binding): string =>
      `handoff === undefined || ${variableOf(binding)} !== handoff.values[${binding.index}]`;
    return `function (self, args = {}) {
      const handoff = ${use(plan)}.handoff;
      if (args === null || args.constructor !== Object || args[${use(PROGRESS)}] !== undefined) ${plainly};
      if (handoff !== undefined && handoff.sent !== handoff.values) ${plainly};
      ${pickSource(use, intake, 'args', plainly)}
      if (handoff !== undefined) ${use(plan)}.handoff = undefined;
      let isUsual = true;
      ${mayBuildOwners ? `const count = ${use(provisional)}.count;` : ''}
      ${admitSource(use, intake, isUnchecked, 'isUsual = false')}
      if (!isUsual ${mayBuildOwners ? `|| count !== ${use(provisional)}.count` : ''}) return ${use(storeUnusual)}(self, [${bindings.map(variableOf)}], args);
      ${plan.hidesProgress ? `Object.defineProperty(self, ${use(PROGRESS)}, { value: ${progress}, writable: true });` : `self[${use(PROGRESS)}] = ${progress};`}
      ${stores.join('\n')}
      ${plan.finisher?.kind === 'root' ? `${use(plan.finish)}(self);` : ''}
    }`;
  });
}

export function generateDefaults({ withDefaults }: Plan): Plan['fillDefaults'] | undefined {
  return emit((use) => `function (self) { ${withDefaults.map((binding) => defaultSource(use, binding)).join('\n')} }`);
}

function defaultSource(use: Use, binding: Binding): string {
  const { check, initializers, options, makeDefault, boxed, coerce, lazy, dependents, hasSchemaDefault } = binding;
  const plainly = `${use(fillDefault)}(self, ${use(binding)}, false);`;
  const isSimple = !boxed && !coerce && !lazy && dependents.length === 0 && initializers.length < 2;
  if (!isSimple || (hasSchemaDefault && !makeDefault)) return plainly;
  const isConstant = options.builder === undefined && typeof options.default !== 'function';
  // A default may have stored `undefined` in a later attribute, which then shows in the progress.
  return `
    if (self[${use(binding.slot)}] !== ${use(EMPTY)}) {}
    else if (self[${use(PROGRESS)}] !== true) ${plainly}
    else {
      let input = ${initializers[0] ? `${use(initializers[0])}.call(self)` : 'undefined'};
      if (input === undefined) input = ${isConstant ? use(options.default) : `${use(computeDefault)}(self, ${use(binding)})`};
      const value = ${quickCheck(use, check, 'input')};
      if (value !== undefined) self[${use(binding.slot)}] = value;
      else if (${makeDefault !== undefined} || input !== undefined) ${use(store)}(self, ${use(binding)}, ${use(admitDefault)}(${use(binding)}, input));
    }`;
}

/** For a class whose last step is its defaults. */
export function generateFinish(plan: Plan): Plan['finish'] | undefined {
  const { layout, triggered, resettable, builds, isForeign } = plan;
  if (isForeign || triggered.length + resettable.length + builds.length + layout.invariants.length > 0)
    return undefined;
  return emit(
    (use) => `function (self) {
      if (self[${use(PROGRESS)}] !== true || ${use(plan)}.adopted?.length !== 0) return ${use(finishPlainly)}(self, ${use(plan)});
      try {
        ${use(plan.fillDefaults)}(self);
        self[${use(PROGRESS)}] = false;
      } catch (error) {
        throw ${use(explained)}(self, ${use(plan)}, error);
      }
    }`,
  );
}
