import { findLayout } from '../kernel/class/layout.js';
import { hasValue, peek } from '../kernel/state/slot-values.js';
import { defineData, type Instance, named } from '../support/objects.js';

/** An instance keeps one view while it is being printed, so that a cycle is seen as one. */
const views = new WeakMap<object, WeakRef<Instance>>();

/** What `console.log` shows: the class's name, the attributes that have values but for `wo` ones, and plain fields. */
export function viewOf(self: Instance): object {
  const layout = findLayout(self);
  if (!layout) return self;
  const view = views.get(self)?.deref() ?? (new (named(layout.name, class {}))() as Instance);
  views.set(self, new WeakRef(view));
  for (const key of Object.keys(view)) delete view[key];
  for (const attribute of layout.attributes) {
    if (attribute.is !== 'wo' && hasValue(self, attribute)) defineData(view, attribute.name, peek(self, attribute));
  }
  for (const key of Object.keys(self)) {
    if (!layout.byName.has(key))
      Object.defineProperty(view, key, { ...Object.getOwnPropertyDescriptor(self, key), configurable: true });
  }
  return view;
}

/**
 * To show a diff, Jest reads every getter, inherited ones too, unless the object lists what to copy. A read could
 * build a lazy value, and that of a `wo` attribute throws. Slots and visible properties are enough.
 */
export function listForJest(prototype: object): void {
  Object.defineProperty(prototype, Symbol.for('@jest/serializableProperties'), {
    get(this: Instance): PropertyKey[] {
      return findLayout(this) ? [...Object.keys(this), ...Object.getOwnPropertySymbols(this)] : [];
    },
    configurable: true,
  });
}
