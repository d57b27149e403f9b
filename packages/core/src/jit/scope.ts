// The source of what `atomically` does where no other scope covers the object. `self` and `depth` are expressions.

import type { Layout, ResolvedAttribute } from '../kernel/class/layout.js';
import { checkInvariants } from '../kernel/state/invariants.js';
import { close, journal, open, runTasks, type Scope } from '../kernel/state/journal.js';
import { HOOKS } from '../kernel/state/object-hooks.js';
import { conclude, concludeAgain } from '../kernel/state/scope.js';
import { type Instance, quote } from '../support/objects.js';
import type { Use } from './emit.js';

/** What `open` does for an object without hooks. It gives the scope. */
export function openSource(use: Use, self: string, kind: Scope['kind'], depth: string, name?: string): string {
  if (depth !== '0') return `${use(open)}(${self}, ${use(name)}, ${depth}, ${quote(kind)})`;
  const scope = use(journal.scopes[0]);
  return `(${scope}.kind = ${quote(kind)}, ${scope}.root = ${self}, ${scope}.name = ${use(name)}, ${scope}.start = ${use(journal)}.log.length, ${use(journal)}.depth = 1, ${scope})`;
}

function closeSource(use: Use, depth: string): string {
  const closing = `try { ${use(close)}(${depth}, hasSucceeded); } catch {}`;
  if (depth !== '0') return closing;
  // Trick: with nothing in the log, all that `close` does is written out. Gain: 1.2 times (trigger-20).
  const scope = use(journal.scopes[0]);
  const release = `${scope}.root = ${scope}.top = ${scope}.others = ${scope}.checking = undefined;`;
  return `if (${use(journal)}.log.length === 0) ${release} else ${closing}`;
}

/**
 * Runs `work`, which opens the scope, then closes it and runs the tasks that wait for that. `afterClosing` comes between
 * those two, and may read `hasSucceeded`. The calls are guarded, since the stack may just have overflowed.
 */
export function scopeSource(use: Use, depth: string, work: string, afterClosing = ''): string {
  return `
    let hasSucceeded = false;
    try {
      ${work}
      hasSucceeded = true;
    } finally {
      ${use(journal)}.depth = ${depth};
      ${closeSource(use, depth)}
      ${afterClosing}
      try { if (${depth === '0' ? '' : `${depth} === 0 && `}${use(journal)}.tasks.length) ${use(runTasks)}(); } catch {}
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

export function hasHooksSource(use: Use, layout: Layout, self: string): string {
  return `(${self}[${use(HOOKS)}] !== undefined || ${use(layout)}.hasDetachedHooks)`;
}

/** The checks at the end of the scope, for an object that had no hooks at its start. Joining a tree shows in the log. */
export function conclusionSource(use: Use, layout: Layout, self: string, depth: string, start: string): string {
  const hasLogged = `${use(journal)}.log.length > ${start}`;
  const tests = layout.invariants.map(({ holds }, first) => {
    // Those before it have said `true`.
    const goOn = (object: Instance, verdict: unknown): void =>
      checkInvariants(
        object,
        layout,
        (_self, invariant, index) => index < first || (index === first ? verdict : invariant.holds.call(object)),
      );
    return `if ((verdict = ${use(holds)}.call(${self})) !== true) ${use(goOn)}(${self}, verdict);`;
  });
  const invariants = `else { let verdict; ${depth === '0' ? use(journal.scopes[0]) : `${use(journal)}.scopes[${depth}]`}.checking = ${self}; ${tests.join(' else ')} if (${hasLogged}) ${use(concludeAgain)}(${depth}, ${start}, [${self}]); }`;
  return `if (${hasLogged}) ${use(conclude)}(${self}, ${use(layout)}, ${depth}); ${tests.length > 0 ? invariants : ''}`;
}
