// A migration turns whole rows into newer ones. A change inside a row means something only at the version that made it.

import { planOf } from '../kernel/build/planner.js';
import { findLayout, type Layout } from '../kernel/class/layout.js';
import { isVersion, VERSION } from '../migrations/history.js';
import { isZod } from '../schema/isa.js';
import { contains, modelOf } from '../schema/schema-tree.js';
import { isInSnapshot, schemaIn } from '../storage/stored.js';
import { writtenVersionOf } from '../storage/upgrade.js';
import type { Path } from '../support/failure.js';
import { isObject, ownValue } from '../support/objects.js';
import { Fields, type Node } from './document.js';
import { Refusal } from './operations.js';

const mismatch = (recorded: number, present: number, path: Path): Refusal =>
  new Refusal(
    'conflict',
    `was recorded for version ${recorded} of this model, which has version ${present} here. Changes are not migrated: use reload() with a snapshot`,
    path,
  );

const asVersion = (value: unknown): number => (isVersion(value) ? value : 1);

/** Refuses a step into a node of another version than the recorded one. `root` is the class of the whole document. */
export function expectVersion(node: Node, recorded: number, path: Path, root: Layout): void {
  const inside = node.open();
  let present = 1;
  if (inside?.kind === 'model') present = writtenVersionOf(findLayout(node.value) as Layout) ?? 1;
  else if (inside instanceof Fields && !inside.kind) {
    // In data that the same list has brought, the name may be that of an ordinary field.
    const stated = asVersion(inside.get(VERSION)?.toData());
    if (stated > 1 && reachesMigrations(root)) present = stated;
  }
  if (present !== recorded) throw mismatch(recorded, present, path);
}

function reachesMigrations(root: Layout): boolean {
  const layouts = new Set([root]);
  for (const layout of layouts) {
    if (writtenVersionOf(layout)) return true;
    for (const schema of layout.attributes.filter(isInSnapshot).map(schemaIn).filter(isZod)) {
      contains(schema, (part) => {
        const target = modelOf(part);
        if (target) layouts.add(planOf(target).layout);
      });
    }
  }
  return false;
}

/** The refusal for an `old` that differs from the present data in the version of a model, if it does. */
export function otherVersionIn(data: unknown, old: unknown, path: Path): Refusal | undefined {
  if (!isObject(data) || !isObject(old)) return undefined;
  const [recorded, present] = [asVersion(ownValue(old, VERSION)), asVersion(ownValue(data, VERSION))];
  if (recorded !== present) return mismatch(recorded, present, path);
  for (const [key, member] of Object.entries(data)) {
    const refusal = otherVersionIn(member, ownValue(old, key), [...path, Array.isArray(data) ? Number(key) : key]);
    if (refusal) return refusal;
  }
  return undefined;
}
