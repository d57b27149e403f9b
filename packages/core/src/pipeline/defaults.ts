import { type Check, createCheck } from '../checks/check.js';
import { forStored } from '../checks/convert.js';
import { Failure, issuesOf } from '../checks/failure.js';
import { resolveIsa } from '../checks/isa.js';
import { contains, isTransform, type Schema } from '../checks/schema-tree.js';
import { DefinitionError, ValidationError } from '../errors.js';
import type { Instance } from '../support/objects.js';
import { share } from '../support/shared.js';
import type { Isa } from '../types/options.js';
import { admit, conform, placed, runCheck, toOutcome } from './admit.js';
import type { Binding } from './layout.js';
import { noteDefaulted } from './progress.js';
import { hasValue, store } from './storage.js';

/** The defaults being computed, outermost first: each object, followed by its attribute. */
const underway = share('defaultsUnderway', [] as unknown[]);

function positionUnderway(self: Instance, binding: Binding): number {
  for (let index = underway.length - 2; index >= 0; index -= 2) {
    if (underway[index] === self && underway[index + 1] === binding) return index;
  }
  return -1;
}

export function isUnderway(self: Instance, binding: Binding): boolean {
  return positionUnderway(self, binding) >= 0;
}

/** Runs the attribute's `default` or `builder`. */
export function computeDefault(self: Instance, binding: Binding): unknown {
  const start = positionUnderway(self, binding);
  if (start >= 0) {
    const cycle = [...underway.slice(start).filter((_, index) => index % 2), binding] as Binding[];
    const names = cycle.map(({ name }) => name).join(' → ');
    throw new DefinitionError(`${binding.layout.name}: defaults read each other in a cycle: ${names}. Break it.`);
  }
  underway.push(self, binding);
  try {
    return binding.makeDefault?.(self);
  } finally {
    underway.pop();
    underway.pop();
  }
}

/** The value of the `accessor`'s initializer. `onTooEarly` is called for each one that has not run yet. */
export function initialValue(self: Instance, binding: Binding, onTooEarly?: (error: unknown) => void): unknown {
  for (const getter of binding.initializers) {
    try {
      const value = getter.call(self);
      if (value !== undefined) return value;
    } catch (error) {
      // The compiler's getter reads a private field, which throws until the field exists.
      onTooEarly?.(error);
    }
  }
  return undefined;
}

function checkedDefault(binding: Binding, outcome: unknown): unknown {
  if (!(outcome instanceof Failure)) return outcome;
  const issues = issuesOf(new Failure([placed(binding, binding.name, outcome)]));
  const marked = issues.map((issue) => ({ ...issue, message: `${issue.message} (in the default)` }));
  throw new ValidationError(binding.layout.name, marked);
}

export function storeDefault(self: Instance, binding: Binding, value: unknown): void {
  store(self, binding, checkedDefault(binding, admit(binding, value)));
}

const outputChecks = new WeakMap<Binding, Check | undefined>();

/** For a schema with a transform, a check of its output that does not run the transform. */
function outputCheckOf(binding: Binding): Check | undefined {
  if (!outputChecks.has(binding)) {
    const schema = resolveIsa(binding.isa as Isa) as Schema;
    outputChecks.set(binding, contains(schema, isTransform) ? createCheck(forStored(schema), false) : undefined);
  }
  return outputChecks.get(binding);
}

/** zod does not check a schema's own default. It is checked here, but never transformed a second time. */
export function schemaDefault(binding: Binding): unknown {
  const value = checkedDefault(binding, runCheck(binding, undefined, binding.check));
  const outputCheck = outputCheckOf(binding);
  if (!outputCheck) return checkedDefault(binding, conform(binding, value, binding.check));
  checkedDefault(binding, runCheck(binding, value, outputCheck));
  return checkedDefault(binding, toOutcome(binding, value));
}

/** Gives an attribute that has no value its eager default, if it has one. `isEarly` is for a read before step 4. */
export function fillDefault(self: Instance, binding: Binding, isEarly: boolean): void {
  if (hasValue(self, binding)) return;
  let awaitsInitializer = false;
  const initial =
    (isEarly && !binding.outranksField ? Object.getOwnPropertyDescriptor(self, binding.name)?.value : undefined) ??
    initialValue(self, binding, (error) => {
      // After the constructors, it means that one of them has returned another object.
      if (!isEarly) throw error;
      awaitsInitializer = true;
    });
  if (initial !== undefined) storeDefault(self, binding, initial);
  else if (binding.lazy) return;
  else if (binding.makeDefault) storeDefault(self, binding, computeDefault(self, binding));
  else if (binding.hasSchemaDefault) store(self, binding, schemaDefault(binding));
  else return;
  if (isEarly) noteDefaulted(self, binding, awaitsInitializer);
}

/** A lazy attribute's checked value, with `NOTHING` for `undefined`. */
export function buildLazy(self: Instance, binding: Binding): unknown {
  return checkedDefault(binding, admit(binding, computeDefault(self, binding)));
}
