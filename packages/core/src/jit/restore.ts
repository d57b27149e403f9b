// `restore`, for one class.

import { keyAttributeOf } from '../identity/keys.js';
import { refusalOf } from '../kernel/build/input-spec.js';
import type { Plan } from '../kernel/build/plan.js';
import { isAbstract } from '../kernel/class/metaclass.js';
import { NOTHING } from '../kernel/state/slot-values.js';
import type { Runner } from '../schema/convert.js';
import { CONSTRUCTION } from '../schema/models.js';
import { note } from '../schema/results.js';
import type { Rows } from '../storage/hooks.js';
import { afterConstructors, asFailure, isBlank, Reconstruction, reconstruct } from '../storage/reconstruct.js';
import { isInSnapshot } from '../storage/stored.js';
import { writtenVersionOf } from '../storage/upgrade.js';
import { isFailure } from '../support/failure.js';
import { quote } from '../support/objects.js';
import { isConstructionKnown } from './cases.js';
import { firstState, storeSource } from './construction.js';
import { emit, type Use } from './emit.js';
import { argumentsSource, enterModelSource, validateSource, variableOf } from './input-spec.js';
import { catchingRefusals, constructSource } from './refusals.js';

export function generateRestorer(rows: Rows): Runner | undefined {
  const { plan } = rows;
  const { attributes, metaclass } = plan.layout;
  const awaitsConstructor = attributes.some((attribute) => attribute.required && !isInSnapshot(attribute));
  if (awaitsConstructor || isAbstract(metaclass) || !isConstructionKnown(plan)) return undefined;
  const read = emit<Runner>((use) => `function (data) { ${readSource(use, rows)} }`);
  return read && catchingRefusals(plan, read, asFailure);
}

/** What `readPlainly` does. */
function readSource(use: Use, { plan, inputSpec, blanks, readPlainly }: Rows): string {
  const key = keyAttributeOf(plan.layout);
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
    if (data?.$version !== ${use(writtenVersionOf(plan.layout))} ${key ? `|| data?.[${quote(key.name)}] === undefined` : ''}) return ${use(readPlainly)}(data);
    ${enterModelSource(use, inputSpec, `return ${use(readPlainly)}(data)`)}
    let isUsual = true;
    ${isBlankAt.join('\n')}
    ${validateSource(use, inputSpec, (attribute) => `!${variableOf(attribute)}IsBlank`, 'isUsual = false')}
    ${blanked.join('\n')}
    parseContext.depth = depth;
    const values = [${plan.layout.attributes.map(variableOf)}];
    if (isUsual) {
      ${reconstructSource(use, plan)}
      if (parseContext.openUnions === 0) return outcome;
    } else outcome = ${use(assembleUnusual)}(values);
    return ${use(note)}(parseContext, mark, ${use(plan.target)}, data, outcome);`;
}

/** What `reconstruct` does, for values among which is no `Failure` and no `NOTHING`. */
function reconstructSource(use: Use, plan: Plan): string {
  const isThere = (value: string): string => `${value} !== undefined && !${use(isBlank)}(${value})`;
  const values = plan.layout.attributes.map(variableOf);
  return `
    ${argumentsSource(plan.inputSpec, isThere, ({ absent, attribute }) => absent !== undefined && !attribute.lazy)}
    const reconstruction = new ${use(Reconstruction)}(${use(plan)}, values, ${use(generateStart(plan))});
    ${values.map((value) => `if (typeof ${value} === "object" && ${value} !== null && ${value}[${use(CONSTRUCTION)}] === undefined) reconstruction.keep(${value});`).join('')}
    ${constructSource(use, plan, 'reconstruction', `${use(afterConstructors)}(reconstruction);`)}`;
}

/** The first step, where no constructor has added an argument. */
function generateStart(plan: Plan): Reconstruction['start'] | undefined {
  const { attributes } = plan.layout;
  return emit((use) => {
    const isAdded = plan.inputSpec.inputFields.map(
      ({ attribute, key }) => ` || (${variableOf(attribute)} === undefined && args[${quote(key)}] !== undefined)`,
    );
    const blanked = attributes.map(variableOf).map((value) => `if (${use(isBlank)}(${value})) ${value} = undefined;`);
    // Generated steps fill defaults only while nothing has happened to the object.
    const hasBlank = plan.withDefaults.map((attribute) => ` || ${use(isBlank)}(${variableOf(attribute)})`);
    return `function (self, args) {
      ${attributes.map((attribute) => `let ${variableOf(attribute)} = this.values[${attribute.index}];`).join('\n')}
      if (args === undefined || args === null ${isAdded.join('')}) return this.startPlainly(self, args);
      this.begin(self);
      const state = false ${hasBlank.join('')} ? { args } : ${firstState(plan)};
      ${blanked.join('\n')}
      ${storeSource(use, plan, 'state')}
    }`;
  });
}
