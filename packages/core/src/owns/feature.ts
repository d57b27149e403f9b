// The option `owns`.

import { copyData } from '../collections/data.js';
import { attributeCheckKeepingStored } from '../collections/given-back.js';
import type { Layout } from '../kernel/class/layout.js';
import { lineageOf } from '../kernel/class/metaclass.js';
import { BOOLEAN } from '../kernel/class/options.js';
import type { Feature } from '../kernel/features.js';
import { assignUndoably } from '../kernel/state/journal.js';
import { atomically, refuseFrozen } from '../kernel/state/scope.js';
import { storedValue, toContent, toKeep } from '../kernel/state/slot-values.js';
import type { Instance } from '../support/objects.js';
import { factsOf } from './class-facts.js';
import { copyOwned } from './copies.js';
import { nodeOf } from './links.js';
import { requireNode, type TreeNode } from './node.js';
import { Ownership } from './ownership.js';
import { hold } from './proxies.js';
import { addLens, noticeVue } from './vue.js';
import { asSeenThrough } from './vue-proxies.js';
import { guardBuiltModels } from './watch.js';

export const owning: Feature = {
  attributeOptions: { owns: BOOLEAN },
  declare({ options, static: isStatic }, problems) {
    if (options.owns && (options.weak || isStatic))
      problems.push('a weak attribute or a class attribute cannot own. Remove "owns".');
    return undefined;
  },
  attribute(attribute) {
    if (!attribute.options.owns) return undefined;
    return {
      check: (check, isJson) => attributeCheckKeepingStored(attribute, check, isJson),
      store(self, value, isBuilt) {
        const held = hold(value, nodeOf(self)?.ownership as Ownership, attribute);
        if (isBuilt) guardBuiltModels(self, attribute, held);
        return held;
      },
      read: asSeenThrough,
      copy: (stored, copies) => copyData(stored, copies && ((member) => copyOwned(member, copies))),
    };
  },
  class(layout) {
    if (!layout.attributes.some(({ options }) => options.owns)) return undefined;
    addLens(lineageOf(layout.metaclass)[0]?.target.prototype as object);
    noticeVue(layout.metaclass.target.prototype);
    return {
      start(self) {
        const node = requireNode(self, layout);
        node.ownership = new Ownership(node);
      },
      use: (self) => requireOwnership(self, layout),
    };
  },
};

/**
 * Makes sure that a finished object holds what it owns. It does not if a tool has copied its slots, or if it was
 * built for a write that failed, and someone has kept it.
 */
function requireOwnership(self: Instance, layout: Layout): void {
  const ownership = nodeOf(self)?.ownership;
  if (ownership?.stage === 'unread') ownership.stage = 'read';
  if (ownership?.owner) return;
  const node = requireNode(self, layout);
  if (!ownership) refuseFrozen(node.model, layout.name);
  const takeAgain = (): void => {
    if (ownership) ownership.revive();
    else copyOwnedValues(node);
    node.ownership?.takeAll();
  };
  atomically(node.model, layout, undefined, takeAgain, 'construction');
}

/** Gives an object whose slots a tool has copied containers of its own. If this fails, the next use starts again. */
function copyOwnedValues(node: TreeNode): void {
  const { model, layout } = node;
  assignUndoably(model, node, 'ownership', Object.assign(new Ownership(node), { stage: 'read' }));
  for (const attribute of factsOf(layout).owning) {
    const value = storedValue(model, attribute);
    if (value !== undefined) model[attribute.slot] = toContent(attribute, toKeep(model, attribute, value));
  }
}
