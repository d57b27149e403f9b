// Makes containers hold what a changed copy of them does. Each member of the copy is one of three things:
//
//   a copy of a container that is there    that container stays, and is matched in turn
//   a member that is there                 it stays, and is not parsed again
//   anything else                          it is new, and is parsed

import type { AccessError } from '../errors.js';
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { discardOnFailure } from '../kernel/state/discards.js';
import type { Guide, Part } from '../schema/guide.js';
import { CheckedMembers } from './checked-members.js';
import { type Container, containerOf, storageOf } from './container.js';
import { copyData, isSameData } from './data.js';
import { type Edit, refilling } from './edit.js';
import { checkAt, editContainer, errorAt, orThrowAt, readonlyError, uncheckable } from './guides.js';
import { collectionKindOf, type Entry, entriesOf, entryAt, hasEntry, KEYLESS } from './kinds.js';
import { type Call, targetOf } from './validate-arguments.js';
import { stripped, validateKey, validateMember } from './validate-members.js';

/** One call, and the copy that has been made for it. */
export interface Rewrite {
  readonly call: Call;
  /** What the edited container is to hold, with a mark in place of each unchecked member. */
  readonly edited: object;
  /** The container that each part of the copy was made from. */
  readonly origins: Map<unknown, Container>;
}

/** What the copy has at one position. It comes with its schema, or else with what a schema further out has made of it. */
interface Wanted {
  readonly keys: unknown[];
  readonly value: unknown;
  readonly part?: Part | undefined;
  readonly parsed?: { readonly output: unknown } | undefined;
}

const altersOthers = (attribute: ResolvedAttribute): AccessError =>
  uncheckable(attribute, 'its schema would change other parts of the value');

/** `given.value` is a collection of the container's kind. */
export function match(job: Rewrite, container: Container, given: Wanted): void {
  const guide = given.part?.guideFor(container.kind);
  if (guide?.mode === 'never') throw uncheckable(container.attribute);
  const wanted = guide?.mode === 'whole' ? parsedWhole(container, given) : given;
  if (wanted.parsed) vetOutput(job.call, container, wanted.parsed.output);
  const edit: Edit =
    container.kind === 'date'
      ? { kind: 'time', time: Number(wanted.parsed?.output ?? wanted.value) }
      : refilling(container.storage, entriesFor(job, container, guide, wanted));
  editContainer(job.call.self, container, guide, edit);
}

function parsedWhole({ attribute }: Container, { keys, value, part }: Wanted): Wanted {
  return { keys, value, parsed: { output: checkAt(attribute, keys, (part as Part).check, copyData(value)) } };
}

function vetOutput(call: Call, container: Container, output: unknown): void {
  discardOnFailure(call.self, output);
  if (collectionKindOf(output) !== container.kind) throw altersOthers(container.attribute);
  if (container === targetOf(call) && !call.byTrait && Object.isFrozen(output))
    throw readonlyError(container.attribute);
}

function entriesFor(job: Rewrite, container: Container, guide: Guide | undefined, wanted: Wanted): Entry[] {
  const { call } = job;
  const { attribute, kind, storage } = container;
  const entries = entriesOf(storageOf(wanted.value as object));
  const outputs = wanted.parsed && outputsFor(container, entries, wanted);
  const isEdited = container === targetOf(call);
  const checked = new CheckedMembers(kind, isEdited ? job.edited : storage, entries, guide);
  const isCheckedKey = (key: unknown): boolean =>
    kind === 'array' ||
    kind === 'set' ||
    hasEntry(storage, key) ||
    (isEdited && call.checked?.[0] === true && key === call.args[0]);

  return entries.map(([given, value], index): Entry => {
    const keys = [...wanted.keys, kind === 'set' ? KEYLESS : given];
    const output = outputs?.[index];
    let key = job.origins.get(given)?.value ?? given;
    if (!isCheckedKey(key))
      key = output ? output[0] : orThrowAt(attribute, keys, validateKey(call.self, container, guide as Guide, given));
    const inner = output ? { keys, value, parsed: { output: output[1] } } : { keys, value, part: guide?.partAt(key) };
    const member = memberFor(job, container, checked, key, inner);
    return [kind === 'set' ? member : key, member];
  });
}

/** The schema's output for each entry. It must have neither dropped nor added one. */
function outputsFor({ attribute, kind }: Container, entries: Entry[], { keys, parsed }: Wanted): Entry[] {
  const output = parsed?.output as object;
  const lost = kind === 'object' && entries.find(([key]) => !hasEntry(output, key));
  if (lost) throw errorAt(attribute, [...keys, lost[0]], stripped(lost[0]));
  const outputs = entriesOf(output);
  if (outputs.length !== entries.length) throw altersOthers(attribute);
  return kind === 'object' ? entries.map(([key]) => [key, entryAt(output, key)]) : outputs;
}

function memberFor(job: Rewrite, container: Container, checked: CheckedMembers, key: unknown, wanted: Wanted): unknown {
  const { attribute } = container;
  const { keys, value, part, parsed } = wanted;
  const origin = job.origins.get(value);
  const child = origin ?? copiedByUser(job, checked, key, value);
  const stays = child
    ? child.parent === container && child.kind === collectionKindOf(value) && checked.take(key, child.value)
    : checked.take(key, value);
  if (stays) {
    if (child && (job.call.trail.includes(child) || !isSameData(value, child.value))) match(job, child, wanted);
    else if (parsed && !isSameData(parsed.output, value)) throw altersOthers(attribute);
    return child ? child.value : value;
  }
  if (parsed) return parsed.output;
  const source = origin && isSameData(value, origin.value) ? origin.value : value;
  return orThrowAt(attribute, keys, part ? validateMember(job.call.self, attribute, part, source) : stripped(key));
}

/** The container for which a copy made by `coerce` stands. In a list, one that differs may as well be a new member. */
function copiedByUser({ call }: Rewrite, checked: CheckedMembers, key: unknown, value: unknown): Container | undefined {
  const there = containerOf(checked.at(key));
  if (!there || there.kind !== collectionKindOf(value)) return undefined;
  return !checked.isList || call.trail.includes(there) || isSameData(value, there.value) ? there : undefined;
}
