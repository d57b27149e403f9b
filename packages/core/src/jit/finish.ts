// The last step of a plan, for an object to which nothing has happened since its start.

import { abandoned, complete, explained, finishPlainly } from '../kernel/build/finish.js';
import type { Plan } from '../kernel/build/plan.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { refusePromise } from '../kernel/class/promises.js';
import { journal, mergeIntoOuterScope } from '../kernel/state/journal.js';
import { EMPTY, peek } from '../kernel/state/slot-values.js';
import { trustedValuesOf } from '../kernel/state/trusted.js';
import { CONSTRUCTION } from '../schema/models.js';
import { quote } from '../support/objects.js';
import { isUneventfulSource } from './construction.js';
import { emit, type Use } from './emit.js';
import { conclusionSource, hasHooksSource, openSource, scopeSource, triggerSource } from './scope.js';

const isPassed = ({ index }: ResolvedAttribute): string => `isPassed${index}`;

export function generateFinish(plan: Plan): Plan['finish'] | undefined {
  const { layout, triggered, keepingInitial, builds, isForeign } = plan;
  if (isForeign || keepingInitial.length > 0) return undefined;
  const hasHooks = triggered.length + builds.length + layout.invariants.length > 0;
  return emit((use) => {
    const isUneventful = isUneventfulSource(plan, 'state');
    const isUnusual = [`!(${isUneventful})`, hasHooksSource(use, layout, 'self')];
    const passed = `[${triggered.map((attribute) => `${isPassed(attribute)} && ${use(attribute)}`)}].filter(Boolean)`;
    return `function (self) {
      let state = self[${use(CONSTRUCTION)}];
      if (!(${isUneventful}) || ${use(plan.inspection)}.adopted?.length !== 0) return ${use(finishPlainly)}(self, ${use(plan)});
      ${triggered.map((attribute) => `const ${isPassed(attribute)} = self[${use(attribute.slot)}] !== ${use(EMPTY)};`).join('')}
      try {
        try {
          ${use(plan.fillDefaults)}(self);
          state = self[${use(CONSTRUCTION)}];
          self[${use(CONSTRUCTION)}] = false;
        } catch (error) {
          throw ${use(explained)}(self, ${use(plan)}, error);
        }
        if (${isUnusual.join(' || ')}) return ${use(complete)}(self, ${use(plan)}, state, ${passed});
        ${hasHooks ? hooksSource(use, plan) : ''}
      } catch (error) {
        throw ${use(abandoned)}(self, ${use(plan)}, state, error);
      }
    }`;
  });
}

function hooksSource(use: Use, { layout, triggered, builds }: Plan): string {
  const triggers = triggered.map((attribute) => {
    const [slot, peeked] = [`self[${use(attribute.slot)}]`, `${use(peek)}(self, ${use(attribute)})`];
    // An earlier trigger may have cleared it.
    const value = attribute.boxed ? peeked : `${slot} === ${use(EMPTY)} ? ${peeked} : ${slot}`;
    return `if (${isPassed(attribute)} && !isTrusted) ${triggerSource(use, attribute, 'self', `${value}, undefined`)}`;
  });
  const calls = builds.map(
    (build) => `${use(refusePromise)}(${use(build)}.call(self, state.args), ${quote(`${layout.name}: BUILD`)});`,
  );
  const work = `
    ${triggers.length > 0 ? `const isTrusted = ${use(trustedValuesOf)}(self) !== undefined;` : ''}
    ${openSource(use, 'self', 'construction', 'depth')};
    ${triggers.join('')}
    ${calls.join('')}
    ${conclusionSource(use, layout, 'self', 'depth', 'start')}
    if (depth > 0 && ${use(journal)}.log.length > start) ${use(mergeIntoOuterScope)}(depth);`;
  // No scope further out can cover a new object that has no hooks.
  return `const depth = ${use(journal)}.depth, start = ${use(journal)}.log.length; ${scopeSource(use, 'depth', work)}`;
}
