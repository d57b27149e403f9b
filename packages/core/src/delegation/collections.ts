// Changes to an array, map, set or record, as checked writes.
import type { Check } from '../checks/check.js';
import { Failure, fail, under } from '../checks/failure.js';
import { conform, orThrow, runCheck } from '../pipeline/admit.js';
import { journal, remember } from '../pipeline/journal.js';
import { type Binding, PROGRESS } from '../pipeline/layout.js';
import { modify } from '../pipeline/modify.js';
import { currentValue } from '../pipeline/read.js';
import { atomically, refuseFrozen } from '../pipeline/scope.js';
import { dropDependents, exchange, hasStoredValue, peek } from '../pipeline/storage.js';
import { write } from '../pipeline/write.js';
import { copyContainer, type Instance, isPlain } from '../support/objects.js';
import { type CollectionRules, rulesOf } from './collection-rules.js';

type Revert = (collection: Instance) => unknown;

/** One way to change a collection. */
export interface Change {
  apply(collection: Instance, args: unknown[]): unknown;
  /** Whether the first argument is a new key. */
  readonly keyed?: boolean;
  /** The range of arguments that are new members. */
  readonly members?: readonly [start: number, end?: number];
  /** The index that the first new member gets, in an array of that length. */
  position?(length: number, args: unknown[]): number;
  /** Called before `apply`, for a way to undo it that is cheaper than a snapshot. */
  readonly undoer?: ((collection: Instance, args: unknown[]) => Revert) | undefined;
}

const EMPTY: Record<string, () => object> = {
  array: () => [],
  map: () => new Map(),
  set: () => new Set(),
  record: Object,
};

export function changeCollection(self: Instance, binding: Binding, given: unknown[], change: Change): unknown {
  refuseFrozen(self, binding.label);
  // The scope also covers a lazy value that is built here.
  return atomically(self, binding.layout, undefined, () => {
    const rules = rulesOf(binding);
    const stored = currentValue(self, binding) as Instance | undefined;
    const args = admitArguments(binding, rules, stored, given, change);
    if (rules && stored && mayChangeInPlace(self, binding, rules, stored)) {
      return changeInPlace(self, binding, rules, stored, args, change);
    }
    const candidate = copyContainer(stored ?? (EMPTY[binding.trait as string] as () => Instance)());
    const result = change.apply(candidate, args);
    if (stored && !binding.isa && Object.isFrozen(stored)) Object.freeze(candidate);
    write(self, binding, candidate, rules && { admit: admitterOf(binding, rules, candidate) });
    return result === candidate ? peek(self, binding) : result;
  });
}

/** Checks a key or a member. Its issues are reported under `key`, if a path can hold that. */
function checkPart(binding: Binding, check: Check, part: unknown, key: unknown): unknown {
  const outcome = runCheck(binding, part, check);
  const isPlaced = outcome instanceof Failure && (typeof key === 'number' || typeof key === 'string');
  return isPlaced ? under(key, outcome) : outcome;
}

function admitArguments(
  binding: Binding,
  rules: CollectionRules | undefined,
  stored: Instance | undefined,
  given: unknown[],
  { keyed, members, position }: Change,
): unknown[] {
  const [key] = given;
  if (keyed && binding.trait === 'record') {
    if (typeof key !== 'string' && typeof key !== 'number') orThrow(binding, fail('Expected a string as the key'));
    if (key === '__proto__') orThrow(binding, under(key, fail('Invalid key')));
  }
  if (!members || !rules) return given;
  const [start, end = given.length] = members;
  const first = position?.((stored?.length as number | undefined) ?? 0, given);
  const args = given.slice();
  if (keyed && rules.key) args[0] = checkPart(binding, rules.key, key, key);
  for (let index = start; index < end; index++) {
    const place = keyed ? key : first === undefined ? undefined : first + index - start;
    args[index] = checkPart(binding, rules.member, args[index], place);
  }
  const problems = args.flatMap((outcome) => (outcome instanceof Failure ? outcome.problems : []));
  if (problems.length > 0) orThrow(binding, new Failure(problems));
  return args;
}

