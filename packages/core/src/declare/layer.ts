import { DefinitionError } from '../errors.js';
import { reserveBase } from '../kernel/build/chain.js';
import { finishingSubclass } from '../kernel/build/constructors.js';
import { createMetaclass, findMetaclass, type Metaclass } from '../kernel/class/metaclass.js';
import { refuseUnmarked } from '../kernel/class/pending.js';
import { type Class, type Constructor, describe, named } from '../support/objects.js';

export function parentMetaclass(Parent: unknown, caller: string): Metaclass {
  const parent = findMetaclass(Parent);
  if (!parent) {
    throw new DefinitionError(
      `${caller} needs a model or a role to extend, but got ${describe(Parent)}. See asModel().`,
    );
  }
  refuseUnmarked(parent);
  return parent;
}

/** A class that the library makes. The constructors of the roles in `stamps` run on each instance, after the parent's constructor. */
export function createLayer(parent: Metaclass, stamps: readonly Class[] = []): Metaclass {
  const Parent = parent.target;
  const adopt = (body: Class): Metaclass => {
    const layer = createMetaclass(body, 'layer', parent);
    reserveBase(layer);
    return layer;
  };
  // It needs a constructor only if the object could not be finished, at the same moment, by one further up.
  if (!parent.isRole && (stamps.length > 0 || parent.kind === 'plain')) return finishingSubclass(Parent, adopt, stamps);
  return adopt(named(Parent.name, class extends (Parent as Constructor) {} as unknown as Class));
}
