// A change in place where something has to see the whole new value: `coerce`, a `before`, an `around`, or a schema
// that cannot be taken apart. They get a changed copy, and the containers are then made to match what comes of it.
import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { store } from '../kernel/state/commit.js';
import { peek, storedValue } from '../kernel/state/slot-values.js';
import { conform, orThrow } from '../kernel/state/validate.js';
import { write } from '../kernel/state/write.js';
import type { Guide } from '../schema/guide.js';
import { type Container, containerOf } from './container.js';
import { copyData } from './data.js';
import { applyEdit, type Edit } from './edit.js';
import { collectionKindOf, mapCollection } from './kinds.js';
import { match, type Rewrite } from './match.js';
import type { Planned } from './mutators.js';
import { type Call, orThrowAll, refuseMovedPrimitive, targetOf, validateArguments } from './validate-arguments.js';

/** Stands for a member that is new and unchecked. */
const NEW = Symbol('new');

export function modifiersSeeValue({ writeModifiers }: ResolvedAttribute): boolean {
  return writeModifiers.some(({ before, around }) => before.length + around.length > 0);
}

/** A write of the attribute in which `apply` takes the place of checking and storing. */
export function writeInside({ self, trail }: Call, input: unknown, apply: (input: unknown) => void): void {
  const { attribute, value } = trail[0] as Container;
  // Where the stored value itself is about to be edited, the trigger needs a copy.
  const old = (): unknown => (storedValue(self, attribute) === value ? copyData(value) : peek(self, attribute));
  write(self, attribute, input, { apply, old });
}

export function rewrite(call: Call, guide: Guide): Planned {
  const { self, trail, mutator, args, checked = [] } = call;
  const [top, last] = [trail[0] as Container, targetOf(call)];
  const { attribute } = top;
  refuseMovedPrimitive(call, guide);
  const planned = mutator.plan(last.storage as never, args);
  const changed = editedCopy(last, planned[0]);

  const [start, end = args.length] = mutator.members ?? [0, 0];
  const marked = args.map((arg, index) => (index >= start && index < end && !checked[index] ? NEW : arg));
  const edited = marked.includes(NEW) ? editedCopy(last, mutator.plan(last.storage as never, marked)[0]) : changed;
  // A member that is put nowhere, as by a `fill` of an empty range, would never meet its schema.
  const isUnused = marked.includes(NEW) && last.kind === 'array' && !(edited as unknown[]).includes(NEW);
  if (isUnused && guide.mode === 'members') orThrowAll(last, validateArguments(call, guide));
  const job: Rewrite = { call, edited, origins: new Map() };

  writeInside(call, copyWith(top, last, changed, job.origins), (given) => {
    const value = attribute.coerce ? attribute.coerce(given) : given;
    if (collectionKindOf(value) === top.kind && top.isLive(self))
      match(job, top, { keys: [], value, part: top.rootPart });
    else store(self, attribute, orThrow(attribute, conform(attribute, value, attribute.check)));
  });
  return planned;
}

function editedCopy({ storage, kind }: Container, edit: Edit): object {
  const copy = mapCollection(storage, kind);
  applyEdit({ kind, storage: copy }, edit);
  return copy;
}

/** A copy of a container at every depth, in which `replaced` has other contents. */
function copyWith(
  container: Container,
  replaced: Container | undefined,
  contents: object,
  origins: Rewrite['origins'],
): object {
  // The new contents may hold the container itself, as it was.
  const [source, further] = container === replaced ? [contents, undefined] : [container.storage, replaced];
  const copy = mapCollection(source, container.kind, (member) => {
    const inner = containerOf(member);
    return inner ? copyWith(inner, further, contents, origins) : member;
  });
  origins.set(copy, container);
  return copy;
}
