// `parse` and `toJSON`, for one class.

import { refusalOf } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { examined } from '../build/planner.js';
import { EMPTY } from '../change/storage.js';
import { asFailure, assemble, decodePlainly, wireIntakeOf } from '../json/decode.js';
import type { Outlet } from '../json/hooks.js';
import { outgoingValue } from '../json/to-json.js';
import { descend } from '../json/walk.js';
import { isAbstract, PROGRESS } from '../metaclass/metaclass.js';
import { quote } from '../support/objects.js';
import type { Runner } from '../zod/convert.js';
import { current, note, recall } from '../zod/reading.js';
import { isKnown } from './cases.js';
import { emit } from './emit.js';
import { admitSource, pickSource, variableOf } from './intake.js';

export function generateDecoder(plan: Plan): Runner | undefined {
  const { bindings } = plan.layout;
  const sharesKeys = plan.intake.byKey.size < plan.intake.inlets.length;
  if (plan.reshapes || isAbstract(plan.layout.metaclass) || sharesKeys || !bindings.every(isKnown)) return undefined;
  const intake = wireIntakeOf(plan);
  const assembleUnusual = (outcomes: unknown[]): unknown => assemble(plan, refusalOf(intake, outcomes) ?? outcomes);
  return emit((use) => {
    const assignments = intake.inlets.map(({ binding }) => {
      const value = variableOf(binding);
      return `if (${value} !== undefined) args[${quote(binding.initArg as string)}] = ${value};`;
    });
    const plainly = `return ${use(decodePlainly)}(${use(plan)}, data)`;
    return `function (data) {
      if (typeof data !== "object" || data === null || data[${use(PROGRESS)}] !== undefined) ${plainly};
      if (Object.getPrototypeOf(data) !== Object.prototype) ${plainly};
      const reading = ${use(current)}.reading, depth = reading.depth, mark = reading.tentative.length;
      if (reading.known !== undefined && reading.known.has(data)) ${plainly};
      ${pickSource(use, intake, 'data', plainly)}
      let outcome = ${use(recall)}(reading, depth, ${use(plan.target)}, data);
      if (outcome !== undefined) return outcome;
      reading.depth = depth + 1;
      let isUsual = true;
      ${admitSource(use, intake, () => 'true', 'isUsual = false')}
      const values = [${bindings.map(variableOf)}];
      if (isUsual) {
        const args = {};
        ${assignments.join('\n')}
        ${use(plan)}.handoff = { sent: values, values };
        try {
          outcome = ${use(examined)}(new ${use(plan.target)}(args), ${use(plan)});
        } catch (error) {
          outcome = ${use(asFailure)}(${use(plan)}, error);
          isUsual = false;
        } finally {
          ${use(plan)}.handoff = undefined;
        }
      } else outcome = ${use(assembleUnusual)}(values);
      reading.depth = depth;
      return isUsual && reading.openUnions === 0 ? outcome : ${use(note)}(reading, mark, ${use(plan.target)}, data, outcome);
    }`;
  });
}

export function generateEncoder(outlets: readonly Outlet[]): Plan['encode'] {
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
    return `function (self) { const json = {}; let value; ${steps.join('')} return json; }`;
  });
}

/** Trick: V8 collects no stack trace for an error that is made while the limit is 0. */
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
