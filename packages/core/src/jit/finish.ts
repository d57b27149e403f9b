// The last step of a plan, for an object to which nothing has happened since its start.

import { abandoned, complete, explained, finishPlainly } from '../build/finish.js';
import type { Plan } from '../build/plan.js';
import { journal } from '../change/journal.js';
import { restorations } from '../change/restorations.js';
import { EMPTY, peek } from '../change/slot-values.js';
import type { Binding } from '../class/layout.js';
import { refusePromise } from '../class/promises.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { quote } from '../support/objects.js';
import { isUneventfulSource } from './construction.js';
import { emit, type Use } from './emit.js';
import { conclusionSource, isInTreeSource, openSource, outermostScopeSource, triggerSource } from './scope.js';

const isPassed = ({ index }: Binding): string => `isPassed${index}`;

export function generateFinish(plan: Plan): Plan['finish'] | undefined {
  const { layout, triggered, resettable, builds, isForeign } = plan;
  if (isForeign || resettable.length > 0) return undefined;
  const hasHooks = triggered.length + builds.length + layout.invariants.length > 0;
  return emit((use) => {
    const isUneventful = isUneventfulSource(plan, 'progress');
    const isUnusual = [
      `!(${isUneventful})`,
      isInTreeSource(use, layout, 'self'),
      ...(hasHooks ? [`${use(journal)}.depth > 0`] : []),
      ...(triggered.length > 0 ? [`${use(restorations)}.innermost !== undefined`] : []),
    ];
    const passed = `[${triggered.map((binding) => `${isPassed(binding)} && ${use(binding)}`)}].filter(Boolean)`;
    return `function (self) {
      let progress = self[${use(PROGRESS)}];
      if (!(${isUneventful}) || ${use(plan)}.adopted?.length !== 0) return ${use(finishPlainly)}(self, ${use(plan)});
      ${triggered.map((binding) => `const ${isPassed(binding)} = self[${use(binding.slot)}] !== ${use(EMPTY)};`).join('')}
      try {
        try {
          ${use(plan.fillDefaults)}(self);
          progress = self[${use(PROGRESS)}];
          self[${use(PROGRESS)}] = false;
        } catch (error) {
          throw ${use(explained)}(self, ${use(plan)}, error);
        }
        if (${isUnusual.join(' || ')}) return ${use(complete)}(self, ${use(plan)}, progress, ${passed});
        ${hasHooks ? hooksSource(use, plan) : ''}
      } catch (error) {
        throw ${use(abandoned)}(self, ${use(plan)}, progress, error);
      }
    }`;
  });
}

function hooksSource(use: Use, { layout, triggered, builds }: Plan): string {
  const triggers = triggered.map((binding) => {
    const [slot, peeked] = [`self[${use(binding.slot)}]`, `${use(peek)}(self, ${use(binding)})`];
    // An earlier trigger may have cleared it.
    const value = binding.boxed ? peeked : `${slot} === ${use(EMPTY)} ? ${peeked} : ${slot}`;
    return `if (${isPassed(binding)}) ${triggerSource(use, binding, 'self', `${value}, undefined`)}`;
  });
  const calls = builds.map(
    (build) => `${use(refusePromise)}(${use(build)}.call(self, progress.args), ${quote(`${layout.name}: BUILD`)});`,
  );
  const work = `
    ${openSource(use, 'self', 'construction')};
    ${triggers.join('')}
    ${calls.join('')}
    ${conclusionSource(use, layout, 'self')}`;
  return outermostScopeSource(use, work);
}
