// `parse` and `toJSON`, for one class.

import { asFailure, assemble, decodePlainly, jsonInputSpecOf } from '../json/decode.js';
import type { OutputField } from '../json/hooks.js';
import { outgoingValue } from '../json/to-json.js';
import { descend } from '../json/walk.js';
import { type InputSpec, refusalOf } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import { isAbstract } from '../kernel/class/metaclass.js';
import { EMPTY } from '../kernel/state/slot-values.js';
import type { Runner } from '../schema/convert.js';
import { CONSTRUCTION } from '../schema/models.js';
import { note } from '../schema/results.js';
import { quote } from '../support/objects.js';
import { isKnown, isKnownButForWrites } from './cases.js';
import { emit } from './emit.js';
import { enterModelSource, validateSource, variableOf } from './input-spec.js';
import { parcelOf } from './parcels.js';
import { catchingRefusals, constructSource } from './refusals.js';

export function generateDecoder(plan: Plan): Runner | undefined {
  const { attributes } = plan.layout;
  const sharesKeys = plan.inputSpec.byKey.size < plan.inputSpec.inputFields.length;
  if (plan.reshapes || isAbstract(plan.layout.metaclass) || sharesKeys) return undefined;
  if (!attributes.every(isKnownButForWrites)) return undefined;
  const inputSpec = jsonInputSpecOf(plan);
  const assembleUnusual = (outcomes: unknown[]): unknown => assemble(plan, refusalOf(inputSpec, outcomes) ?? outcomes);
  // It takes the first step to refuse data that cannot carry a required argument.
  const lacksRequired = plan.inputSpec.inputFields.some(
    ({ attribute, absent }) => absent && attribute.inputKey === undefined,
  );
  const Parcel = lacksRequired ? undefined : parcelOf(plan);
  // A bounded primitive is checked again sooner than it is handed over.
  const needsValidatedArgs = !Parcel && attributes.some(({ check, coerce }) => coerce || !check.shortcut);
  const variables = attributes.map(variableOf);
  const decode = emit<Runner>(
    (use) => `function (data) {
      ${enterModelSource(use, inputSpec, `return ${use(decodePlainly)}(${use(plan)}, data)`)}
      let isUsual = true;
      ${validateSource(use, inputSpec, () => 'true', 'isUsual = false')}
      parseContext.depth = depth;
      if (isUsual) {
        ${Parcel ? `const args = new ${use(Parcel)}(${variables});` : argumentsSource(inputSpec)}
        ${needsValidatedArgs ? `const values = [${variables}]; ${use(plan)}.validatedArgs = { sent: values, values };` : ''}
        ${constructSource(use, plan)}
        ${needsValidatedArgs ? `${use(plan)}.validatedArgs = undefined;` : ''}
        if (parseContext.openUnions === 0) return outcome;
      } else outcome = ${use(assembleUnusual)}([${variables}]);
      return ${use(note)}(parseContext, mark, ${use(plan.target)}, data, outcome);
    }`,
  );
  return decode && catchingRefusals(plan, decode, asFailure);
}

/** Declares `args`, with the keys in order of declaration. It starts as a literal of those that are always there. */
function argumentsSource({ inputFields }: InputSpec): string {
  const optional = inputFields.findIndex(({ absent }) => !absent);
  const certain = optional < 0 ? inputFields.length : optional;
  const pairs = inputFields.map(({ attribute }) => [quote(attribute.initArg as string), variableOf(attribute)]);
  const further = pairs.slice(certain).map(([key, value]) => `if (${value} !== undefined) args[${key}] = ${value};`);
  return `const args = { ${pairs.slice(0, certain).map((pair) => pair.join(': '))} }; ${further.join('')}`;
}

export function generateEncoder(outputFields: readonly OutputField[], plain: Plan['encode']): Plan['encode'] {
  if (!outputFields.every(({ attribute }) => isKnown(attribute))) return undefined;
  return emit((use) => {
    const steps = outputFields.map(({ attribute, key, encode, keepsPrimitives }) => {
      const isPrimitive = `${keepsPrimitives} && (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))`;
      return `
        value = ${attribute.lazy ? `${use(outgoingValue)}(self, ${use(attribute)})` : `self[${use(attribute.slot)}]`};
        if (value !== undefined && value !== ${use(EMPTY)}) {
          json[${quote(key)}] = ${isPrimitive} ? value : ${use(descend)}(self, ${quote(key)}, value, ${use(encode)});
        }`;
    });
    return `function (self) {
      if (self[${use(CONSTRUCTION)}] === undefined) return ${use(plain)}(self);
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
