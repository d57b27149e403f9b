// Changing one container of an owned value, once its new keys and members have been checked.

import { commit } from '../kernel/state/commit.js';
import { MISSING } from '../kernel/state/validate.js';
import type { Guide } from '../schema/guide.js';
import { fail } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Branch, branchOf, KEYLESS } from './branch.js';
import { copyData, hold, isSameData } from './data.js';
import { type Edit, type Entry, hasEntry, inverseOf, membersPutBy } from './edit.js';
import { checkAt, checkBranch, errorAt } from './guides.js';

/** Commits an edit whose new members have been checked, and then checks the container itself. */
export function changeBranch(
  self: Instance,
  branch: Branch,
  guide: Guide | undefined,
  planned: Edit,
  keys: () => unknown[],
  keepsOrder = true,
): void {
  const { attribute, storage } = branch;
  const edit = withHeldMembers(branch, planned);
  commit(self, attribute, storage, edit, { undo: inverseOf(storage, edit, keepsOrder), branch });
  if (guide?.mode !== 'members') return;
  if (guide.requiredKeys && edit.kind !== 'put') {
    const lacking = [...guide.requiredKeys].find((key) => !hasEntry(storage, key));
    if (lacking !== undefined) throw errorAt(attribute, [...keys(), lacking], MISSING);
  }
  if (guide.tuple && edit.kind === 'splice' && edit.start <= guide.tuple.fixedPlaces) {
    // Members may have come to a place with another schema.
    const output = checkAt(attribute, keys(), guide.tuple.part.storedCheck, copyData(storage));
    const isKept = (member: unknown, index: number): boolean => isSameData(member, (output as unknown[])[index]);
    if (!(storage as unknown[]).every(isKept))
      throw errorAt(attribute, keys(), fail('A member has keys that its new place does not allow'));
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
