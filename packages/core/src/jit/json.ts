// `parse` and `toJSON`, for one class.

import { type Intake, refusalOf } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { EMPTY } from '../change/slot-values.js';
import { asFailure, assemble, decodePlainly, wireIntakeOf } from '../json/decode.js';
import type { Outlet } from '../json/hooks.js';
import { outgoingValue } from '../json/to-json.js';
import { descend } from '../json/walk.js';
import { isAbstract, PROGRESS } from '../metaclass/metaclass.js';
import { quote } from '../support/objects.js';
import type { Runner } from '../zod/convert.js';
import { note } from '../zod/results.js';
import { isKnown, isKnownButForWrites } from './cases.js';
import { emit } from './emit.js';
import { admitSource, enterModelSource, variableOf } from './intake.js';
import { parcelOf } from './parcels.js';
import { catchingRefusals, constructSource } from './refusals.js';

export function generateDecoder(plan: Plan): Runner | undefined {
  const { bindings } = plan.layout;
  const sharesKeys = plan.intake.byKey.size < plan.intake.inlets.length;
  if (plan.reshapes || isAbstract(plan.layout.metaclass) || sharesKeys) return undefined;
  if (!bindings.every(isKnownButForWrites)) return undefined;
  const intake = wireIntakeOf(plan);
  const assembleUnusual = (outcomes: unknown[]): unknown => assemble(plan, refusalOf(intake, outcomes) ?? outcomes);
  // It takes the first step to refuse data that cannot carry a required argument.
  const lacksRequired = plan.intake.inlets.some(({ binding, absent }) => absent && binding.inputKey === undefined);
  const Parcel = lacksRequired ? undefined : parcelOf(plan);
  // A bounded primitive is checked again sooner than it is handed over.
  const needsHandoff = !Parcel && bindings.some(({ check, coerce }) => coerce || !check.shortcut);
  const variables = bindings.map(variableOf);
  const decode = emit<Runner>(
    (use) => `function (data) {
      ${enterModelSource(use, intake, `return ${use(decodePlainly)}(${use(plan)}, data)`)}
      let isUsual = true;
      ${admitSource(use, intake, () => 'true', 'isUsual = false')}
      reading.depth = depth;
      if (isUsual) {
        ${Parcel ? `const args = new ${use(Parcel)}(${variables});` : argumentsSource(intake)}
        ${needsHandoff ? `const values = [${variables}]; ${use(plan)}.handoff = { sent: values, values };` : ''}
        ${constructSource(use, plan)}
        ${needsHandoff ? `${use(plan)}.handoff = undefined;` : ''}
        if (reading.openUnions === 0) return outcome;
      } else outcome = ${use(assembleUnusual)}([${variables}]);
      return ${use(note)}(reading, mark, ${use(plan.target)}, data, outcome);
    }`,
  );
  return decode && catchingRefusals(plan, decode, asFailure);
}

/** Declares `args`, with the keys in order of declaration. It starts as a literal of those that are always there. */
function argumentsSource({ inlets }: Intake): string {
  const optional = inlets.findIndex(({ absent }) => !absent);
  const certain = optional < 0 ? inlets.length : optional;
  const pairs = inlets.map(({ binding }) => [quote(binding.initArg as string), variableOf(binding)]);
  const further = pairs.slice(certain).map(([key, value]) => `if (${value} !== undefined) args[${key}] = ${value};`);
  return `const args = { ${pairs.slice(0, certain).map((pair) => pair.join(': '))} }; ${further.join('')}`;
}

export function generateEncoder(outlets: readonly Outlet[], plain: Plan['encode']): Plan['encode'] {
  if (!outlets.every(({ binding }) => isKnown(binding))) return undefined;
  return emit((use) => {
    const steps = outlets.map(({ binding, key, encode, keepsPrimitives }) => {
      const isPrimitive = `${keepsPrimitives} && (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))`;
      return `
        value = ${binding.lazy ? `${use(outgoingValue)}(self, ${use(binding)})` : `self[${use(binding.slot)}]`};
        if (value !== undefined && value !== ${use(EMPTY)}) {
          json[${quote(key)}] = ${isPrimitive} ? value : ${use(descend)}(self, ${quote(key)}, value, ${use(encode)});
        }`;
    });
    return `function (self) {
      if (self[${use(PROGRESS)}] === undefined) return ${use(plain)}(self);
      const json = {};
      let value;
      ${steps.join('')}
      return json;
    }`;
  });
}

/**
 * Trick: V8 collects no stack trace for an error that is made while the limit is 0.
 * Gain: 2.6 times (safeparse-rejected).
 */
export function withoutStackTrace<T>(makeError: () => T): T {
  const settings = Error as { stackTraceLimit?: number };
  const limit = settings.stackTraceLimit;
  if (!limit || !Reflect.set(Error, 'stackTraceLimit', 0)) return makeError();
  try {
    return makeError();
  } finally {
    settings.stackTraceLimit = limit;
  }
}
