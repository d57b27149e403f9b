// `parse` and `toJSON`, for one class.

import { asFailure, assemble, decodePlainly, jsonInputSpecOf } from '../json/decode.js';
import type { Encoder, OutputField } from '../json/hooks.js';
import { outgoingValue } from '../json/to-json.js';
import { descend } from '../json/walk.js';
import { refusalOf } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import { isAbstract } from '../kernel/class/metaclass.js';
import { EMPTY } from '../kernel/state/slot-values.js';
import type { Runner } from '../schema/convert.js';
import { CONSTRUCTION } from '../schema/models.js';
import { note } from '../schema/results.js';
import { quote } from '../support/objects.js';
import { isConstructionKnown, isReadKnown, slotSource } from './cases.js';
import { emit } from './emit.js';
import { argumentsSource, enterModelSource, validateSource, variableOf } from './input-spec.js';
import { catchingRefusals, constructSource } from './refusals.js';

export function generateDecoder(plan: Plan): Runner | undefined {
  const { attributes } = plan.layout;
  const sharesKeys = plan.inputSpec.byKey.size < plan.inputSpec.inputFields.length;
  if (plan.reshapes || isAbstract(plan.layout.metaclass) || sharesKeys) return undefined;
  if (!isConstructionKnown(plan)) return undefined;
  const inputSpec = jsonInputSpecOf(plan);
  const assembleUnusual = (outcomes: unknown[]): unknown => assemble(plan, refusalOf(inputSpec, outcomes) ?? outcomes);
  // A bounded primitive is checked again sooner than it is handed over.
  const needsValidatedArgs = attributes.some(({ check, coerce }) => coerce || !check.shortcut);
  const variables = attributes.map(variableOf);
  const decode = emit<Runner>(
    (use) => `function (data) {
      ${enterModelSource(use, inputSpec, `return ${use(decodePlainly)}(${use(plan)}, data)`)}
      let isUsual = true;
      ${validateSource(use, inputSpec, () => 'true', 'isUsual = false')}
      parseContext.depth = depth;
      if (isUsual) {
        ${argumentsSource(inputSpec)}
        ${needsValidatedArgs ? `const values = [${variables}];` : ''}
        ${constructSource(use, plan, needsValidatedArgs ? '{ sent: values, values }' : undefined)}
        if (parseContext.openUnions === 0) return outcome;
      } else outcome = ${use(assembleUnusual)}([${variables}]);
      return ${use(note)}(parseContext, mark, ${use(plan.target)}, data, outcome);
    }`,
  );
  return decode && catchingRefusals(plan, decode, asFailure);
}

export function generateEncoder(outputFields: readonly OutputField[], plain: Encoder): Encoder | undefined {
  if (!outputFields.every(({ attribute }) => isReadKnown(attribute))) return undefined;
  return emit((use) => {
    const steps = outputFields.map(({ attribute, key, encode, keepsPrimitives }) => {
      const isPrimitive = `${keepsPrimitives} && (typeof value === "string" || typeof value === "boolean" || Number.isFinite(value))`;
      return `
        value = ${attribute.lazy ? `${use(outgoingValue)}(self, ${use(attribute)})` : slotSource(use, attribute)};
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
