// What generated code knows. For any other hook, or option of the kernel's, it steps aside, so none is ever skipped.

import type { Plan } from '../kernel/build/plan.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { type AttributeHooks, features } from '../kernel/features.js';
import { access } from '../kernel/state/access.js';
import { storedValue } from '../kernel/state/slot-values.js';
import type { Check } from '../schema/check.js';
import { REFUSED } from '../schema/compiled.js';
import type { Use } from './emit.js';

const KNOWN_OPTIONS: ReadonlySet<string> = new Set([
  ...['is', 'isa', 'coerce', 'required', 'default', 'builder', 'lazy', 'dependsOn', 'trigger', 'initArg', 'json'],
  // These matter only to snapshots and to tools.
  ...['transient', 'meta'],
  // These only add methods.
  ...['reader', 'writer', 'accessor', 'chained', 'predicate', 'clearer'],
]);

const hasOnly = (hooks: readonly object[], names: readonly string[]): boolean =>
  hooks.flatMap(Object.keys).every((name) => names.includes(name));

/** Whether an attribute has no other hooks than these, and those that concern no generated code. */
export function isKnown(
  { options, hooks, layout }: ResolvedAttribute,
  ...hookNames: (keyof AttributeHooks)[]
): boolean {
  // A feature's options act through its hooks.
  const isKnownOption = (name: string): boolean =>
    KNOWN_OPTIONS.has(name) || features.some((each) => each.attributeOptions?.[name]);
  return (
    Object.keys(options).every(isKnownOption) &&
    hasOnly(hooks, [...hookNames, 'build', 'check', 'copy', 'foresee', 'keepsInitial']) &&
    hasOnly(layout.hooks, ['start', 'use'])
  );
}

/** Whether the slot holds the value as it is handed out. */
export const isReadKnown = (attribute: ResolvedAttribute): boolean => isKnown(attribute, 'edit');

/** Construction leaves the storing of an attribute with hooks to the plain path. */
export function isConstructionKnown({ layout }: Plan): boolean {
  return layout.attributes.every((attribute) => isKnown(attribute, 'store', 'read', 'edit'));
}

/** An expression that gives what to store for the variable named `input`, or `undefined` if it cannot tell. */
export function quickCheck(use: Use, { shortcut, quick }: Check, input: string): string {
  if (shortcut) return `(${use(shortcut)}(${input}) ? ${input} : undefined)`;
  return quick
    ? `(${input} === undefined ? undefined : ${use(passedOrUndefined)}(${use(quick)}(${input})))`
    : 'undefined';
}

const passedOrUndefined = (outcome: unknown): unknown => (outcome === REFUSED ? undefined : outcome);

/** An expression for what the slot of `self` holds, or else `undefined`, as a read that a reader hears of. */
export const slotSource = (use: Use, attribute: ResolvedAttribute): string =>
  `(${use(access)}.reader === undefined ? self[${use(attribute.slot)}] : ${use(storedValue)}(self, ${use(attribute)}))`;
