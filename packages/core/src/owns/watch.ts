import { beforeUse, findLayout, type Layout, type ResolvedAttribute } from '../kernel/class/layout.js';
import { peek } from '../kernel/state/slot-values.js';
import type { Instance } from '../support/objects.js';
import { forEachModel, nodeOf, storedAs } from './links.js';
import { requireNode, type TreeNode, type Watcher } from './node.js';
import { cacheError } from './owned-container.js';
import { isUnwritable } from './unwritable.js';

/** Has a watcher hear of each change in an object's tree, from that object down. The function that it gives stops that. */
export function addWatcher(self: Instance, layout: Layout, watcher: Watcher): () => void {
  beforeUse(self, layout);
  let node: TreeNode | undefined = requireNode(self, layout);
  node.watchers = (node.watchers ?? new Set()).add(watcher);
  return () => {
    if (node?.watchers?.delete(watcher) && node.watchers.size === 0) node.watchers = undefined;
    node = undefined;
  };
}

/** Nobody owns the models in a built lazy value, so a write to one would pass their holder's rules, and then be lost. */
export function guardBuiltModels(self: Instance, attribute: ResolvedAttribute, built: unknown): void {
  const holder = new WeakRef(storedAs(self) as Instance);
  forEachModel(built, (model) => {
    if (isUnwritable(model) || nodeOf(model)?.parent()) return;
    const stop = addWatcher(model, findLayout(model) as Layout, {
      edit(_change, _changed, watched) {
        const cache = holder.deref();
        if (cache && !watched.parent() && peek(cache, attribute) === built) throw cacheError(attribute);
        stop();
        return undefined;
      },
    });
  });
}
