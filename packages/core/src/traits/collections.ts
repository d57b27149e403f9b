// Changes to an array, map, set or record, as checked writes.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { modify } from '../kernel/class/modify.js';
import { commit } from '../kernel/state/commit.js';
import { applyLogged, journal } from '../kernel/state/journal.js';
import { currentValue } from '../kernel/state/read.js';
import { atomically, refuseFrozen } from '../kernel/state/scope.js';
import { hasStoredValue, peek } from '../kernel/state/slot-values.js';
import { conform, orThrow, runCheck } from '../kernel/state/validate.js';
import { write } from '../kernel/state/write.js';
import { branchOf } from '../owns/branch.js';
import {
  applyEdit,
  type Edit,
  type Entry,
  entriesOf,
  inverseOf,
  isKeyed,
  membersPutBy,
  refilling,
} from '../owns/edit.js';
import { changeOwned } from '../owns/in-place.js';
import { MUTATORS, type Mutator, refusalOfKey } from '../owns/mutators.js';
import { settledOf } from '../owns/restorations.js';
import { seesWholeValue } from '../owns/rewrite.js';
import { refuseVueReadonly } from '../owns/vue.js';
import { asSeenThrough } from '../owns/vue-views.js';
import type { Check } from '../schema/check.js';
import type { Runner } from '../schema/convert.js';
import { CONSTRUCTION } from '../schema/models.js';
import { Failure, fail, isFailure, isPathKey, under, underAnyKey } from '../support/failure.js';
import { copyContainer, type Instance, isPlain, type Method } from '../support/objects.js';
import { type CollectionRules, rulesOf } from './collection-rules.js';

const EMPTY_COLLECTIONS = { array: () => [], map: () => new Map(), set: () => new Set(), record: () => ({}) };

export type CollectionTrait = keyof typeof EMPTY_COLLECTIONS;

export function changeCollection(
  self: Instance,
  attribute: ResolvedAttribute,
  name: string,
  given: unknown[],
): unknown {
  refuseFrozen(self, attribute.label);
  if (attribute.owns) refuseVueReadonly(self, attribute.label);
  const trait = attribute.trait as CollectionTrait;
  const mutator = MUTATORS[trait][name] as Mutator;
  // The scope also covers a lazy value that is built here.
  return atomically(self, attribute.layout, undefined, () => {
    const rules = rulesOf(attribute);
    const stored = currentValue(self, attribute) as Instance | undefined;
    if (trait === 'array' && name === 'set') checkIndex(attribute, stored, given[0]);
    const branch = attribute.owns ? branchOf(stored) : undefined;
    if (branch && hasStoredValue(self, attribute)) return asSeenThrough(self, changeOwned(branch, name, given, true));
    const [args, unchecked] = validateArguments(attribute, rules, stored, given, mutator);
    if (rules && stored && mayChangeInPlace(self, attribute, rules, stored)) {
      return changeInPlace(self, attribute, rules, stored, mutator.plan(stored as never, args));
    }
    const candidate = copyContainer(stored ?? EMPTY_COLLECTIONS[trait]()) as Instance;
    // An instance of a subclass cannot be copied. An edit that changes nothing logs its present entries.
    if (candidate === stored) applyLogged(self, stored, refilling(stored, entriesOf(stored)));
    const isNative = trait !== 'record' && name in EMPTY_COLLECTIONS[trait]();
    const [edit, result] = isNative
      ? [undefined, (candidate[name] as Method)(...args)]
      : mutator.plan(candidate as never, args);
    if (edit) applyEdit(candidate, edit);
    if (stored && !attribute.isa && Object.isFrozen(stored)) Object.freeze(candidate);
    write(self, attribute, candidate, rules && { validate: validatorOf(attribute, rules, candidate, unchecked) });
    // `coerce`, or a schema of the whole, may have changed the member.
    if (edit?.kind === 'splice' && name === 'set')
      return (peek(self, attribute) as unknown[] | undefined)?.[edit.start];
    return result === candidate ? peek(self, attribute) : result;
  });
}

/** An index may count from the end, or be the next free one. Any further one would leave holes. */
function checkIndex(attribute: ResolvedAttribute, array: Instance | undefined, index: unknown): void {
  const length = (array?.length as number | undefined) ?? 0;
  if (Number.isInteger(index) && Math.abs(index as number) <= length) return;
  orThrow(attribute, fail(`Expected an integer from ${-length} to ${length} as the index`));
}

/** Checks a key or a member. Its issues are reported under `key`, if a path can hold that. */
function checkPart(attribute: ResolvedAttribute, check: Check, part: unknown, key: unknown): unknown {
  return underAnyKey(key, runCheck(attribute, part, check));
}

function checkKey(attribute: ResolvedAttribute, check: Check | undefined, key: unknown): unknown {
  const outcome = check ? checkPart(attribute, check, key, key) : key;
  const isPrototype = attribute.trait === 'record' && (key === '__proto__' || outcome === '__proto__');
  return isPrototype ? orThrow(attribute, under(String(key), fail('Invalid key'))) : outcome;
}

