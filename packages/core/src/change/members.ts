// New keys and members of an owned container: checking them, and putting them in.

import type { Binding } from '../class/layout.js';
import { AccessError } from '../errors.js';
import { Failure, fail, isFailure } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Branch, branchOf, KEYLESS } from '../tree/branch.js';
import { copyData, hold, isSameData } from '../tree/data.js';
import type { Guide, Part } from '../zod/guide.js';
import { unknownKeyIssue } from '../zod/wording.js';
import { MISSING, runCheck } from './admit.js';
import { commit } from './commit.js';
import { type Edit, type Entry, hasEntry, inverseOf, membersPutBy } from './edit.js';
import { discardOnFailure } from './provisional.js';
import { checkAt, checkBranch, errorAt, partIn, partOfAttribute } from './refinements.js';

/** The schema that a branch has, or had when it was last in its place. */
function partOfBranch({ parent, key, binding }: Branch): Part | undefined {
  if (!parent) return partOfAttribute(binding);
  const guide = partOfBranch(parent)?.guideFor(parent.kind);
  return guide?.mode === 'members' ? partIn(guide, key) : undefined;
}

/** Gives what to put in, or a `Failure`. A container that the same schema has parsed before is not parsed again. */
export function admitMember(self: Instance, binding: Binding, part: Part, value: unknown): unknown {
  const { shortcut } = part.check;
  if (value !== undefined && shortcut?.(value)) return value;
  const source = branchOf(value);
  const isParsed = source !== undefined && partOfBranch(source) === part;
  const outcome = runCheck(binding, isParsed ? copyData(value) : value, isParsed ? part.storedCheck : part.check);
  if (isParsed && !isFailure(outcome)) return source.view;
  discardOnFailure(self, outcome);
  return outcome;
}

/** Refuses a key that the schema would strip. */
export const stripped = (key: unknown): Failure => new Failure([unknownKeyIssue([], String(key))]);

/** Like `admitMember`, for the key of a map or of a plain object. */
export function admitKey(self: Instance, { binding, kind }: Branch, { keyPart }: Guide, key: unknown): unknown {
  let outcome = keyPart ? admitMember(self, binding, keyPart, key) : key;
  if (kind !== 'object') return outcome;
  // A property's key is a string even where the schema wants a number.
  if (keyPart && isFailure(outcome) && String(Number(key)) === key)
    outcome = admitMember(self, binding, keyPart, Number(key));
  return isFailure(outcome) ? outcome : (refusalOfKey(outcome) ?? String(outcome));
}

export function refusalOfKey(key: unknown): Failure | undefined {
  if (typeof key !== 'string' && typeof key !== 'number') return fail('Expected a string as the key');
  return key === '__proto__' ? fail('Invalid key') : undefined;
}

/** The error for a change that the schema cannot judge. */
export function uncheckable({ label }: Binding, reason: string): AccessError {
  return new AccessError(`${label} cannot be changed in place like this: ${reason}. Assign a whole new value.`);
}

export function readonlyError({ label }: Binding): AccessError {
  return new AccessError(`${label} holds a value that is .readonly(). Assign a whole new value, or use a trait.`);
}

/** Commits an edit whose new members have been checked, and then checks the container itself. */
export function changeBranch(
  self: Instance,
  branch: Branch,
  guide: Guide | undefined,
  planned: Edit,
  keys: () => unknown[],
  keepsOrder = true,
): void {
  const { binding, storage } = branch;
  const edit = withHeldMembers(branch, planned);
  commit(self, binding, storage, edit, { undo: inverseOf(storage, edit, keepsOrder), branch });
  if (guide?.mode !== 'members') return;
  if (guide.requiredKeys && edit.kind !== 'put') {
    const lacking = [...guide.requiredKeys].find((key) => !hasEntry(storage, key));
    if (lacking !== undefined) throw errorAt(binding, [...keys(), lacking], MISSING);
  }
  if (guide.tuple && edit.kind === 'splice' && edit.start <= guide.tuple.fixedPlaces) {
    // Members may have come to a place with another schema.
    const output = checkAt(binding, keys(), guide.tuple.part.storedCheck, copyData(storage));
    const isKept = (member: unknown, index: number): boolean => isSameData(member, (output as unknown[])[index]);
    if (!(storage as unknown[]).every(isKept))
      throw errorAt(binding, keys(), fail('A member has keys that its new place does not allow'));
  }
  checkBranch(branch, guide, keys);
}

/** The edit with a copy of each container that it puts in. One that only moves within the branch stays itself. */
function withHeldMembers(branch: Branch, edit: Edit): Edit {
  const { storage } = branch;
  let movable: Set<unknown> | undefined;
  const mayMove = (member: unknown): boolean => {
    if (branchOf(member)?.parent !== branch) return false;
    movable ??= new Set(membersPutBy(storage, inverseOf(storage, edit, false)).map(([, each]) => each));
    return movable.delete(member);
  };
  const keep = (member: unknown, key: unknown): unknown => (mayMove(member) ? member : hold(member, branch, key));
  const keepEntry = ([given, member]: Entry): Entry => {
    const key = branch.kind === 'object' ? given : keep(given, KEYLESS);
    return [key, branch.kind === 'set' ? key : keep(member, key)];
  };
  if (edit.kind === 'refill') return { kind: 'refill', entries: edit.entries.map(keepEntry) };
  if (edit.kind === 'put') {
    const [key, value] = keepEntry([edit.key, edit.value]);
    return { kind: 'put', key, value };
  }
  if (edit.kind !== 'splice') return edit;
  const { start, kept, items } = edit;
  // Of two that are the same, the one that has not moved stays itself.
  const stays = items.map((item, index) => item === (storage as unknown[])[start + index] && mayMove(item));
  return {
    kind: 'splice',
    start,
    kept,
    items: items.map((item, index) => (stays[index] ? item : keep(item, start + index))),
  };
}
