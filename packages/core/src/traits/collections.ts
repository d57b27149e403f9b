// Changes to an array, map, set or record, as checked writes.

import { conform, orThrow, runCheck } from '../change/admit.js';
import { commit } from '../change/commit.js';
import {
  applyEdit,
  type Edit,
  type Entry,
  entriesOf,
  inverseOf,
  isKeyed,
  membersPutBy,
  refilling,
} from '../change/edit.js';
import { changeOwned } from '../change/in-place.js';
import { applyLogged, journal } from '../change/journal.js';
import { MUTATORS, type Mutator, refusalOfKey } from '../change/mutators.js';
import { currentValue } from '../change/read.js';
import { settledOf } from '../change/restorations.js';
import { seesWholeValue } from '../change/rewrite.js';
import { atomically, refuseFrozen } from '../change/scope.js';
import { hasStoredValue, peek } from '../change/slot-values.js';
import { write } from '../change/write.js';
import type { Binding } from '../class/layout.js';
import { modify } from '../class/modify.js';
import { PROGRESS } from '../metaclass/metaclass.js';
import { Failure, fail, isFailure, isPathKey, under, underAnyKey } from '../support/failure.js';
import { copyContainer, type Instance, isPlain, type Method } from '../support/objects.js';
import { branchOf } from '../tree/branch.js';
import { refuseVueReadonly } from '../tree/vue.js';
import { asSeenThrough } from '../tree/vue-views.js';
import type { Check } from '../zod/check.js';
import type { Runner } from '../zod/convert.js';
import { type CollectionRules, rulesOf } from './collection-rules.js';

const EMPTY_COLLECTIONS = { array: () => [], map: () => new Map(), set: () => new Set(), record: () => ({}) };

export type CollectionTrait = keyof typeof EMPTY_COLLECTIONS;

export function changeCollection(self: Instance, binding: Binding, name: string, given: unknown[]): unknown {
  refuseFrozen(self, binding.label);
  if (binding.owns) refuseVueReadonly(self, binding.label);
  const trait = binding.trait as CollectionTrait;
  const mutator = MUTATORS[trait][name] as Mutator;
  // The scope also covers a lazy value that is built here.
  return atomically(self, binding.layout, undefined, () => {
    const rules = rulesOf(binding);
    const stored = currentValue(self, binding) as Instance | undefined;
    if (trait === 'array' && name === 'set') checkIndex(binding, stored, given[0]);
    const branch = binding.owns ? branchOf(stored) : undefined;
    if (branch && hasStoredValue(self, binding)) return asSeenThrough(self, changeOwned(branch, name, given, true));
    const [args, unchecked] = admitArguments(binding, rules, stored, given, mutator);
    if (rules && stored && mayChangeInPlace(self, binding, rules, stored)) {
      return changeInPlace(self, binding, rules, stored, mutator.plan(stored as never, args));
    }
    const candidate = copyContainer(stored ?? EMPTY_COLLECTIONS[trait]()) as Instance;
    // An instance of a subclass cannot be copied. An edit that changes nothing logs its present entries.
    if (candidate === stored) applyLogged(self, stored, refilling(stored, entriesOf(stored)));
    const isNative = trait !== 'record' && name in EMPTY_COLLECTIONS[trait]();
    const [edit, result] = isNative
      ? [undefined, (candidate[name] as Method)(...args)]
      : mutator.plan(candidate as never, args);
    if (edit) applyEdit(candidate, edit);
    if (stored && !binding.isa && Object.isFrozen(stored)) Object.freeze(candidate);
    write(self, binding, candidate, rules && { admit: admitterOf(binding, rules, candidate, unchecked) });
    // `coerce`, or a schema of the whole, may have changed the member.
    if (edit?.kind === 'splice' && name === 'set') return (peek(self, binding) as unknown[] | undefined)?.[edit.start];
    return result === candidate ? peek(self, binding) : result;
  });
}

/** An index may count from the end, or be the next free one. Any further one would leave holes. */
function checkIndex(binding: Binding, array: Instance | undefined, index: unknown): void {
  const length = (array?.length as number | undefined) ?? 0;
  if (Number.isInteger(index) && Math.abs(index as number) <= length) return;
  orThrow(binding, fail(`Expected an integer from ${-length} to ${length} as the index`));
}

/** Checks a key or a member. Its issues are reported under `key`, if a path can hold that. */
function checkPart(binding: Binding, check: Check, part: unknown, key: unknown): unknown {
  return underAnyKey(key, runCheck(binding, part, check));
}

function checkKey(binding: Binding, check: Check | undefined, key: unknown): unknown {
  const outcome = check ? checkPart(binding, check, key, key) : key;
  const isPrototype = binding.trait === 'record' && (key === '__proto__' || outcome === '__proto__');
  return isPrototype ? orThrow(binding, under(String(key), fail('Invalid key'))) : outcome;
}

