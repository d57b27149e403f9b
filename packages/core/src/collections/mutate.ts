// The engine: one call of a mutator, as a checked write of the attribute that can be undone.

import { AccessError } from '../errors.js';
import type { Guide } from '../schema/guide.js';
import { type Container, keysDownTo } from './container.js';
import type { Edit } from './edit.js';
import { checkContainer, editContainer, errorAt, guidesAlong, readonlyError, uncheckable } from './guides.js';
import { entryAt } from './kinds.js';
import type { Planned } from './mutators.js';
import { modifiersSeeValue, rewrite, writeInside } from './rewrite.js';
import { type Call, orThrowAll, targetOf, validateArguments } from './validate-arguments.js';

/** Gives what the method returns. */
export function mutate(call: Call): unknown {
  const { trail, mutator, args } = call;
  const container = targetOf(call);
  const { attribute, storage } = container;
  const guides = guidesAlong(trail);
  const guide = guides[guides.length - 1] as Guide;
  if (!call.byTrait && guide.isReadonly && guides.length === trail.length) throw readonlyError(attribute);
  if (guide.mode === 'never' || (guide.tuple?.part.transforms && mutator.shifts)) throw uncheckable(attribute);
  const refusal = mutator.refusal?.(storage as never, args);
  if (refusal) throw errorAt(attribute, keysDownTo(container), refusal);

  const isSeenWhole = guide.mode === 'whole' || attribute.coerce || modifiersSeeValue(attribute);
  const planned = isSeenWhole ? rewrite(call, guide) : editDirectly(call, guides);
  const edit = planned?.[0];
  const result = planned?.[1];
  if (result === storage) return container.value;
  if (!mutator.givesStored || !edit) return result;
  return entryAt(storage, edit.kind === 'splice' ? edit.start : (edit as Edit & { kind: 'put' }).key);
}

/** Checks the new members, makes the edit, and checks each container around it. */
function editDirectly(call: Call, guides: readonly Guide[]): Planned | undefined {
  const { self, trail, mutator } = call;
  const container = targetOf(call);
  const guide = guides[guides.length - 1] as Guide;
  let planned: Planned | undefined;
  writeInside(call, trail[0]?.value, () => {
    const args = orThrowAll(container, validateArguments(call, guide));
    planned = mutator.plan(container.storage as never, args);
    // A transform, or the comparison of a `sort`, may have removed the container.
    if (!container.isLive(self)) throw detachedError(container);
    editContainer(self, container, guide, planned[0]);
    for (let index = trail.length - 2; index >= 0; index--)
      checkContainer(trail[index] as Container, guides[index] as Guide);
  });
  return planned;
}

export function detachedError({ kind, attribute }: Container): AccessError {
  return new AccessError(
    `This ${kind} is no longer part of ${attribute.label}, so it cannot be changed. Read the attribute again, or change a copy.`,
  );
}
