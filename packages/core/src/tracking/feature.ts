// `dependsOn: 'auto'`: a lazy value that is kept for as long as all that its builder read stays the same.

import type { Attribute } from '../kernel/class/attribute.js';
import type { Layout, ResolvedAttribute } from '../kernel/class/layout.js';
import { lineageOf } from '../kernel/class/metaclass.js';
import { NAMES } from '../kernel/class/options.js';
import type { AttributeHooks, Feature, Recall } from '../kernel/features.js';
import { access } from '../kernel/state/access.js';
import { afterCommit, journal } from '../kernel/state/journal.js';
import { identityOf, knownIdentityOf } from '../kernel/state/side-table.js';
import { NOTHING, peek } from '../kernel/state/slot-values.js';
import { addLens, isVueProxy, through, withoutVue } from '../owns/vue.js';
import { CONSTRUCTION } from '../schema/models.js';
import { type Instance, isObject } from '../support/objects.js';
import { share } from '../support/shared.js';
import { Reads } from './reads.js';
import { type Tracker, tracker } from './shared.js';
import { versionOf } from './versions.js';

/** The kernel knows only lists, so `'auto'` becomes this empty one. */
const AUTO = share<readonly string[]>('auto', []);

const isAuto = (attribute: Attribute | undefined): boolean =>
  attribute !== undefined && (attribute.ownOptions.dependsOn === AUTO || isAuto(attribute.inherited));

export const isTracked = (attribute: Attribute): boolean =>
  isAuto(attribute) || (attribute.isGetter && attribute.options.dependsOn !== undefined);

export const tracking: Feature = {
  attributeOptions: { dependsOn: [(value) => value === 'auto' || NAMES[0](value), `${NAMES[1]}, or 'auto'`] },
  complete: (options) => (options.dependsOn === 'auto' ? { ...options, dependsOn: AUTO } : options),
  attribute(attribute) {
    const { layout } = attribute;
    // No write would drop a value whose list names one that has no list.
    const listsAuto = layout.attributes.some((source) => source.dependents.includes(attribute) && isAuto(source));
    if (!listsAuto && !isTracked(attribute)) return undefined;
    addLens(lineageOf(layout.metaclass)[0]?.target.prototype as object);
    return { build: builderOf(attribute, isAuto(attribute) ? `The builder of ${attribute.label}` : undefined) };
  },
};

export function shareTracker(): void {
  Object.assign(tracker, {
    Reads,
    versionOf,
    access,
    journal,
    afterCommit,
    identityOf,
    knownIdentityOf,
  } satisfies Tracker);
}

function builderOf({ layout }: ResolvedAttribute, label: string | undefined): NonNullable<AttributeHooks['build']> {
  return (self, make) => {
    const reads = new Reads(label);
    const content = reads.follow(self[CONSTRUCTION] ? withFields(reads, self, layout, make) : make);
    return isVueProxy(self)
      ? recallOf(reads, isObject(content) ? withoutVue(content) : content)
      : recallOf(reads, content, self);
  };
}

/** `plainSelf` is known to be no proxy of Vue's. */
function recallOf(reads: Reads, content: unknown, plainSelf?: Instance): Recall {
  return (self, mayBuild) => {
    if (!reads.isCurrent(mayBuild)) return undefined;
    return self === plainSelf || !isVueProxy(self) ? content : seenByVue(self, reads, content);
  };
}

/** Until the constructors are done, a field is a plain property, and nobody hears of its being read. */
function withFields(reads: Reads, self: Instance, { attributes }: Layout, make: () => unknown): () => unknown {
  return () => {
    for (const attribute of attributes) reads.read(() => fieldOf(self, attribute), self);
    return make();
  };
}

function fieldOf(self: Instance, { name }: ResolvedAttribute): unknown {
  const descriptor = Object.getOwnPropertyDescriptor(self, name);
  return descriptor ? (descriptor.get ?? descriptor.value) : NOTHING;
}

/** Vue's running effect has to depend on all that the value does. */
function seenByVue(vueProxy: Instance, { sources = [] }: Reads, content: unknown): unknown {
  for (const { self, attribute } of sources) if (attribute) peek(through(vueProxy, self) as Instance, attribute);
  return through(vueProxy, content);
}
