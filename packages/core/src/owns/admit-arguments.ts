// Checking what a method or an assignment is to put in an owned container.

import { AccessError } from '../errors.js';
import type { Guide, Part } from '../schema/guide.js';
import { Failure, isFailure, MOST_ISSUES, underAnyKey } from '../support/failure.js';
import { type Instance, isObject } from '../support/objects.js';
import { stripped, validateKey, validateMember } from './admit-members.js';
import { type Branch, branchOf, KEYLESS } from './branch.js';
import { errorAt, keysDownTo } from './guides.js';
import { SET_INDEX } from './methods.js';
import { OWNED_MUTATORS, type OwnedMutator } from './owned-mutators.js';

/** The arguments, with the new key and the new members checked. */
export function validateArguments(
  self: Instance,
  trail: Branch[],
  guide: Guide,
  operation: string,
  given: unknown[],
): unknown[] {
  const branch = trail.at(-1) as Branch;
  const { attribute, kind, storage } = branch;
  const { keyed, members, position } = OWNED_MUTATORS[kind][operation] as OwnedMutator;
  if (!members) return given;
  const args = given.slice();
  const refusals: Failure[] = [];
  const keep = (index: number, key: unknown, outcome: unknown): void => {
    args[index] = outcome;
    if (isFailure(outcome)) refusals.push(underAnyKey(key, outcome) as Failure);
  };
  if (keyed) keep(0, given[0], validateKey(self, branch, guide, given[0]));
  const [start, end = given.length] = members;
  const first = position?.((storage as unknown[]).length, given);
  for (let index = start; index < end && refusals.length <= MOST_ISSUES; index++) {
    const key = keyed ? given[0] : first === undefined ? KEYLESS : first + index - start;
    const [part, member] = [guide.partAt(key), given[index]];
    if (!part) keep(index, key, stripped(key));
    else if (operation === SET_INDEX) keep(index, key, validateAssigned(self, branch, guide, part, member));
    else keep(index, key, validateMember(self, attribute, part, member));
  }
  if (refusals.length === 0) return args;
  throw errorAt(attribute, keysDownTo(trail), new Failure(refusals.flatMap(({ problems }) => problems)));
}

/**
 * Like `validateMember`, for `array[index] = member`. A swap or a borrowed method assigns members that are stored
 * already, and those must not be transformed again. Of a primitive, nothing tells whether it is one of them.
 */
function validateAssigned(
  self: Instance,
  { attribute, storage }: Branch,
  guide: Guide,
  part: Part,
  member: unknown,
): unknown {
  const isStored = (): boolean => (storage as unknown[]).includes(member);
  if (part.transforms && isObject(member) && !branchOf(member) && isStored()) return member;
  const outcome = validateMember(self, attribute, part, member);
  // In a tuple, a stored member may have come from a place with other rules.
  const isAmbiguous = !isObject(member) && !Object.is(outcome, member) && (part.transforms || !guide.tuple);
  if (!isAmbiguous || !isStored()) return outcome;
  throw new AccessError(
    `${attribute.label} transforms new members, and cannot tell whether this one is new or moved. Use the array's own methods.`,
  );
}

/** The refusal of `validateAssigned`, for a change whose members are parsed later. */
export function refuseMovedPrimitive(self: Instance, branch: Branch, guide: Guide, [index, member]: unknown[]): void {
  const part = guide.partAt(Number(index));
  if (part && !isObject(member) && (branch.storage as unknown[]).includes(member))
    validateAssigned(self, branch, guide, part, member);
}
