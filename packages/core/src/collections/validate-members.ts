// Checking one new key or member of a container.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { discardOnFailure } from '../kernel/state/discards.js';
import { runCheck } from '../kernel/state/validate.js';
import type { Guide, Part } from '../schema/guide.js';
import { unknownKeyIssue } from '../schema/wording.js';
import { Failure, isFailure } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Container, containerOf } from './container.js';
import { copyData } from './data.js';
import { checkKeepingStored } from './given-back.js';
import { partOfContainer } from './guides.js';
import { refusalOfKey } from './mutators.js';

/** Gives what to put in, or a `Failure`. A container that the same schema has parsed before is not parsed again. */
export function validateMember(self: Instance, attribute: ResolvedAttribute, part: Part, value: unknown): unknown {
  if (value !== undefined && part.check.shortcut?.(value)) return value;
  const source = containerOf(value);
  const isParsed = source !== undefined && partOfContainer(source) === part;
  const outcome = runCheck(
    attribute,
    isParsed ? copyData(value) : value,
    isParsed ? part.storedCheck : checkKeepingStored(part),
  );
  if (isParsed && !isFailure(outcome)) return source.value;
  discardOnFailure(self, outcome);
  return outcome;
}

/** Refuses a key that the schema would strip. */
export const stripped = (key: unknown): Failure => new Failure([unknownKeyIssue([], String(key))]);

/** Like `validateMember`, for the key of a map or of a plain object. */
export function validateKey(self: Instance, { attribute, kind }: Container, { keyPart }: Guide, key: unknown): unknown {
  let outcome = keyPart ? validateMember(self, attribute, keyPart, key) : key;
  if (kind !== 'object') return outcome;
  // A property's key is a string even where the schema wants a number.
  if (keyPart && isFailure(outcome) && String(Number(key)) === key)
    outcome = validateMember(self, attribute, keyPart, Number(key));
  return isFailure(outcome) ? outcome : (refusalOfKey(outcome) ?? String(outcome));
}