function mayChangeInPlace(self: Instance, binding: Binding, { sizes }: CollectionRules, stored: Instance): boolean {
  const seesBothValues = binding.writeModifiers.some(({ before, around }) => before.length + around.length > 0);
  if (!sizes || seesBothValues || binding.options.trigger || binding.coerce || binding.static || binding.weak)
    return false;
  // A built lazy value has to become a stored one, or it could be dropped with the change.
  return hasStoredValue(self, binding) && !self[PROGRESS] && Object.isExtensible(stored);
}

function changeInPlace(
  self: Instance,
  binding: Binding,
  rules: CollectionRules,
  stored: Instance,
  args: unknown[],
  change: Change,
): unknown {
  const [least, most] = rules.sizes as [number, number];
  const isBounded = least > 0 || most < Infinity;
  const { layout, writeModifiers } = binding;
  const mayBeUndone = isBounded || journal.depth > 1 || layout.invariants.length + writeModifiers.length > 0;
  if (mayBeUndone) {
    const revert = change.undoer?.(stored, args) ?? snapshotOf(stored);
    remember(self, () => revert(thawed(self, binding)));
  }
  const result = change.apply(stored, args);
  const size = (stored.length ?? stored.size) as number;
  if (isBounded && (size < least || size > most)) orThrow(binding, rules.shell.run(stored));
  dropDependents(self, binding);
  if (writeModifiers.length > 0) {
    atomically(self, layout, binding.name, () => modify(self, binding, writeModifiers, () => stored, [stored]));
  }
  return result;
}

/** The stored collection, or a copy in its place if it has been frozen since it was changed. */
function thawed(self: Instance, binding: Binding): Instance {
  const stored = peek(self, binding) as Instance;
  if (Array.isArray(stored) || isPlain(stored)) {
    if (!Object.isExtensible(stored)) exchange(self, binding, copyContainer(stored));
  }
  return peek(self, binding) as Instance;
}

/** Returns a function that gives the collection its present members again, in their present order. */
function snapshotOf(present: unknown): Revert {
  const copy = copyContainer(present);
  return (collection: unknown) => {
    if (collection instanceof Map || collection instanceof Set) collection.clear();
    else if (Array.isArray(collection)) collection.length = 0;
    else for (const key of Object.keys(collection as object)) delete (collection as Instance)[key];

    if (collection instanceof Map) for (const [key, value] of copy as typeof collection) collection.set(key, value);
    else if (collection instanceof Set) for (const member of copy as typeof collection) collection.add(member);
    else Object.assign(collection as object, copy);
  };
}

/** Checks a changed copy. `coerce` and modifiers may have put in members of their own: only those are parsed. */
function admitterOf(binding: Binding, rules: CollectionRules, candidate: Instance): (input: unknown) => unknown {
  const { coerce, writeModifiers } = binding;
  if (!coerce && writeModifiers.length === 0) return (input) => conform(binding, input, rules.shell);
  const entries = entriesOf(candidate) ?? [];
  const keys = new Set(entries.map(([key]) => key));
  const members = new Set(entries.map(([, member]) => member));
  return (input) => {
    const value = coerce ? coerce(input) : input;
    const parsed = entriesOf(value)?.map(([key, member]): [unknown, unknown] => [
      rules.key && !keys.has(key) ? orThrow(binding, checkPart(binding, rules.key, key, key)) : key,
      members.has(member) ? member : orThrow(binding, checkPart(binding, rules.member, member, key)),
    ]);
    return conform(binding, parsed ? rebuild(value, parsed) : value, rules.shell);
  };
}

function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value.entries()];
  return isPlain(value) ? Object.entries(value) : undefined;
}

function rebuild(like: unknown, entries: [unknown, unknown][]): unknown {
  if (like instanceof Map) return new Map(entries);
  if (isPlain(like)) return Object.fromEntries(entries);
  const members = entries.map(([, member]) => member);
  return like instanceof Set ? new Set(members) : members;
}
