// Step 4 of construction: defaults, triggers, `BUILD` and invariants.
import { quickOf, quickSource, REFUSED } from '../checks/check.js';
import { initialKeyOf } from '../delegation/traits.js';
import { DefinitionError } from '../errors.js';
import { computeDefault, fillDefault, initialValue, storeDefault } from '../pipeline/defaults.js';
import { type Binding, bindingOf, PROGRESS } from '../pipeline/layout.js';
import type { Progress } from '../pipeline/progress.js';
import { atomically, refusePromise } from '../pipeline/scope.js';
import { writeSide } from '../pipeline/side-table.js';
import { EMPTY, hasStoredValue, peek } from '../pipeline/storage.js';
import { fireTrigger } from '../pipeline/write.js';
import { generate } from '../support/generate.js';
import type { Instance } from '../support/objects.js';
import { adoptFields } from './fields.js';
import type { Plan } from './plan.js';

export function finishPlainly(self: Instance, plan: Plan): void {
  if (!self[PROGRESS]) return;
  const { args, original, carried, defaulted } = self[PROGRESS] as Progress;
  const { layout, triggered, builds } = plan;
  const isPassed = (binding: Binding): boolean =>
    hasStoredValue(self, binding) && !carried?.has(binding) && !defaulted?.has(binding);
  const passed = triggered.length > 0 ? triggered.filter(isPassed) : triggered;
  let written: Progress['written'];
  try {
    adoptFields(self, plan);
    for (const binding of plan.resettable) keepInitialCount(self, binding);
    if (defaulted) replaceEarlyDefaults(self, defaulted);
    plan.fillDefaults(self);
    written = (self[PROGRESS] as Progress).written;
    self[PROGRESS] = false;
    // Where a bundler has dropped strict mode, that assignment fails in silence.
    if (self[PROGRESS]) throw new TypeError();
  } catch (error) {
    throw explained(self, plan, error);
  }
  if (triggered.length + builds.length + layout.invariants.length === 0) return;

  atomically(self, layout, undefined, () => {
    for (const binding of triggered) {
      if (!passed.includes(binding) && !written?.has(binding)) continue;
      const old = original && peek(original, bindingOf(original, binding.name));
      fireTrigger(self, binding, peek(self, binding), old);
    }
    for (const build of builds) refusePromise(build.call(self, args), `${layout.name}: BUILD`);
  });
}

/** An attribute that was read before its initializer had run took its `default`, which the initializer beats. */
function replaceEarlyDefaults(self: Instance, defaulted: Map<Binding, boolean>): void {
  for (const [binding, awaitsInitializer] of defaulted) {
    const initial = awaitsInitializer ? initialValue(self, binding) : undefined;
    if (initial !== undefined) storeDefault(self, binding, initial);
  }
}

/** The compiler keeps an initializer's value in a private field, which `reset` could not read through a proxy. */
function keepInitialCount(self: Instance, binding: Binding): void {
  const initial = initialValue(self, binding);
  if (initial !== undefined) writeSide(self, initialKeyOf(binding), initial);
}

function explained(self: Instance, { layout }: Plan, error: unknown): unknown {
  if (Object.isExtensible(self) || !(error instanceof TypeError)) return error;
  return new DefinitionError(`${layout.name} was frozen or sealed before it was complete. Do that in BUILD().`);
}

/** The attributes that construction may have to give a value. */
function withDefaults({ layout }: Plan): Binding[] {
  return layout.bindings.filter(({ required, lazy, makeDefault, hasSchemaDefault, initializers }) =>
    makeDefault ? !lazy || initializers.length > 0 : !required && (hasSchemaDefault || initializers.length > 0),
  );
}

export function createDefaultFiller(plan: Plan): Plan['fillDefaults'] {
  const bindings = withDefaults(plan);
  const plainly = (self: Instance): void => {
    for (const binding of bindings) fillDefault(self, binding, false);
  };
  const constants: Record<string, unknown> = {
    PROGRESS,
    REFUSED,
    EMPTY,
    fillDefault,
    computeDefault,
    storeDefault,
  };
  const steps = bindings.map((binding, index) => {
    const { slot, check, initializers, options, makeDefault } = binding;
    const parts = { binding, slot, quick: quickOf(check), initializer: initializers[0], fallback: options.default };
    for (const [name, part] of Object.entries(parts)) constants[name + index] = part;
    const { boxed, coerce, lazy, dependents, hasSchemaDefault } = binding;
    const isSimple = !boxed && !coerce && !lazy && dependents.length === 0 && initializers.length < 2;
    if (!isSimple || (hasSchemaDefault && !makeDefault)) return `fillDefault(self, binding${index}, false);`;
    const isConstant = options.builder === undefined && typeof options.default !== 'function';
    // A default may have stored `undefined` in a later attribute, which then shows in the progress.
    return `
      if (self[slot${index}] !== EMPTY) {}
      else if (self[PROGRESS] !== true) fillDefault(self, binding${index}, false);
      else {
        let input = ${initializers[0] ? `initializer${index}.call(self)` : 'undefined'};
        if (input === undefined) input = ${isConstant ? `fallback${index}` : `computeDefault(self, binding${index})`};
        const value = ${quickSource(check, index)};
        if (value !== REFUSED && value !== undefined) self[slot${index}] = value;
        else if (${makeDefault !== undefined} || input !== undefined) storeDefault(self, binding${index}, input);
      }`;
  });
  return generate(constants, `return function (self) { ${steps.join('\n')} }`) ?? plainly;
}

/** A quick `finish` for a class whose last step is its defaults. */
export function generateFinish(plan: Plan): Plan['finish'] | undefined {
  const { layout, triggered, resettable, builds, isForeign, fillDefaults } = plan;
  if (isForeign || triggered.length + resettable.length + builds.length + layout.invariants.length > 0)
    return undefined;
  return generate(
    { plan, PROGRESS, finishPlainly, fillDefaults, explained },
    `return function (self) {
      if (self[PROGRESS] !== true || plan.adopted?.length !== 0) return finishPlainly(self, plan);
      try {
        fillDefaults(self);
        self[PROGRESS] = false;
      } catch (error) {
        throw explained(self, plan, error);
      }
    }`,
  );
}
