// A change in place where something has to see the whole new value: `coerce`, a `before`, an `around`, or a schema
// that cannot be taken apart. They get a changed copy, and the tree is then made to match what comes of it.

import type { Binding } from '../class/layout.js';
import type { AccessError } from '../errors.js';
import { isFailure } from '../support/failure.js';
import type { Instance } from '../support/objects.js';
import { type Branch, branchKindOf, branchOf, KEYLESS, storageOf } from '../tree/branch.js';
import { copyData, isSameData, mapContainer } from '../tree/data.js';
import type { Guide, Part } from '../zod/guide.js';
import { conform, orThrow } from './admit.js';
import { store } from './commit.js';
import { applyEdit, type Edit, type Entry, entriesOf, entryAt, hasEntry, refilling } from './edit.js';
import { admitKey, admitMember, changeBranch, readonlyError, STRIPPED, uncheckable } from './members.js';
import type { Mutator } from './mutators.js';
import { discardOnFailure } from './provisional.js';
import { checkAt, errorAt, partOfAttribute } from './refinements.js';
import { storedValue } from './storage.js';
import { write } from './write.js';

/** Stands for a member that is new, and so unchecked. */
const NEW = Symbol('new');

interface Job {
  readonly self: Instance;
  readonly trail: readonly Branch[];
  readonly byTrait: boolean;
  /** What the edited branch is to hold, with `NEW` for each new member. */
  readonly edited: object;
  /** The branch that each container of the copy was made from. */
  readonly origins: Map<unknown, Branch>;
}

/** What is wanted at one place. Inside a schema that is checked whole, there is no `part`, but zod's `output`. */
interface Wish {
  readonly keys: unknown[];
  readonly value: unknown;
  readonly part: Part | undefined;
  readonly parsed?: { readonly output: unknown } | undefined;
}

export function seesWholeValue({ writeModifiers }: Binding): boolean {
  return writeModifiers.some(({ before, around }) => before.length + around.length > 0);
}

export function rewrite(
  self: Instance,
  trail: Branch[],
  edit: Edit,
  mutator: Mutator,
  args: unknown[],
  byTrait: boolean,
): void {
  const [top, last] = [trail[0], trail.at(-1)] as [Branch, Branch];
  const { binding } = top;
  const after = (change: Edit): object => {
    const copy = mapContainer(last.storage, last.kind, (member) => member);
    applyEdit(copy, change);
    return copy;
  };
  const [start, end = args.length] = mutator.members ?? [0, 0];
  const marked = args.map((arg, index) => (index >= start && index < end ? NEW : arg));
  const edited = after(mutator.members ? mutator.plan(last.storage as never, marked)[0] : edit);
  const job: Job = { self, trail, byTrait, edited, origins: new Map() };
  let isEdited = false;
  const offer = (value: unknown): unknown => {
    const branch = branchOf(value);
    if (!branch) return value;
    const source = branch === last && !isEdited ? after(edit) : branch.storage;
    isEdited ||= branch === last;
    const copy = mapContainer(source, branch.kind, offer);
    job.origins.set(copy, branch);
    return copy;
  };
  const apply = (given: unknown): void => {
    const value = binding.coerce ? binding.coerce(given) : given;
    const isInPlace = branchKindOf(value) === top.kind && branchOf(storedValue(self, binding)) === top;
    if (isInPlace) match(job, top, { keys: [], value, part: partOfAttribute(binding) });
    else store(self, binding, orThrow(binding, conform(binding, value, binding.check)));
  };
  write(self, binding, offer(top.view), { apply });
}

/** Makes a branch hold what is wished, which is a container of its kind. */
function match(job: Job, branch: Branch, { keys, value, part, parsed: outer }: Wish): void {
  const { binding, kind, storage } = branch;
  const guide = part?.guideFor(kind);
  if (guide?.mode === 'never') throw uncheckable(binding, 'its schema has a one-way transform');
  const parsed =
    part && guide?.mode === 'whole' ? { output: checkAt(binding, keys, part.check, copyData(value)) } : outer;
  if (parsed) discardOnFailure(job.self, parsed.output);
  if (parsed && branchKindOf(parsed.output) !== kind) throw rewritten(binding);
  const isEdited = branch === job.trail.at(-1);
  if (parsed && isEdited && !job.byTrait && Object.isFrozen(parsed.output)) throw readonlyError(binding);
  const edit: Edit =
    kind === 'date'
      ? { kind: 'time', time: Number(parsed?.output ?? value) }
      : refilling(
          storage,
          entriesFor(job, branch, guide, { keys, value, part, parsed }, isEdited ? job.edited : storage),
        );
  changeBranch(job.self, branch, guide, edit, () => keys);
}