/** Gives the arguments, with new keys and members checked, and those of them that are left for `coerce` to mend. */
function validateArguments(
  attribute: ResolvedAttribute,
  rules: CollectionRules | undefined,
  stored: Instance | undefined,
  given: unknown[],
  mutator: Mutator,
): [args: unknown[], unchecked: unknown[]] {
  const { keyed, members, position } = mutator;
  const [key] = given;
  if (keyed && attribute.trait === 'record' && !isPathKey(key)) orThrow(attribute, refusalOfKey(key));
  const args = given.slice();
  if (keyed) args[0] = checkKey(attribute, rules?.key, key);
  if (!members || !rules) return [args, []];
  const [start, end = given.length] = members;
  const first = position?.((stored?.length as number | undefined) ?? 0, given);
  for (let index = start; index < end; index++) {
    const place = keyed ? key : first === undefined ? undefined : first + index - start;
    args[index] = checkPart(attribute, rules.member, args[index], place);
  }
  if (!args.some(isFailure)) return [args, []];
  const raw = args.map((arg, index) => (isFailure(arg) ? given[index] : arg));
  const unchecked = given.filter((_, index) => isFailure(args[index]));
  if (
    !attribute.coerce ||
    !putsAll(mutator, stored ?? EMPTY_COLLECTIONS[attribute.trait as CollectionTrait](), raw, unchecked)
  ) {
    orThrow(attribute, new Failure(args.filter(isFailure).flatMap(({ problems }) => problems)));
  }
  return [raw, unchecked];
}

/** Whether `coerce` will get to see these members. A `fill` of an empty range puts in none. */
function putsAll(mutator: Mutator, collection: object, args: unknown[], members: unknown[]): boolean {
  const [edit] = mutator.plan(collection as never, args);
  const put = new Set(membersPutBy(collection, edit).map(([, member]) => member));
  return members.every((member) => put.has(member));
}

function mayChangeInPlace(
  self: Instance,
  attribute: ResolvedAttribute,
  { sizes }: CollectionRules,
  stored: Instance,
): boolean {
  if (!sizes || seesWholeValue(attribute) || attribute.options.trigger || attribute.coerce) return false;
  if (attribute.static || attribute.weak) return false;
  // A built lazy value has to become a stored one, or it could be dropped with the change.
  return hasStoredValue(self, attribute) && !self[CONSTRUCTION] && !settledOf(self) && Object.isExtensible(stored);
}

function changeInPlace(
  self: Instance,
  attribute: ResolvedAttribute,
  rules: CollectionRules,
  stored: Instance,
  [edit, result]: [Edit, unknown],
): unknown {
  const [least, most] = rules.sizes as [number, number];
  const isBounded = least > 0 || most < Infinity;
  const { layout, writeModifiers } = attribute;
  const mayBeRefused = isBounded || journal.depth > 1 || layout.invariants.length + writeModifiers.length > 0;
  commit(self, attribute, stored, edit, { undo: inverseOf(stored, edit, mayBeRefused) });
  const size = (stored.length ?? stored.size) as number;
  if (isBounded && (size < least || size > most)) orThrow(attribute, rules.shell.run(stored));
  if (writeModifiers.length > 0) {
    atomically(self, layout, attribute.name, () => modify(self, attribute, writeModifiers, () => stored, [stored]));
  }
  return result;
}

/** Checks a changed copy. `coerce` and modifiers may have put in members of their own: only those are parsed. */
function validatorOf(
  attribute: ResolvedAttribute,
  rules: CollectionRules,
  candidate: Instance,
  unchecked: unknown[],
): Runner {
  const { coerce, writeModifiers } = attribute;
  if (!coerce && writeModifiers.length === 0) return (input) => conform(attribute, input, rules.shell);
  const entries = entriesOf(candidate);
  const checkedOf = (parts: unknown[]): Set<unknown> => new Set(parts.filter((part) => !unchecked.includes(part)));
  const keys = checkedOf(entries.map(([key]) => key));
  const members = checkedOf(entries.map(([, member]) => member));
  return (input) => {
    const value = coerce ? coerce(input) : input;
    if (!Array.isArray(value) && !isKeyed(value) && !isPlain(value)) return conform(attribute, value, rules.shell);
    const parsed = entriesOf(value).map(
      ([key, member]): Entry => [
        rules.key && !keys.has(key) ? orThrow(attribute, checkKey(attribute, rules.key, key)) : key,
        members.has(member) ? member : orThrow(attribute, checkPart(attribute, rules.member, member, key)),
      ],
    );
    return conform(attribute, rebuild(value, parsed), rules.shell);
  };
}

function rebuild(like: unknown, entries: Entry[]): unknown {
  if (like instanceof Map) return new Map(entries);
  if (isPlain(like)) return Object.fromEntries(entries);
  const members = entries.map(([, member]) => member);
  return like instanceof Set ? new Set(members) : members;
}
