// The source of what `atomically` does where no other scope is open. `self` is the name of the object's variable.
// Trick: it is kept short, so that a setter with a trigger and an invariant stays under the size that V8 inlines.
// Gain: 1.25 times (trigger-1).

import type { Layout, ResolvedAttribute } from '../kernel/class/layout.js';
import { judgeFrom, recheckIfWritten } from '../kernel/state/invariants.js';
import { close, journal, type Scope } from '../kernel/state/journal.js';
import { conclude } from '../kernel/state/scope.js';
import { deliverNotices } from '../observe/observing.js';
import { NODE } from '../owns/node.js';
import { type Instance, quote } from '../support/objects.js';
import type { Use } from './emit.js';

/** What `open` does where no scope is open. It gives the scope. */
export function openSource(use: Use, self: string, kind: Scope['kind'], name?: string): string {
  const scope = use(journal.scopes[0]);
  const fields = { kind: quote(kind), root: self, name: use(name), start: `${use(journal)}.log.length` };
  const assignments = Object.entries(fields).map(([field, value]) => `${scope}.${field} = ${value}`);
  return `(${assignments}, ${use(journal)}.depth = 1, ${scope})`;
}

/**
 * Runs `work`, which opens the scope, then closes it and tells the observers. `beforeDelivery` comes between those two,
 * and may read `hasSucceeded`. The calls are guarded, since the stack may just have overflowed.
 */
export function outermostScopeSource(use: Use, work: string, beforeDelivery = ''): string {
  return `
    let hasSucceeded = false;
    try {
      ${work}
      hasSucceeded = true;
    } finally {
      ${use(journal)}.depth = 0;
      try { ${use(close)}(0, hasSucceeded); } catch {}
      ${beforeDelivery}
      try { if (${use(journal)}.notices.length) ${use(deliverNotices)}(); } catch {}
    }`;
}

export function triggerSource(
  use: Use,
  { options: { trigger } }: ResolvedAttribute,
  self: string,
  args: string,
): string {
  if (!trigger) return '';
  return typeof trigger === 'string' ? `${self}[${quote(trigger)}](${args});` : `${use(trigger)}(${self}, ${args});`;
}

export function isInTreeSource(use: Use, layout: Layout, self: string): string {
  return `(${self}[${use(NODE)}] !== undefined || ${use(layout)}.hasDetachedNodes)`;
}

/** The checks at the end of the scope, for an object that was in no tree at its start. Joining one shows in the log. */
export function conclusionSource(use: Use, layout: Layout, self: string): string {
  const hasLogged = `${use(journal)}.log.length`;
  const concludePlainly = (object: Instance): void => conclude(object, layout, 0);
  const recheck = (object: Instance): void => recheckIfWritten(0, 0, [object]);
  const tests = layout.invariants.map(({ holds }, index) => {
    const judge = (object: Instance, verdict: unknown): void => judgeFrom(object, layout, index, verdict);
    return `if ((verdict = ${use(holds)}.call(${self})) !== true) ${use(judge)}(${self}, verdict);`;
  });
  const invariants = `else { let verdict; ${tests.join(' else ')} if (${hasLogged}) ${use(recheck)}(${self}); }`;
  return `if (${hasLogged}) ${use(concludePlainly)}(${self}); ${tests.length > 0 ? invariants : ''}`;
}