const rewritten = (binding: Binding): AccessError =>
  uncheckable(binding, 'its schema would change other parts of the value');

/** The entries that a branch is to have. `known` has its checked members, where the edit has put them. */
function entriesFor(job: Job, branch: Branch, guide: Guide | undefined, wish: Wish, known: object): Entry[] {
  const { binding, kind, storage } = branch;
  const wanted = entriesOf(storageOf(wish.value as object));
  const output = wish.parsed?.output as object | undefined;
  const outputs = output && entriesOf(output);
  // Where the members all have one schema, `coerce` may move them.
  const hasOneSchema = !guide?.tuple && (kind === 'array' || kind === 'set');
  const spare = new Map<unknown, number>();
  const isInPlace = ([key, member]: Entry): boolean =>
    kind !== 'set' && hasEntry(known, key) && Object.is(entryAt(known, key), member);
  if (hasOneSchema) {
    for (const [, member] of entriesOf(known)) spare.set(member, (spare.get(member) ?? 0) + 1);
    for (const [, member] of wanted.filter(isInPlace)) spare.set(member, (spare.get(member) as number) - 1);
  }
  const takeSpare = (member: unknown): boolean => {
    const count = spare.get(member) ?? 0;
    spare.set(member, count - 1);
    return count > 0;
  };

  const entries = wanted.map(([given, member], index): Entry => {
    const keys = [...wish.keys, kind === 'set' ? KEYLESS : given];
    const orThrowHere = (outcome: unknown): unknown => {
      if (isFailure(outcome)) throw errorAt(binding, keys, outcome);
      return outcome;
    };
    const parsedEntry =
      kind === 'object' ? output && hasEntry(output, given) && [given, entryAt(output, given)] : outputs?.[index];
    if (output && !parsedEntry) throw kind === 'object' ? errorAt(binding, keys, STRIPPED) : rewritten(binding);
    const parsed = parsedEntry ? { output: parsedEntry[1] } : undefined;
    const storedKey = job.origins.get(given)?.view ?? given;
    const isOldKey = kind === 'array' || kind === 'set' || hasEntry(storage, storedKey);
    const key = isOldKey
      ? storedKey
      : parsedEntry
        ? parsedEntry[0]
        : orThrowHere(admitKey(job.self, branch, guide as Guide, given));
    const part = parsed ? undefined : guide?.partAt(key);

    const origin = job.origins.get(member);
    const there = kind === 'set' ? undefined : branchOf(entryAt(known, key));
    const mayBe = (child: Branch | undefined): child is Branch =>
      child?.parent === branch &&
      child.kind === branchKindOf(member) &&
      (hasOneSchema ? takeSpare(child.view) : child === there);
    // A copy that `coerce` has made of a container stands for it, unless it is one of a list and differs.
    const isCopy = !origin && there && (!hasOneSchema || job.trail.includes(there) || isSameData(member, there.view));
    const child = mayBe(origin) ? origin : isCopy && mayBe(there) ? there : undefined;
    const isKept = child
      ? !job.trail.includes(child) && isSameData(member, child.view)
      : isInPlace([key, member]) || takeSpare(member);

    let result = child?.view ?? member;
    if (isKept && parsed && !isSameData(parsed.output, member)) throw rewritten(binding);
    if (!isKept && child) match(job, child, { keys, value: member, part, parsed });
    else if (!isKept) {
      const source = origin && isSameData(member, origin.view) ? origin.view : member;
      result = parsed ? parsed.output : orThrowHere(admitMember(job.self, binding, part, source));
    }
    return [kind === 'set' ? result : key, result];
  });
  if (outputs && outputs.length !== wanted.length) throw rewritten(binding);
  return entries;
}
