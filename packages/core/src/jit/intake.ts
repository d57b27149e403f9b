// The source of `takeIn`, for one class.

import type { Intake } from '../build/intake.js';
import { conform, runCheck, toOutcome } from '../change/admit.js';
import { NOTHING } from '../change/slot-values.js';
import type { Binding } from '../class/layout.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { Failure, MOST_ISSUES } from '../support/failure.js';
import { quote } from '../support/objects.js';
import { current, DEEPEST_MODEL, MOST_REPEATS, SHALLOW } from '../zod/reading.js';
import { recall } from '../zod/results.js';
import { quickCheck } from './cases.js';
import type { Use } from './emit.js';

/** With no more than these, and none of zod's frames in between, the deepest models take about half of the stack. */
const MOST_UNWATCHED_VARIABLES = 50;

/** The variable that holds an attribute's input, and then its outcome. */
export const variableOf = ({ index }: Binding): string => `value${index}`;

/** Declares those variables and fills them from the object named `source`. It runs `onUnknown` for any other key. */
export function pickSource(
  use: Use,
  { layout, byKey, ignoresUnknown }: Intake,
  source: string,
  onUnknown: string,
): string {
  const cases = [...byKey].map(([key, inlets]) => {
    const targets = inlets.map(({ binding }) => `${variableOf(binding)} = `).join('');
    return `case ${quote(key)}: ${targets}${source}[key]; break;`;
  });
  return `
    ${layout.bindings.map((binding) => `let ${variableOf(binding)};`).join('')}
    for (const key in ${source}) {
      if (!${use(Object.prototype.hasOwnProperty)}.call(${source}, key)) continue;
      switch (key) {
        ${cases.join('\n')}
        ${ignoresUnknown ? '' : `default: if (${source}[key] !== undefined) ${onUnknown};`}
      }
    }`;
}

/**
 * The start of a function that reads a model out of `data`. It declares `reading`, `depth`, `mark` and `outcome`, picks
 * the inputs, and goes one level down. It runs `plainly` for anything but a plain object that is new to the reading.
 */
export function enterModelSource(use: Use, intake: Intake, plainly: string): string {
  const isShallow = `depth + reading.nesting < ${SHALLOW} && reading.roomAt === 0`;
  const isSmallSoFar = `depth < ${DEEPEST_MODEL} && reading.nesting === 0`;
  const hasRoom =
    intake.layout.bindings.length <= MOST_UNWATCHED_VARIABLES ? `(${isSmallSoFar} || ${isShallow})` : isShallow;
  const isFarFromLimits = `${hasRoom} && reading.count < ${MOST_REPEATS}`;
  return `
    if (typeof data !== "object" || data === null || data[${use(PROGRESS)}] !== undefined) ${plainly};
    if (Object.getPrototypeOf(data) !== Object.prototype) ${plainly};
    const reading = ${use(current)}.reading, depth = reading.depth, mark = reading.tentative.length;
    if (reading.known !== undefined && reading.known.has(data)) ${plainly};
    ${pickSource(use, intake, 'data', plainly)}
    let outcome;
    if (${isFarFromLimits} && reading.halted === undefined) reading.count++;
    else outcome = ${use(recall)}(reading, depth, ${use(intake.layout.metaclass.target)}, data);
    if (outcome !== undefined) return outcome;
    reading.depth = depth + 1;`;
}

/** Checks what was picked, where `needsCheck` holds. It runs `onUnusual` for each `Failure` and each `NOTHING`. */
export function admitSource(
  use: Use,
  { inlets }: Intake,
  needsCheck: (binding: Binding) => string,
  onUnusual: string,
): string {
  const steps = inlets.map(({ binding, check, absent }) => {
    const value = variableOf(binding);
    // Only `coerce` can make the input `undefined`. Without `conform`, deep data takes less of the stack.
    const operands = `${use(binding)}, input, ${use(check)}`;
    return `
      if (${value} === undefined) { ${absent ? `${value} = ${use(absent)}; issues++; ${onUnusual};` : ''} }
      else if (issues <= ${MOST_ISSUES} && (${needsCheck(binding)})) {
        const input = ${binding.coerce ? `${use(binding.coerce)}(${value})` : value};
        ${value} = ${quickCheck(use, check, 'input')};
        if (${value} === undefined) {
          ${value} = ${binding.coerce ? `${use(conform)}(${operands})` : `${use(toOutcome)}(${use(binding)}, ${use(runCheck)}(${operands}))`};
          if (${value} === ${use(NOTHING)}) ${onUnusual};
          else if (${value} instanceof ${use(Failure)}) { issues += ${value}.count; ${onUnusual}; }
        }
      }`;
  });
  return `let issues = 0; ${steps.join('')}`;
}