/** Gives the arguments, with new keys and members checked, and those of them that are left for `coerce` to mend. */
function admitArguments(
  binding: Binding,
  rules: CollectionRules | undefined,
  stored: Instance | undefined,
  given: unknown[],
  mutator: Mutator,
): [args: unknown[], unchecked: unknown[]] {
  const { keyed, members, position } = mutator;
  const [key] = given;
  if (keyed && binding.trait === 'record' && !isPathKey(key)) orThrow(binding, refusalOfKey(key));
  const args = given.slice();
  if (keyed) args[0] = checkKey(binding, rules?.key, key);
  if (!members || !rules) return [args, []];
  const [start, end = given.length] = members;
  const first = position?.((stored?.length as number | undefined) ?? 0, given);
  for (let index = start; index < end; index++) {
    const place = keyed ? key : first === undefined ? undefined : first + index - start;
    args[index] = checkPart(binding, rules.member, args[index], place);
  }
  if (!args.some(isFailure)) return [args, []];
  const raw = args.map((arg, index) => (isFailure(arg) ? given[index] : arg));
  const unchecked = given.filter((_, index) => isFailure(args[index]));
  if (
    !binding.coerce ||
    !putsAll(mutator, stored ?? EMPTY_COLLECTIONS[binding.trait as CollectionTrait](), raw, unchecked)
  ) {
    orThrow(binding, new Failure(args.filter(isFailure).flatMap(({ problems }) => problems)));
  }
  return [raw, unchecked];
}

/** Whether `coerce` will get to see these members. A `fill` of an empty range puts in none. */
function putsAll(mutator: Mutator, collection: object, args: unknown[], members: unknown[]): boolean {
  const [edit] = mutator.plan(collection as never, args);
  const put = new Set(membersPutBy(collection, edit).map(([, member]) => member));
  return members.every((member) => put.has(member));
}

function mayChangeInPlace(self: Instance, binding: Binding, { sizes }: CollectionRules, stored: Instance): boolean {
  if (!sizes || seesWholeValue(binding) || binding.options.trigger || binding.coerce) return false;
  if (binding.static || binding.weak) return false;
  // A built lazy value has to become a stored one, or it could be dropped with the change.
  return hasStoredValue(self, binding) && !self[PROGRESS] && !settledOf(self) && Object.isExtensible(stored);
}

function changeInPlace(
  self: Instance,
  binding: Binding,
  rules: CollectionRules,
  stored: Instance,
  [edit, result]: [Edit, unknown],
): unknown {
  const [least, most] = rules.sizes as [number, number];
  const isBounded = least > 0 || most < Infinity;
  const { layout, writeModifiers } = binding;
  const mayBeRefused = isBounded || journal.depth > 1 || layout.invariants.length + writeModifiers.length > 0;
  commit(self, binding, stored, edit, { undo: inverseOf(stored, edit, mayBeRefused) });
  const size = (stored.length ?? stored.size) as number;
  if (isBounded && (size < least || size > most)) orThrow(binding, rules.shell.run(stored));
  if (writeModifiers.length > 0) {
    atomically(self, layout, binding.name, () => modify(self, binding, writeModifiers, () => stored, [stored]));
  }
  return result;
}

/** Checks a changed copy. `coerce` and modifiers may have put in members of their own: only those are parsed. */
function admitterOf(binding: Binding, rules: CollectionRules, candidate: Instance, unchecked: unknown[]): Runner {
  const { coerce, writeModifiers } = binding;
  if (!coerce && writeModifiers.length === 0) return (input) => conform(binding, input, rules.shell);
  const entries = entriesOf(candidate);
  const checkedOf = (parts: unknown[]): Set<unknown> => new Set(parts.filter((part) => !unchecked.includes(part)));
  const keys = checkedOf(entries.map(([key]) => key));
  const members = checkedOf(entries.map(([, member]) => member));
  return (input) => {
    const value = coerce ? coerce(input) : input;
    if (!Array.isArray(value) && !isKeyed(value) && !isPlain(value)) return conform(binding, value, rules.shell);
    const parsed = entriesOf(value).map(
      ([key, member]): Entry => [
        rules.key && !keys.has(key) ? orThrow(binding, checkKey(binding, rules.key, key)) : key,
        members.has(member) ? member : orThrow(binding, checkPart(binding, rules.member, member, key)),
      ],
    );
    return conform(binding, rebuild(value, parsed), rules.shell);
  };
}

function rebuild(like: unknown, entries: Entry[]): unknown {
  if (like instanceof Map) return new Map(entries);
  if (isPlain(like)) return Object.fromEntries(entries);
  const members = entries.map(([, member]) => member);
  return like instanceof Set ? new Set(members) : members;
}
