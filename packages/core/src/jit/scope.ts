// The source of what `atomically` does where no other scope is open. `self` is the name of the object's variable.

import { judgeFrom, recheckIfWritten } from '../change/invariants.js';
import { close, journal } from '../change/journal.js';
import { deliverNotices } from '../change/observing.js';
import { conclude } from '../change/scope.js';
import type { Binding, Layout } from '../class/layout.js';
import { quote } from '../support/objects.js';
import { NODE } from '../tree/node.js';
import type { Use } from './emit.js';

/** Runs `work`, which opens the scope, and closes it. If `work` throws, `undo` follows the undoing of the log. */
export function outermostScopeSource(use: Use, work: string, undo = ''): string {
  return `
    try {
      ${work}
    } catch (error) {
      ${use(journal)}.depth = 0;
      try { ${use(close)}(0, false); } catch {}
      ${undo}
      ${deliverySource(use)}
      throw error;
    }
    ${use(journal)}.depth = 0;
    ${use(close)}(0, true);`;
}

export function deliverySource(use: Use): string {
  return `try { if (${use(journal)}.notices.length > 0) ${use(deliverNotices)}(); } catch {}`;
}

export function triggerSource(use: Use, { options: { trigger } }: Binding, self: string, args: string): string {
  if (!trigger) return '';
  return typeof trigger === 'string' ? `${self}[${quote(trigger)}](${args});` : `${use(trigger)}(${self}, ${args});`;
}

export function isInTreeSource(use: Use, layout: Layout, self: string): string {
  return `(${self}[${use(NODE)}] !== undefined || ${use(layout)}.hasDetachedNodes)`;
}

/** The checks at the end of the scope, for an object that was in no tree at its start. A trigger may have changed that. */
export function conclusionSource(use: Use, layout: Layout, self: string): string {
  return `
    if (${isInTreeSource(use, layout, self)}) ${use(conclude)}(${self}, ${use(layout)}, 0);
    else { ${invariantsSource(use, layout, self)} }`;
}

function invariantsSource(use: Use, layout: Layout, self: string): string {
  if (layout.invariants.length === 0) return '';
  const tests = layout.invariants.map(
    ({ holds }, index) =>
      `if ((verdict = ${use(holds)}.call(${self})) !== true) ${use(judgeFrom)}(${self}, ${use(layout)}, ${index}, verdict);`,
  );
  return `
    let verdict;
    const logged = ${use(journal)}.log.length;
    ${tests.join(' else ')}
    if (${use(journal)}.log.length > logged) ${use(recheckIfWritten)}(0, logged, [${self}]);`;
}
