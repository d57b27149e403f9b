// A change in place where something has to see the whole new value: `coerce`, a `before`, an `around`, or a schema
// that cannot be taken apart. They get a changed copy, and the tree is then made to match what comes of it.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { store } from '../kernel/state/commit.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { conform, orThrow } from '../kernel/state/validate.js';
import { write } from '../kernel/state/write.js';
import type { Instance } from '../support/objects.js';
import { type Branch, branchKindOf, branchOf } from './branch.js';
import { mapContainer } from './data.js';
import { applyEdit, type Edit } from './edit.js';
import { partOfAttribute } from './guides.js';
import { match, type Rewrite } from './match.js';
import type { Mutator } from './mutators.js';

/** Stands for a member that is new, and so unchecked. */
const NEW = Symbol('new');

export function seesWholeValue({ writeModifiers }: ResolvedAttribute): boolean {
  return writeModifiers.some(({ before, around }) => before.length + around.length > 0);
}

/** Applies a mutator to the last branch of a trail. It gives what `Mutator.plan` does. */
export function rewrite(
  self: Instance,
  trail: Branch[],
  mutator: Mutator,
  args: unknown[],
  byTrait: boolean,
): [Edit, unknown] {
  const [top, last] = [trail[0], trail.at(-1)] as [Branch, Branch];
  const { attribute } = top;
  const planned = mutator.plan(last.storage as never, args);
  const changed = editedCopy(last, planned[0]);
  const [start, end = args.length] = mutator.members ?? [0, 0];
  const marked = args.map((arg, index) => (index >= start && index < end ? NEW : arg));
  const edited = mutator.members ? editedCopy(last, mutator.plan(last.storage as never, marked)[0]) : changed;
  const job: Rewrite = { self, trail, byTrait, edited, origins: new Map() };
  const apply = (given: unknown): void => {
    const value = attribute.coerce ? attribute.coerce(given) : given;
    const isInPlace = branchKindOf(value) === top.kind && branchOf(storedValue(self, attribute)) === top;
    if (isInPlace) match(job, top, { keys: [], value, part: partOfAttribute(attribute), parsed: undefined });
    else store(self, attribute, orThrow(attribute, conform(attribute, value, attribute.check)));
  };
  write(self, attribute, copyWith(top.view, last, changed, job.origins), { apply });
  return planned;
}

function editedCopy({ storage, kind }: Branch, edit: Edit): object {
  const copy = mapContainer(storage, kind, (member) => member);
  applyEdit(copy, edit);
  return copy;
}

/** A copy of a stored value, in which one branch has other contents. */
function copyWith(
  value: unknown,
  replaced: Branch | undefined,
  contents: object,
  origins: Map<unknown, Branch>,
): unknown {
  const branch = branchOf(value);
  if (!branch) return value;
  // The new contents may hold the branch itself, as it was.
  const [source, further] = branch === replaced ? [contents, undefined] : [branch.storage, replaced];
  const copy = mapContainer(source, branch.kind, (member) => copyWith(member, further, contents, origins));
  origins.set(copy, branch);
  return copy;
}
