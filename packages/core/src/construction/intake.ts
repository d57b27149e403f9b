// How an object of keys becomes checked values: the constructor's arguments, or the data given to `parse`.
import { didYouMean } from '../../../suggest/src/index.js';
import type { Check } from '../checks/check.js';
import { Failure, fail, isFailure, MOST_ISSUES, type Problem } from '../checks/failure.js';
import { ignoresUnknownKeys } from '../metaclass/metaclass.js';
import { MISSING, placed } from '../pipeline/admit.js';
import { type Binding, type Layout, PROGRESS } from '../pipeline/layout.js';
import { type Instance, quote } from '../support/objects.js';

/** One attribute that a key can give a value to. */
export interface Inlet {
  readonly binding: Binding;
  readonly key: string;
  readonly check: Check;
  /** The outcome if the key is absent. */
  readonly absent: Failure | undefined;
}

export interface Intake {
  readonly layout: Layout;
  readonly inlets: readonly Inlet[];
  /** A key that is accepted and then ignored has an empty list. */
  readonly byKey: ReadonlyMap<string, readonly Inlet[]>;
  /** The keys and the values of `byKey`. */
  readonly keys: readonly string[];
  readonly groups: readonly (readonly Inlet[])[];
  readonly ignoresUnknown: boolean;
}

export function createIntake(
  layout: Layout,
  keyOf: (binding: Binding) => string | undefined,
  checkOf: (binding: Binding) => Check,
  ignoredKeys: readonly string[] = [],
): Intake {
  const inlets: Inlet[] = [];
  const byKey = new Map<string, Inlet[]>();
  for (const binding of layout.bindings) {
    const key = keyOf(binding);
    if (key === undefined) continue;
    const absent = binding.required && !binding.makeDefault ? MISSING : undefined;
    const inlet = { binding, key, check: checkOf(binding), absent };
    inlets.push(inlet);
    byKey.set(key, [...(byKey.get(key) ?? []), inlet]);
  }
  for (const key of ignoredKeys) if (!byKey.has(key)) byKey.set(key, []);
  return {
    layout,
    inlets,
    byKey,
    keys: [...byKey.keys()],
    groups: [...byKey.values()],
    ignoresUnknown: ignoresUnknownKeys(layout.metaclass),
  };
}

/** Reads each own key once. Gives the values by the index of their attributes, and adds unknown keys to `unknown`. */
export function pick(intake: Intake, source: Instance, unknown: Problem[]): unknown[] {
  const { keys, groups } = intake;
  let position = 0;
  const inputs: unknown[] = Array(intake.layout.bindings.length);
  for (const key of Object.keys(source)) {
    // Keys mostly come in the order of declaration, and a comparison is quicker than a lookup.
    const inlets = key === keys[position] ? groups[position++] : intake.byKey.get(key);
    if (!inlets && intake.ignoresUnknown) continue;
    const value = source[key];
    if (inlets) for (const { binding } of inlets) inputs[binding.index] = value;
    else if (value !== undefined && unknown.length <= MOST_ISSUES) {
      const properKey = intake.inlets.find(({ binding }) => binding.name === key)?.key;
      unknown.push(unknownKey(key, intake.byKey.keys(), properKey));
    }
  }
  return inputs;
}

/** Refuses an instance, or a spread copy of one, whose values are not under its keys and so would be lost. */
export function refusalOfSpread(source: Instance): Failure | undefined {
  if (source[PROGRESS] === undefined || !Object.prototype.propertyIsEnumerable.call(source, PROGRESS)) return undefined;
  return fail(
    'The keys of a model, or of a spread copy, do not hold its values. Use clone(object, changes) or toObject()',
  );
}

export function unknownKey(key: string, known: Iterable<string>, properKey?: string): Problem {
  const remedy = properKey === undefined ? didYouMean(key, known) : ` Pass it as ${quote(properKey)}`;
  return { path: [key], code: 'unknown', message: `Unknown key.${remedy || ' Leave it out'}` };
}

/** Everything that is wrong, if anything is: the refused values in declaration order, then the unknown keys. */
export function refusalOf({ inlets }: Intake, outcomes: unknown[], unknown: Problem[]): Failure | undefined {
  const problems: Problem[] = [];
  for (const { binding, key } of inlets) {
    const outcome = outcomes[binding.index];
    if (isFailure(outcome)) problems.push(placed(binding, key, outcome));
  }
  for (const problem of unknown) problems.push(problem);
  return problems.length > 0 ? new Failure(problems) : undefined;
}
