// The source of `validateInput`, for one class.

import { MOST_ISSUES } from '../errors.js';
import type { InputField, InputSpec } from '../kernel/build/input-spec.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { conform, runCheck, toOutcome } from '../kernel/state/validate.js';
import { CONSTRUCTION } from '../schema/models.js';
import { current, DEEPEST_MODEL, MOST_REPEATS, SHALLOW } from '../schema/parse-context.js';
import { recall } from '../schema/results.js';
import { Failure } from '../support/failure.js';
import { quote } from '../support/objects.js';
import { quickCheck } from './cases.js';
import type { Use } from './emit.js';

/** With no more than these, and none of zod's frames in between, the deepest models take about half of the stack. */
const MOST_UNWATCHED_VARIABLES = 50;

/** The variable that holds an attribute's input, and then its outcome. */
export const variableOf = ({ index }: ResolvedAttribute): string => `value${index}`;

/** Declares those variables and fills them from the object named `source`. It runs `onUnknown` for any other key. */
export function pickSource(
  use: Use,
  { layout, byKey, ignoresUnknown }: InputSpec,
  source: string,
  onUnknown: string,
): string {
  const cases = [...byKey].map(([key, inputFields]) => {
    const targets = inputFields.map(({ attribute }) => `${variableOf(attribute)} = `).join('');
    return `case ${quote(key)}: ${targets}${source}[key]; break;`;
  });
  return `
    ${layout.attributes.map((attribute) => `let ${variableOf(attribute)};`).join('')}
    for (const key in ${source}) {
      if (!${use(Object.prototype.hasOwnProperty)}.call(${source}, key)) continue;
      switch (key) {
        ${cases.join('\n')}
        ${ignoresUnknown ? '' : `default: if (${source}[key] !== undefined) ${onUnknown};`}
      }
    }`;
}

/**
 * The start of a function that reads a model out of `data`. It declares `parseContext`, `depth`, `mark` and `outcome`, picks
 * the inputs, and goes one level down. It runs `plainly` for anything but a plain object that is new to the parse.
 */
export function enterModelSource(use: Use, inputSpec: InputSpec, plainly: string): string {
  const isShallow = `depth + parseContext.nesting < ${SHALLOW} && parseContext.roomAt === 0`;
  const isSmallSoFar = `depth < ${DEEPEST_MODEL} && parseContext.nesting === 0`;
  const hasRoom =
    inputSpec.layout.attributes.length <= MOST_UNWATCHED_VARIABLES ? `(${isSmallSoFar} || ${isShallow})` : isShallow;
  const isFarFromLimits = `${hasRoom} && parseContext.count < ${MOST_REPEATS}`;
  return `
    if (typeof data !== "object" || data === null || data[${use(CONSTRUCTION)}] !== undefined) ${plainly};
    if (Object.getPrototypeOf(data) !== Object.prototype) ${plainly};
    const parseContext = ${use(current)}.parseContext, depth = parseContext.depth, mark = parseContext.tentative.length;
    if (parseContext.known !== undefined && parseContext.known.has(data)) ${plainly};
    ${pickSource(use, inputSpec, 'data', plainly)}
    let outcome;
    if (${isFarFromLimits} && parseContext.halted === undefined) parseContext.count++;
    else outcome = ${use(recall)}(parseContext, depth, ${use(inputSpec.layout.metaclass.target)}, data);
    if (outcome !== undefined) return outcome;
    parseContext.depth = depth + 1;`;
}

/** Checks what was picked, where `needsCheck` holds. It runs `onUnusual` for each `Failure` and each `NOTHING`. */
export function validateSource(
  use: Use,
  { inputFields }: InputSpec,
  needsCheck: (attribute: ResolvedAttribute) => string,
  onUnusual: string,
): string {
  const steps = inputFields.map(({ attribute, check, absent }) => {
    const value = variableOf(attribute);
    // Only `coerce` can make the input `undefined`. Without `conform`, deep data takes less of the stack.
    const operands = `${use(attribute)}, input, ${use(check)}`;
    return `
      if (${value} === undefined) { ${absent ? `${value} = ${use(absent)}; issues++; ${onUnusual};` : ''} }
      else if (issues <= ${MOST_ISSUES} && (${needsCheck(attribute)})) {
        const input = ${attribute.coerce ? `${use(attribute.coerce)}(${value})` : value};
        ${value} = ${quickCheck(use, check, 'input')};
        if (${value} === undefined) {
          ${value} = ${attribute.coerce ? `${use(conform)}(${operands})` : `${use(toOutcome)}(${use(attribute)}, ${use(runCheck)}(${operands}))`};
          if (${value} === ${use(NOTHING)}) ${onUnusual};
          else if (${value} instanceof ${use(Failure)}) { issues += ${value}.count; ${onUnusual}; }
        }
      }`;
  });
  return `let issues = 0; ${steps.join('')}`;
}

/** Declares `args`, with the keys in order of declaration. It starts as a literal of those that are always there. */
export function argumentsSource(
  { inputFields }: InputSpec,
  isThere = (value: string): string => `${value} !== undefined`,
  isAlwaysThere = ({ absent }: InputField): boolean => absent !== undefined,
): string {
  const optional = inputFields.findIndex((inputField) => !isAlwaysThere(inputField));
  const certain = optional < 0 ? inputFields.length : optional;
  const pairs = inputFields.map(
    ({ attribute }) => [quote(attribute.initArg as string), variableOf(attribute)] as const,
  );
  const further = pairs.slice(certain).map(([key, value]) => `if (${isThere(value)}) args[${key}] = ${value};`);
  return `const args = { ${pairs.slice(0, certain).map((pair) => pair.join(': '))} }; ${further.join('')}`;
}
