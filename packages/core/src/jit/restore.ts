// `restore`, for one class.

import { refusalOf } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { isAbstract } from '../kernel/class/metaclass.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import { restorations } from '../owns/restorations.js';
import type { Runner } from '../schema/convert.js';
import { note } from '../schema/results.js';
import { guarding } from '../storage/guard.js';
import type { Rows } from '../storage/hooks.js';
import { asFailure, isBlank, Reconstruction, reconstruct, runConstructor, UNSET } from '../storage/reconstruct.js';
import { isInSnapshot } from '../storage/stored.js';
import { writtenVersionOf } from '../storage/upgrade.js';
import { isFailure } from '../support/failure.js';
import { type Class, quote } from '../support/objects.js';
import { isKnown } from './cases.js';
import { storeSource } from './construction.js';
import { emit, type Use } from './emit.js';
import { isInert } from './inert-classes.js';
import { enterModelSource, validateSource, variableOf } from './input-spec.js';
import { parcelOf } from './parcels.js';
import { catchingRefusals, constructSource } from './refusals.js';

type Assembler = (values: unknown[]) => unknown;

export function generateRestorer(rows: Rows): Runner | undefined {
  const { plan, readPlainly } = rows;
  const { attributes, metaclass } = plan.layout;
  const awaitsConstructor = attributes.some((attribute) => attribute.required && !isInSnapshot(attribute));
  if (awaitsConstructor || isAbstract(metaclass)) return undefined;
  const assemble = generateAssembler(plan);
  if (!assemble) return undefined;
  const read = emit<Runner>((use) => `function (data) { ${readSource(use, rows, readPlainly, assemble)} }`);
  const guarded = read && guarding(read);
  return guarded && isInert(plan) ? generateUnguarded(rows, guarded, assemble) : guarded;
}

/** A `default` or a `builder` is given the object. */
const runsCodeIfMissing = ({ lazy, options }: ResolvedAttribute): boolean =>
  !lazy && (options.builder !== undefined || typeof options.default === 'function');

/** For an inert class. It gives way to `guarded` where an object further out or a default could change a value. */
function generateUnguarded(rows: Rows, guarded: Runner, assemble: Assembler): Runner | undefined {
  const { plan } = rows;
  const { attributes } = plan.layout;
  const Parcel = plan.triggered.length === 0 ? parcelOf(plan) : undefined;
  const read = emit<Runner>((use) => {
    const needsGuard = [
      `${use(restorations)}.waiting !== undefined`,
      ...attributes.filter(runsCodeIfMissing).map(({ name }) => `data?.[${quote(name)}] == null`),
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
  { plan, inputSpec, blanks }: Rows,
  otherwise: Runner,
  assemble: Assembler,
  quickly = '',
): string {
  const assembleUnusual = (outcomes: unknown[]): unknown =>
    refusalOf(inputSpec, outcomes) ?? reconstruct(plan, outcomes);
  const blanked = inputSpec.inputFields.flatMap(({ attribute }) => {
    const [value, blank] = [variableOf(attribute), blanks[attribute.index]];
    if (!blank) return [];
    const isUsual = blank.outcome !== NOTHING && !isFailure(blank.outcome);
    return `if (${value}IsBlank) { ${value} = ${use(blank.outcome)}; isUsual &&= ${isUsual}; }`;
  });
  const isBlankAt = inputSpec.inputFields.map(
    ({ attribute }) =>
      `const ${variableOf(attribute)}IsBlank = ${!!blanks[attribute.index]} && ${variableOf(attribute)} === null;`,
  );
  return `
    if (data?.$version !== ${use(writtenVersionOf(plan.layout))}) return ${use(otherwise)}(data);
    ${enterModelSource(use, inputSpec, `return ${use(otherwise)}(data)`)}
    let isUsual = true;
    ${isBlankAt.join('\n')}
    ${validateSource(use, inputSpec, (attribute) => `!${variableOf(attribute)}IsBlank`, 'isUsual = false')}
    ${blanked.join('\n')}
    parseContext.depth = depth;
    if (isUsual) { ${quickly} }
    if (outcome === undefined) outcome = (isUsual ? ${use(assemble)} : ${use(assembleUnusual)})([${plan.layout.attributes.map(variableOf)}]);
    return ${use(note)}(parseContext, mark, ${use(plan.target)}, data, outcome);`;
}

/** Builds the object as `parse` does. That will do unless an attribute which has to stay unset would get a default. */
function parcelSource(use: Use, plan: Plan, Parcel: Class): string {
  const { attributes } = plan.layout;
  const fillable = attributes.filter((attribute) => attribute.field || plan.withDefaults.includes(attribute));
  const values = attributes.map((attribute) => {
    const value = variableOf(attribute);
    return attribute.required && !attribute.lazy ? value : `${use(isBlank)}(${value}) ? undefined : ${value}`;
  });
  return `if (true ${fillable.map((attribute) => ` && ${variableOf(attribute)} !== ${use(UNSET)}`).join('')}) {
    const args = new ${use(Parcel)}(${values});
    ${constructSource(use, plan)}
    if (parseContext.openUnions === 0) return outcome;
  }`;
}

/** What `reconstruct` does, for values among which is no `NOTHING`. */
function generateAssembler(plan: Plan): Assembler | undefined {
  const start = generateStart(plan);
  return emit((use) => {
    const assignments = plan.inputSpec.inputFields.map(
      ({ attribute, key }) =>
        `if ((value = values[${attribute.index}]) !== undefined && !${use(isBlank)}(value)) args[${quote(key)}] = value;`,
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
  const { attributes } = plan.layout;
  if (plan.hidesState || plan.builds.length > 0 || !attributes.every(isKnown)) return undefined;
  return emit((use) => {
    const isAdded = plan.inputSpec.inputFields.map(
      ({ attribute, key }) => ` || (${variableOf(attribute)} === undefined && args[${quote(key)}] !== undefined)`,
    );
    const blanked = attributes.map(variableOf).map((value) => `if (${use(isBlank)}(${value})) ${value} = undefined;`);
    // Generated steps fill defaults only while the construction state is `true`.
    const hasBlank = plan.withDefaults.map((attribute) => ` || ${use(isBlank)}(${variableOf(attribute)})`);
    return `function (self, args) {
      ${attributes.map((attribute) => `let ${variableOf(attribute)} = this.values[${attribute.index}];`).join('\n')}
      if (args === undefined || args === null ${isAdded.join('')}) return this.startPlainly(self, args);
      this.self = self;
      const state = false ${hasBlank.join('')} ? {} : true;
      ${blanked.join('\n')}
      ${storeSource(use, plan, 'state')}
    }`;
  });
}
