// Makes the branches of an owned value hold what a changed copy of it does. Only what is new in the copy is parsed.

import type { AccessError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import type { Guide, Part } from '../schema/guide.js';
import type { Instance } from '../support/objects.js';
import { readonlyError, stripped, uncheckable, validateKey, validateMember } from './admit-members.js';
import { type Branch, branchKindOf, branchOf, KEYLESS, storageOf } from './branch.js';
import { changeBranch } from './branch-edits.js';
import { copyData, isSameData } from './data.js';
import { type Edit, type Entry, entriesOf, entryAt, hasEntry, refilling } from './edit.js';
import { checkAt, errorAt, orThrowAt } from './guides.js';
import { discardOnFailure } from './provisional.js';

/** One change, and the copy that has been made for it. */
export interface Rewrite {
  readonly self: Instance;
  /** It ends at the branch that is edited. */
  readonly trail: readonly Branch[];
  readonly byTrait: boolean;
  /** What that branch is to hold, with `NEW` for each new member. */
  readonly edited: object;
  /** The branch that each container of the copy was made from. */
  readonly origins: Map<unknown, Branch>;
}

/** What is wanted at one position of the value. */
interface Wish {
  readonly keys: unknown[];
  readonly value: unknown;
  readonly part: Part | undefined;
  /** Inside a schema that is checked whole, there is no `part`, but what that schema has made of the value. */
  readonly parsed: { readonly output: unknown } | undefined;
}

const rewritten = (attribute: ResolvedAttribute): AccessError =>
  uncheckable(attribute, 'its schema would change other parts of the value');

/** Makes a branch hold what is wished, which is a container of its kind. */
export function match(job: Rewrite, branch: Branch, wish: Wish): void {
  const { attribute, kind, storage } = branch;
  const { keys, value, part } = wish;
  const guide = part?.guideFor(kind);
  if (guide?.mode === 'never') throw uncheckable(attribute, 'its schema has a one-way transform');
  const parsed =
    part && guide?.mode === 'whole' ? { output: checkAt(attribute, keys, part.check, copyData(value)) } : wish.parsed;
  const isEdited = branch === job.trail.at(-1);
  if (parsed) {
    discardOnFailure(job.self, parsed.output);
    if (branchKindOf(parsed.output) !== kind) throw rewritten(attribute);
    if (isEdited && !job.byTrait && Object.isFrozen(parsed.output)) throw readonlyError(attribute);
  }
  const entries = (): Entry[] => entriesFor(job, branch, guide, { ...wish, parsed }, isEdited ? job.edited : storage);
  const edit: Edit =
    kind === 'date' ? { kind: 'time', time: Number(parsed?.output ?? value) } : refilling(storage, entries());
  changeBranch(job.self, branch, guide, edit, () => keys);
}

/** The entries that a branch is to have. `checked` has its stored members, where the edit has put them. */
function entriesFor(job: Rewrite, branch: Branch, guide: Guide | undefined, wish: Wish, checked: object): Entry[] {
  const { attribute, kind, storage } = branch;
  const wanted = entriesOf(storageOf(wish.value as object));
  const outputs = wish.parsed && outputsFor(branch, wanted, wish.keys, wish.parsed.output as object);
  const stock = new Stock(checked, wanted, kind === 'set' || (kind === 'array' && !guide?.tuple));
  return wanted.map(([given, value], index): Entry => {
    const keys = [...wish.keys, kind === 'set' ? KEYLESS : given];
    const output = outputs?.[index];
    let key = job.origins.get(given)?.view ?? given;
    if ((kind === 'map' || kind === 'object') && !hasEntry(storage, key)) {
      key = output ? output[0] : orThrowAt(attribute, keys, validateKey(job.self, branch, guide as Guide, given));
    }
    const part = output ? undefined : guide?.partAt(key);
    const member = memberFor(job, branch, stock, key, { keys, value, part, parsed: output && { output: output[1] } });
    return [kind === 'set' ? member : key, member];
  });
}

/** The schema's output for each wanted entry. It must have neither dropped nor added one. */
function outputsFor({ attribute, kind }: Branch, wanted: Entry[], keys: unknown[], output: object): Entry[] {
  const lost = kind === 'object' && wanted.find(([key]) => !hasEntry(output, key));
  if (lost) throw errorAt(attribute, [...keys, lost[0]], stripped(lost[0]));
  const outputs = entriesOf(output);
  if (outputs.length !== wanted.length) throw rewritten(attribute);
  return kind === 'object' ? wanted.map(([key]) => [key, entryAt(output, key)]) : outputs;
}

/** What a branch is to hold under one key: a stored member, perhaps changed inside, or a new one. */
function memberFor(job: Rewrite, branch: Branch, stock: Stock, key: unknown, wish: Wish): unknown {
  const { attribute } = branch;
  const { value, parsed } = wish;
  const origin = job.origins.get(value);
  const child = origin ?? copiedByUser(job, stock, key, value);
  if (child?.parent === branch && child.kind === branchKindOf(value) && stock.take(key, child.view)) {
    if (job.trail.includes(child) || !isSameData(value, child.view)) match(job, child, wish);
    else if (parsed && !isSameData(parsed.output, value)) throw rewritten(attribute);
    return child.view;
  }
  if (!child && stock.take(key, value)) {
    if (parsed && !isSameData(parsed.output, value)) throw rewritten(attribute);
    return value;
  }
  if (parsed) return parsed.output;
  const source = origin && isSameData(value, origin.view) ? origin.view : value;
  return orThrowAt(
    attribute,
    wish.keys,
    wish.part ? validateMember(job.self, attribute, wish.part, source) : stripped(key),
  );
}

/** The branch for which a copy made by `coerce` stands. In a list, one that differs may as well be a new member. */
function copiedByUser(job: Rewrite, stock: Stock, key: unknown, value: unknown): Branch | undefined {
  const there = branchOf(stock.at(key));
  if (there?.kind !== branchKindOf(value) || !there) return undefined;
  return !stock.mayMove || job.trail.includes(there) || isSameData(value, there.view) ? there : undefined;
}

/** The checked members of one container. Each can be used once: in its place or, if all have one schema, elsewhere. */
class Stock {
  /** How many there are of each member, apart from those that are wanted in their places. */
  readonly #spare = new Map<unknown, number>();

  constructor(
    readonly checked: object,
    wanted: Entry[],
    readonly mayMove: boolean,
  ) {
    if (!mayMove) return;
    for (const [, member] of entriesOf(checked)) this.#count(member, 1);
    for (const [key, member] of wanted) if (this.#isAt(key, member)) this.#count(member, -1);
  }

  at(key: unknown): unknown {
    return this.checked instanceof Set ? undefined : entryAt(this.checked, key);
  }

  take(key: unknown, member: unknown): boolean {
    // A view is never wanted as itself, but through its copy, so it is always among the spare ones.
    const isInPlace = this.#isAt(key, member) && !(this.mayMove && branchOf(member));
    return isInPlace || this.#count(member, -1) >= 0;
  }

  #isAt(key: unknown, member: unknown): boolean {
    return !(this.checked instanceof Set) && hasEntry(this.checked, key) && Object.is(this.at(key), member);
  }

  #count(member: unknown, step: number): number {
    const count = (this.#spare.get(member) ?? 0) + step;
    this.#spare.set(member, count);
    return count;
  }
}
