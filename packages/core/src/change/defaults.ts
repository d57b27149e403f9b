import type { Binding } from '../class/layout.js';
import { DefinitionError } from '../errors.js';
import { isFailure, mapIssues } from '../support/failure.js';
import { type Instance, isStackOverflow } from '../support/objects.js';
import { share } from '../support/shared.js';
import type { Isa } from '../types/isa.js';
import { type Check, createCheck } from '../zod/check.js';
import { forStored } from '../zod/convert.js';
import { resolveIsa } from '../zod/isa.js';
import { contains, isTransform, type Schema } from '../zod/schema-tree.js';
import { admit, conform, orThrow, runCheck, toOutcome } from './admit.js';
import { store } from './commit.js';
import { noteDefaulted } from './progress.js';
import { yieldToDefault } from './restorations.js';
import { hasValue } from './slot-values.js';

/** A default that is being computed, and the one that needs it. */
interface Underway {
  readonly self: Instance;
  readonly binding: Binding;
  readonly outer: Underway | undefined;
}

const underway = share('defaultsUnderway', { innermost: undefined as Underway | undefined });

/** If the attribute's default is being computed: its name, and those of the defaults that it has started in turn. */
export function trailFrom(self: Instance, binding: Binding): string[] | undefined {
  const names: string[] = [];
  for (let link = underway.innermost; link; link = link.outer) {
    names.push(link.binding.name);
    if (link.self === self && link.binding === binding) return names.reverse();
  }
  return undefined;
}

/** Runs the attribute's `default` or `builder`. */
export function computeDefault(self: Instance, binding: Binding): unknown {
  const outer = underway.innermost;
  const cycle = outer && trailFrom(self, binding)?.concat(binding.name).join(' → ');
  if (cycle)
    throw new DefinitionError(`${binding.layout.name}: defaults read each other in a cycle: ${cycle}. Break it.`);
  underway.innermost = { self, binding, outer };
  try {
    return binding.makeDefault?.(self);
  } finally {
    underway.innermost = outer;
  }
}

/** The value of the `accessor`'s initializer. `onTooEarly` is called for each one that has not run yet. */
export function initialValue(self: Instance, binding: Binding, onTooEarly?: (error: unknown) => void): unknown {
  for (const getter of binding.initializers) {
    try {
      const value = getter.call(self);
      if (value !== undefined) return value;
    } catch (error) {
      if (isStackOverflow(error)) throw error;
      // The compiler's getter reads a private field, which throws until the field exists.
      onTooEarly?.(error);
    }
  }
  return undefined;
}

function checkedDefault(binding: Binding, outcome: unknown): unknown {
  if (!isFailure(outcome)) return outcome;
  return orThrow(
    binding,
    mapIssues(outcome, (issue) => ({ ...issue, message: `${issue.message} (in the default)` })),
  );
}

export function admitDefault(binding: Binding, value: unknown): unknown {
  return checkedDefault(binding, admit(binding, value));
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
function schemaDefault(binding: Binding): unknown {
  const value = checkedDefault(binding, runCheck(binding, undefined, binding.check));
  if (value === undefined) return undefined;
  const outputCheck = outputCheckOf(binding);
  if (!outputCheck) return checkedDefault(binding, conform(binding, value, binding.check));
  checkedDefault(binding, runCheck(binding, value, outputCheck));
  return checkedDefault(binding, toOutcome(binding, value));
}

/**
 * The order of defaults: an initializer's value, then `default` or `builder`, then the schema's own. `prepare` is given
 * either of the first two, which are unchecked. The result is `undefined` if there is no default.
 */
export function defaultOf(self: Instance, binding: Binding, initial: unknown, prepare = admitDefault): unknown {
  if (initial !== undefined) return prepare(binding, initial);
  if (binding.makeDefault) return prepare(binding, computeDefault(self, binding));
  return binding.hasSchemaDefault ? schemaDefault(binding) : undefined;
}

/** Stores the default, unless there is none or it is to be built lazily. It tells whether it has stored one. */
export function storeDefault(self: Instance, binding: Binding, initial: unknown): boolean {
  const value = binding.lazy && initial === undefined ? undefined : defaultOf(self, binding, initial);
  if (value === undefined) return false;
  yieldToDefault(self, binding);
  store(self, binding, value);
  return true;
}

/** Gives an attribute that has no value its eager default, if it has one. `isEarly` is for a read in a constructor. */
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
  if (storeDefault(self, binding, initial) && isEarly) noteDefaulted(self, binding, awaitsInitializer);
}
