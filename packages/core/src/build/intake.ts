// How an object of keys becomes checked values: the constructor's arguments, or the data given to `parse`.

import { admit, missing, placed } from '../change/admit.js';
import { unknownKey } from '../change/keys.js';
import type { Binding, Layout } from '../class/layout.js';
import { ignoresUnknownKeys } from '../metaclass/metaclass.js';
import { Deferred, Failure, isFailure, MOST_ISSUES, type Problem } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import type { Check } from '../zod/check.js';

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
  /** The same as a list, in the order of declaration. */
  readonly entries: readonly { readonly key: string; readonly inlets: readonly Inlet[] }[];
  readonly ignoresUnknown: boolean;
  /** Whether a check may build a model, as that of a bounded primitive never does. */
  readonly mayBuildModels: boolean;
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
    const absent = binding.required && !binding.makeDefault ? missing(binding) : undefined;
    const inlet = { binding, key, check: checkOf(binding), absent };
    inlets.push(inlet);
    byKey.set(key, [...(byKey.get(key) ?? []), inlet]);
  }
  for (const key of ignoredKeys) if (!byKey.has(key)) byKey.set(key, []);
  const mayBuildModels = inlets.some(({ check }) => !check.shortcut);
  const entries = Array.from(byKey, ([key, inlets]) => ({ key, inlets }));
  return { layout, inlets, byKey, entries, ignoresUnknown: ignoresUnknownKeys(layout.metaclass), mayBuildModels };
}

/** Gives the outcome for one attribute. `input` is `undefined` if the key is absent. */
export type Admitter = (inlet: Inlet, input: unknown) => unknown;

export const admitInlet: Admitter = ({ binding, check, absent }, input) =>
  input === undefined ? absent : admit(binding, input, check);

/**
 * Reads each own key once, and checks the values in the order of declaration. It gives them by the index of their
 * attributes, or one `Failure` for everything that is wrong, or a promise of either once an outcome is `Deferred`.
 */
export function takeIn(intake: Intake, source: Instance, admitter = admitInlet): unknown {
  const unknown: Problem[] = [];
  return admitFrom(0, {
    intake,
    admitter,
    unknown,
    outcomes: pick(intake, source, unknown),
    issues: 0,
    isRefused: false,
  });
}

/** Gives the inputs by the index of their attributes, and adds the other keys to `unknown`. */
function pick(intake: Intake, source: Instance, unknown: Problem[]): unknown[] {
  const inputs: unknown[] = Array(intake.layout.bindings.length);
  let position = 0;
  for (const key of Object.keys(source)) {
    // Keys mostly come in the order of declaration, which saves looking them up.
    const expected = intake.entries[position++];
    const inlets = expected?.key === key ? expected.inlets : intake.byKey.get(key);
    if (!inlets && intake.ignoresUnknown) continue;
    const value = source[key];
    if (inlets) for (const { binding } of inlets) inputs[binding.index] = value;
    else if (value !== undefined && unknown.length <= MOST_ISSUES) unknown.push(unknownIn(intake, key));
  }
  return inputs;
}

function unknownIn({ inlets, byKey }: Intake, key: string): Problem {
  return unknownKey(key, byKey.keys(), inlets.find(({ binding }) => binding.name === key)?.key);
}

/** An intake that is under way. Each input in `outcomes` is replaced by what has come of it. */
interface Admission {
  readonly intake: Intake;
  readonly admitter: Admitter;
  readonly unknown: Problem[];
  readonly outcomes: unknown[];
  issues: number;
  isRefused: boolean;
}

function admitFrom(start: number, admission: Admission): unknown {
  const { intake, admitter, unknown, outcomes } = admission;
  for (let position = start; position < intake.inlets.length && admission.issues <= MOST_ISSUES; position++) {
    const inlet = intake.inlets[position] as Inlet;
    const outcome = admitter(inlet, outcomes[inlet.binding.index]);
    if (typeof outcome === 'object' && outcome instanceof Deferred) return resumeAfter(outcome, position, admission);
    record(admission, inlet, outcome);
  }
  return admission.isRefused || unknown.length > 0 ? refusalOf(intake, outcomes, unknown) : outcomes;
}

function resumeAfter({ promise }: Deferred, position: number, admission: Admission): Promise<unknown> {
  return promise.then(([outcome]) => {
    record(admission, admission.intake.inlets[position] as Inlet, outcome);
    return admitFrom(position + 1, admission);
  });
}

function record(admission: Admission, { binding }: Inlet, outcome: unknown): void {
  admission.outcomes[binding.index] = outcome;
  if (!isFailure(outcome)) return;
  admission.isRefused = true;
  admission.issues += outcome.count;
}

/** Everything that is wrong, if anything is: the refused values in declaration order, then the unknown keys. */
export function refusalOf({ inlets }: Intake, outcomes: unknown[], unknown: Problem[] = []): Failure | undefined {
  const problems: Problem[] = [];
  for (const { binding, key } of inlets) {
    const outcome = outcomes[binding.index];
    if (isFailure(outcome)) problems.push(placed(binding, key, outcome));
  }
  for (const problem of unknown) problems.push(problem);
  return problems.length > 0 ? new Failure(problems) : undefined;
}
