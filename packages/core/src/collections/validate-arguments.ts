// Checking what a method or an assignment is to put in a container.

import { AccessError, MOST_ISSUES } from '../errors.js';
import type { Guide, Part } from '../schema/guide.js';
import { Failure, isFailure, underAnyKey } from '../support/failure.js';
import { type Instance, isObject } from '../support/objects.js';
import { type Container, containerOf, keysDownTo } from './container.js';
import { errorAt } from './guides.js';
import { KEYLESS } from './kinds.js';
import type { Mutator } from './mutators.js';
import { stripped, validateKey, validateMember } from './validate-members.js';

/** One call of a mutator. */
export interface Call {
  readonly self: Instance;
  /** The containers from the attribute's value down to the one that is changed. */
  readonly trail: readonly Container[];
  readonly mutator: Mutator;
  readonly args: unknown[];
  /** A trait may change what is read-only. */
  readonly byTrait: boolean;
  /** Which arguments have been checked already. */
  readonly checked?: readonly boolean[];
}

export const targetOf = ({ trail }: Call): Container => trail[trail.length - 1] as Container;

/** The arguments, with the new key and each new member replaced by its checked value or by a `Failure`. */
export function validateArguments(call: Call, guide: Guide): unknown[] {
  const { self, mutator, args: given } = call;
  const { keyed, members, position } = mutator;
  if (!members) return given;
  const container = targetOf(call);
  const args = given.slice();
  if (keyed) args[0] = underAnyKey(given[0], validateKey(self, container, guide, given[0]));
  const start = members[0];
  const end = members[1] ?? given.length;
  const first = position?.((container.storage as unknown[]).length, given);
  // What is refused may yet be mended by `coerce`, and then nothing may have been skipped.
  const most = container.attribute.coerce ? Infinity : MOST_ISSUES;
  for (let index = start, refused = 0; index < end && refused <= most; index++) {
    const key = keyed ? given[0] : first === undefined ? KEYLESS : first + index - start;
    const part = guide.partAt(key);
    let outcome: unknown = part ? undefined : stripped(key);
    if (part && mutator.mayMoveMembers) outcome = validateAssigned(self, container, guide, part, given[index]);
    else if (part) outcome = validateMember(self, container.attribute, part, given[index]);
    args[index] = underAnyKey(key, outcome);
    if (isFailure(outcome)) refused++;
  }
  return args;
}

/** Passes on what `validateArguments` has given, or throws all that is wrong with it. */
export function orThrowAll(container: Container, args: unknown[]): unknown[] {
  if (!args.some(isFailure)) return args;
  const problems = args.filter(isFailure).flatMap((failure) => failure.problems);
  throw errorAt(container.attribute, keysDownTo(container), new Failure(problems));
}

/**
 * Like `validateMember`, for `array[index] = member`. A swap or a borrowed method assigns members that are stored
 * already, and those must not be transformed again. Of a primitive, nothing tells whether it is one of them.
 */
function validateAssigned(
  self: Instance,
  { attribute, storage }: Container,
  guide: Guide,
  part: Part,
  member: unknown,
): unknown {
  const isStored = (): boolean => (storage as unknown[]).includes(member);
  if (part.transforms && isObject(member) && !containerOf(member) && isStored()) return member;
  const outcome = validateMember(self, attribute, part, member);
  // In a tuple, a stored member may have come from a place with other rules.
  const isAmbiguous = !isObject(member) && !Object.is(outcome, member) && (part.transforms || !guide.tuple);
  if (!isAmbiguous || !isStored()) return outcome;
  throw new AccessError(
    `${attribute.label} transforms new members, and cannot tell whether this one is new or moved. Use the array's own methods.`,
  );
}

/** The refusal of `validateAssigned`, for a call whose members are parsed later. */
export function refuseMovedPrimitive(call: Call, guide: Guide): void {
  const [index, member] = call.args;
  const container = targetOf(call);
  const part = call.mutator.mayMoveMembers && guide.partAt(Number(index));
  if (part && !isObject(member) && (container.storage as unknown[]).includes(member))
    validateAssigned(call.self, container, guide, part, member);
}
