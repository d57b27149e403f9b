import type { Attribute } from '../kernel/class/attribute.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { AttributeHooks } from '../kernel/features.js';
import { isBeingBuilt } from '../kernel/state/being-built.js';
import type { Change } from '../kernel/state/commit.js';
import { currentValue } from '../kernel/state/read.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { partOf } from '../schema/guide.js';
import { resolveIsa } from '../schema/isa.js';
import { isFailure } from '../support/failure.js';
import { type Instance, isObject, quote } from '../support/objects.js';
import type { Transitions } from '../types/options.js';
import { newValueOf, refuse } from './judging.js';

const NONE: readonly unknown[] = /* @__PURE__ */ Object.freeze([]);

/** The lists are handed out, by `meta` and in issues. */
export function frozenCopy(transitions: Transitions): Transitions {
  const entries = Object.entries(transitions).map(([from, next = []]) => [from, Object.freeze([...next])]);
  return Object.freeze(Object.fromEntries(entries));
}

/** A key is text, so it may stand for any of these. */
const readingsOf = (key: string): unknown[] =>
  [key, Number(key), true, false, null, /^-?\d+$/.test(key) && BigInt(key)].filter((each) => String(each) === key);

/** The states in an attribute's `transitions` that it could never hold, as a message shows them. */
export function unknownStates({ isa, options: { transitions = {} } }: Attribute): string[] {
  const isState = (state: unknown): boolean => {
    if (isObject(state) || state === undefined) return false;
    try {
      const outcome = partOf(isa && resolveIsa(isa)).storedCheck.run(state);
      return !isFailure(outcome);
    } catch {
      // The schema is asynchronous, or not defined yet. It still checks each value that is written.
      return true;
    }
  };
  const sources = Object.keys(transitions).filter((key) => !readingsOf(key).some(isState));
  const targets = Object.values(transitions)
    .flat()
    .filter((state) => !isState(state));
  return [...new Set([...sources, ...targets].map((state) => quote(String(state))))];
}

export function transitionHooks(attribute: ResolvedAttribute): AttributeHooks | undefined {
  const { transitions } = attribute.options;
  if (!transitions) return undefined;
  const following = new Map<unknown, readonly unknown[] | undefined>();
  for (const [key, next] of Object.entries(transitions)) for (const from of readingsOf(key)) following.set(from, next);

  // A snapshot stores an unset attribute as null.
  const isNullUnset = !following.has(null) && ![...following.values()].some((next) => next?.includes(null));

  const judge = (change: Change, holder: Instance, from: unknown): void => {
    const value = newValueOf(change);
    const allowed = following.get(from) ?? NONE;
    if (from === undefined || (from === null && isNullUnset)) return;
    if (!change.isInPlace && (from === value || allowed.includes(value))) return;
    const english =
      allowed.length > 0
        ? `Can only change to ${allowed.map(String).join(' or ')} now`
        : 'Final, so it cannot be changed';
    refuse(change, holder, attribute, english, { code: 'transition', from, allowed });
  };
  const stateOf = (holder: Instance): unknown =>
    isBeingBuilt(holder) ? undefined : (storedValue(holder, attribute) ?? currentValue(holder, attribute));
  return {
    // Also where the change was foreseen, since a modifier or a child's trigger may have moved the state on.
    edit(change, holder) {
      if (!change.isTrusted) judge(change, holder, stateOf(holder));
    },
    foresee(holder) {
      const from = stateOf(holder);
      return (change) => judge(change, holder, from);
    },
  };
}
