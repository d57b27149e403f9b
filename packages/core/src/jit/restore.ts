// `restore`, for one class.

import { examined } from '../build/construct.js';
import { refusalOf } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { restorations } from '../change/progress.js';
import { createSlot, EMPTY, NOTHING } from '../change/storage.js';
import type { Binding } from '../class/layout.js';
import { isAbstract, PROGRESS } from '../metaclass/metaclass.js';
import { guarding } from '../storage/guard.js';
import type { Rows } from '../storage/hooks.js';
import { asFailure, isBlank, Reconstruction, reconstruct } from '../storage/reconstruct.js';
import { isInSnapshot } from '../storage/stored.js';
import { isFailure } from '../support/failure.js';
import { quote } from '../support/objects.js';
import type { Runner } from '../zod/convert.js';
import { current, note, recall } from '../zod/reading.js';
import { isKnown } from './cases.js';
import { emit } from './emit.js';
import { isInert } from './inert-classes.js';
import { admitSource, pickSource, variableOf } from './intake.js';

export function generateRestorer(rows: Rows): Runner | undefined {
  const { plan, readPlainly } = rows;
  const { bindings, metaclass } = plan.layout;
  const awaitsConstructor = bindings.some((binding) => binding.required && !isInSnapshot(binding));
  if (awaitsConstructor || isAbstract(metaclass)) return undefined;
  const read = generateReader(rows, (values) => reconstruct(plan, values), readPlainly);
  const guarded = read && guarding(read);
  const assemble = guarded && isInert(plan) && generateAssembler(plan);
  return assemble ? generateReader(rows, assemble, guarded, true) : guarded;
}

/** A `default` or a `builder` is given the object. */
const runsCodeIfMissing = ({ lazy, options }: Binding): boolean =>
  !lazy && (options.builder !== undefined || typeof options.default === 'function');

function generateReader(
  { plan, intake, blanks }: Rows,
  assemble: (values: unknown[]) => unknown,
  otherwise: Runner,
  isUnguarded = false,
): Runner | undefined {
  const { bindings } = plan.layout;
  const assembleUnusual = (outcomes: unknown[]): unknown => refusalOf(intake, outcomes) ?? reconstruct(plan, outcomes);
  return emit((use) => {
    const plainly = `return ${use(otherwise)}(data)`;
    const blanked = intake.inlets.flatMap(({ binding }) => {
      const [value, blank] = [variableOf(binding), blanks[binding.index]];
      if (!blank) return [];
      const isUsual = blank.outcome !== NOTHING && !isFailure(blank.outcome);
      return `if (${value}IsBlank) { ${value} = ${use(blank.outcome)}; isUsual &&= ${isUsual}; }`;
    });
    const needsGuard = [
      `${use(restorations)}.waiting !== undefined`,
      ...bindings.filter(runsCodeIfMissing).map((binding) => `${variableOf(binding)} == null`),
    ];
    const isBlankAt = intake.inlets.map(
      ({ binding }) =>
        `const ${variableOf(binding)}IsBlank = ${!!blanks[binding.index]} && ${variableOf(binding)} === null;`,
    );
    return `function (data) {
      if (typeof data !== "object" || data === null || data[${use(PROGRESS)}] !== undefined) ${plainly};
      if (Object.getPrototypeOf(data) !== Object.prototype) ${plainly};
      const reading = ${use(current)}.reading, depth = reading.depth, mark = reading.tentative.length;
      if (reading.known !== undefined && reading.known.has(data)) ${plainly};
      ${pickSource(use, intake, 'data', plainly)}
      ${isUnguarded ? `if (${needsGuard.join(' || ')}) ${plainly};` : ''}
      let outcome = ${use(recall)}(reading, depth, ${use(plan.target)}, data), isUsual = true;
      if (outcome !== undefined) return outcome;
      reading.depth = depth + 1;
      ${isBlankAt.join('\n')}
      ${admitSource(use, intake, (binding) => `!${variableOf(binding)}IsBlank`, 'isUsual = false')}
      ${blanked.join('\n')}
      reading.depth = depth;
      const values = [${bindings.map(variableOf)}];
      outcome = isUsual ? ${use(assemble)}(values) : ${use(assembleUnusual)}(values);
      return outcome instanceof ${use(plan.target)} && reading.openUnions === 0 ? outcome : ${use(note)}(reading, mark, ${use(plan.target)}, data, outcome);
    }`;
  });
}

/** What `reconstruct` does, for a class without code of its own, and values among which is no `NOTHING`. */
function generateAssembler(plan: Plan): ((values: unknown[]) => unknown) | undefined {
  const start = generateStart(plan);
  return emit((use) => {
    const assignments = plan.intake.inlets.map(
      ({ binding, key }) =>
        `if ((value = values[${binding.index}]) !== undefined && !${use(isBlank)}(value)) args[${quote(key)}] = value;`,
    );
    return `function (values) {
      const args = {}, reconstruction = new ${use(Reconstruction)}(${use(plan)}, values, ${use(start)});
      let value;
      ${assignments.join('\n')}
      ${use(restorations)}.innermost = ${use(plan)}.handoff = reconstruction;
      try {
        return ${use(examined)}(new ${use(plan.target)}(args), ${use(plan)});
      } catch (error) {
        return ${use(asFailure)}(${use(plan)}, error);
      } finally {
        ${use(plan)}.handoff = undefined;
        ${use(restorations)}.innermost = reconstruction.outer;
      }
    }`;
  });
}

/** The first step, where no constructor has added an argument. */
function generateStart(plan: Plan): Reconstruction['start'] | undefined {
  const { bindings } = plan.layout;
  if (plan.hidesProgress || !bindings.every(isKnown)) return undefined;
  return emit((use) => {
    const isAdded = plan.intake.inlets.map(
      ({ binding, key }) => ` || (${variableOf(binding)} === undefined && args[${quote(key)}] !== undefined)`,
    );
    const stores = bindings.map((binding) => {
      const value = `(${use(isBlank)}(${variableOf(binding)}) ? undefined : ${variableOf(binding)})`;
      return binding.field || binding.boxed
        ? `${use(createSlot)}(self, ${use(binding)}, ${value});`
        : `self[${use(binding.slot)}] = ${value} === undefined ? ${use(EMPTY)} : ${variableOf(binding)};`;
    });
    // Generated steps fill defaults and fire triggers only while the progress is `true`.
    const hasBlank = plan.withDefaults.map((binding) => ` || ${use(isBlank)}(${variableOf(binding)})`);
    return `function (self, args) {
      ${bindings.map((binding) => `const ${variableOf(binding)} = this.values[${binding.index}];`).join('\n')}
      if (args === undefined || args === null ${isAdded.join('')}) return this.startPlainly(self, args);
      this.self = self;
      self[${use(PROGRESS)}] = ${plan.triggered.length > 0} ${hasBlank.join('')} ? {} : true;
      ${stores.join('\n')}
      ${plan.finisher?.kind === 'root' ? `${use(plan.finish)}(self);` : ''}
    }`;
  });
}
