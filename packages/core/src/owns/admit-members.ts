// Checking the new keys and members of an owned container.

import { AccessError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { runCheck } from '../kernel/state/validate.js';
import type { Guide, Part } from '../schema/guide.js';
import { unknownKeyIssue } from '../schema/wording.js';
import { Failure, isFailure } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Branch, branchOf } from './branch.js';
import { copyData } from './data.js';
import { partIn, partOfAttribute } from './guides.js';
import { refusalOfKey } from './mutators.js';
import { discardOnFailure } from './provisional.js';

/** The schema that a branch has, or had when it was last in its place. */
function partOfBranch({ parent, key, attribute }: Branch): Part | undefined {
  if (!parent) return partOfAttribute(attribute);
  const guide = partOfBranch(parent)?.guideFor(parent.kind);
  return guide?.mode === 'members' ? partIn(guide, key) : undefined;
}

/** Gives what to put in, or a `Failure`. A container that the same schema has parsed before is not parsed again. */
export function validateMember(self: Instance, attribute: ResolvedAttribute, part: Part, value: unknown): unknown {
  const { shortcut } = part.check;
  if (value !== undefined && shortcut?.(value)) return value;
  const source = branchOf(value);
  const isParsed = source !== undefined && partOfBranch(source) === part;
  const outcome = runCheck(attribute, isParsed ? copyData(value) : value, isParsed ? part.storedCheck : part.check);
  if (isParsed && !isFailure(outcome)) return source.view;
  discardOnFailure(self, outcome);
  return outcome;
}

/** Refuses a key that the schema would strip. */
export const stripped = (key: unknown): Failure => new Failure([unknownKeyIssue([], String(key))]);

/** Like `validateMember`, for the key of a map or of a plain object. */
export function validateKey(self: Instance, { attribute, kind }: Branch, { keyPart }: Guide, key: unknown): unknown {
  let outcome = keyPart ? validateMember(self, attribute, keyPart, key) : key;
  if (kind !== 'object') return outcome;
  // A property's key is a string even where the schema wants a number.
  if (keyPart && isFailure(outcome) && String(Number(key)) === key)
    outcome = validateMember(self, attribute, keyPart, Number(key));
  return isFailure(outcome) ? outcome : (refusalOfKey(outcome) ?? String(outcome));
}

/** The error for a change that the schema cannot judge. */
export function uncheckable({ label }: ResolvedAttribute, reason: string): AccessError {
  return new AccessError(`${label} cannot be changed in place like this: ${reason}. Assign a whole new value.`);
}

export function readonlyError({ label }: ResolvedAttribute): AccessError {
  return new AccessError(`${label} holds a value that is .readonly(). Assign a whole new value, or use a trait.`);
}
