// `restore`, for one class.

import { refusalOf } from '../build/intake.js';
import type { Plan } from '../build/plan.js';
import { restorations } from '../change/restorations.js';
import { NOTHING } from '../change/slot-values.js';
import type { Binding } from '../class/layout.js';
import { isAbstract } from '../metaclass/metaclass.js';
import { guarding } from '../storage/guard.js';
import type { Rows } from '../storage/hooks.js';
import { asFailure, isBlank, Reconstruction, reconstruct, runConstructor, UNSET } from '../storage/reconstruct.js';
import { isInSnapshot } from '../storage/stored.js';
import { isFailure } from '../support/failure.js';
import { type Class, quote } from '../support/objects.js';
import type { Runner } from '../zod/convert.js';
import { note } from '../zod/results.js';
import { isKnown } from './cases.js';
import { storeSource } from './construction.js';
import { emit, type Use } from './emit.js';
import { isInert } from './inert-classes.js';
import { admitSource, enterModelSource, variableOf } from './intake.js';
import { parcelOf } from './parcels.js';
import { catchingRefusals, constructSource } from './refusals.js';

type Assembler = (values: unknown[]) => unknown;

export function generateRestorer(rows: Rows): Runner | undefined {
  const { plan, readPlainly } = rows;
  const { bindings, metaclass } = plan.layout;
  const awaitsConstructor = bindings.some((binding) => binding.required && !isInSnapshot(binding));
  if (awaitsConstructor || isAbstract(metaclass)) return undefined;
  const assemble = generateAssembler(plan);
  if (!assemble) return undefined;
  const read = emit<Runner>((use) => `function (data) { ${readSource(use, rows, readPlainly, assemble)} }`);
  const guarded = read && guarding(read);
  return guarded && isInert(plan) ? generateUnguarded(rows, guarded, assemble) : guarded;
}

/** A `default` or a `builder` is given the object. */
const runsCodeIfMissing = ({ lazy, options }: Binding): boolean =>
  !lazy && (options.builder !== undefined || typeof options.default === 'function');

/** For an inert class. It gives way to `guarded` where an object further out or a default could change a value. */
function generateUnguarded(rows: Rows, guarded: Runner, assemble: Assembler): Runner | undefined {
  const { plan } = rows;
  const { bindings } = plan.layout;
  const Parcel = plan.triggered.length === 0 ? parcelOf(plan) : undefined;
  const read = emit<Runner>((use) => {
    const needsGuard = [
      `${use(restorations)}.waiting !== undefined`,
      ...bindings.filter(runsCodeIfMissing).map(({ name }) => `data?.[${quote(name)}] == null`),
    ];
    return `function (data) {
      if (${needsGuard.join(' || ')}) return ${use(guarded)}(data);
      ${readSource(use, rows, guarded, assemble, Parcel && parcelSource(use, plan, Parcel))}
    }`;
  });
  return read && catchingRefusals(plan, read, asFailure);
}

/** What `readPlainly` does. `quickly` may return an instance, where no value is a `Failure` or `NOTHING`. */
function readSource(
  use: Use,
  { plan, intake, blanks }: Rows,
  otherwise: Runner,
  assemble: Assembler,
  quickly = '',
): string {
  const assembleUnusual = (outcomes: unknown[]): unknown => refusalOf(intake, outcomes) ?? reconstruct(plan, outcomes);
  const blanked = intake.inlets.flatMap(({ binding }) => {
    const [value, blank] = [variableOf(binding), blanks[binding.index]];
    if (!blank) return [];
    const isUsual = blank.outcome !== NOTHING && !isFailure(blank.outcome);
    return `if (${value}IsBlank) { ${value} = ${use(blank.outcome)}; isUsual &&= ${isUsual}; }`;
  });
  const isBlankAt = intake.inlets.map(
    ({ binding }) =>
      `const ${variableOf(binding)}IsBlank = ${!!blanks[binding.index]} && ${variableOf(binding)} === null;`,
  );
  return `
    ${enterModelSource(use, intake, `return ${use(otherwise)}(data)`)}
    let isUsual = true;
    ${isBlankAt.join('\n')}
    ${admitSource(use, intake, (binding) => `!${variableOf(binding)}IsBlank`, 'isUsual = false')}
    ${blanked.join('\n')}
    reading.depth = depth;
    if (isUsual) { ${quickly} }
    if (outcome === undefined) outcome = (isUsual ? ${use(assemble)} : ${use(assembleUnusual)})([${plan.layout.bindings.map(variableOf)}]);
    return ${use(note)}(reading, mark, ${use(plan.target)}, data, outcome);`;
}

/** Builds the object as `parse` does. That will do unless an attribute which has to stay unset would get a default. */
function parcelSource(use: Use, plan: Plan, Parcel: Class): string {
  const { bindings } = plan.layout;
  const fillable = bindings.filter((binding) => binding.field || plan.withDefaults.includes(binding));
  const values = bindings.map((binding) => {
    const value = variableOf(binding);
    return binding.required && !binding.lazy ? value : `${use(isBlank)}(${value}) ? undefined : ${value}`;
  });
  return `if (true ${fillable.map((binding) => ` && ${variableOf(binding)} !== ${use(UNSET)}`).join('')}) {
    const args = new ${use(Parcel)}(${values});
    ${constructSource(use, plan)}
    if (reading.openUnions === 0) return outcome;
  }`;
}

/** What `reconstruct` does, for values among which is no `NOTHING`. */
function generateAssembler(plan: Plan): Assembler | undefined {
  const start = generateStart(plan);
  return emit((use) => {
    const assignments = plan.intake.inlets.map(
      ({ binding, key }) =>
        `if ((value = values[${binding.index}]) !== undefined && !${use(isBlank)}(value)) args[${quote(key)}] = value;`,
    );
    return `function (values) {
      const args = {};
      let value;
      ${assignments.join('\n')}
      return ${use(runConstructor)}(new ${use(Reconstruction)}(${use(plan)}, values, ${use(start)}), args);
    }`;
  });
}

/** The first step, where no constructor has added an argument. */
function generateStart(plan: Plan): Reconstruction['start'] | undefined {
  const { bindings } = plan.layout;
  if (plan.hidesProgress || plan.builds.length > 0 || !bindings.every(isKnown)) return undefined;
  return emit((use) => {
    const isAdded = plan.intake.inlets.map(
      ({ binding, key }) => ` || (${variableOf(binding)} === undefined && args[${quote(key)}] !== undefined)`,
    );
    const blanked = bindings.map(variableOf).map((value) => `if (${use(isBlank)}(${value})) ${value} = undefined;`);
    // Generated steps fill defaults only while the progress is `true`.
    const hasBlank = plan.withDefaults.map((binding) => ` || ${use(isBlank)}(${variableOf(binding)})`);
    return `function (self, args) {
      ${bindings.map((binding) => `let ${variableOf(binding)} = this.values[${binding.index}];`).join('\n')}
      if (args === undefined || args === null ${isAdded.join('')}) return this.startPlainly(self, args);
      this.self = self;
      const progress = false ${hasBlank.join('')} ? {} : true;
      ${blanked.join('\n')}
      ${storeSource(use, plan, 'progress')}
    }`;
  });
}
