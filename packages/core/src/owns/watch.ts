import { beforeUse, type Layout } from '../kernel/class/layout.js';
import type { Instance } from '../support/objects.js';
import { requireNode, type TreeNode, type Watcher } from './node.js';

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
