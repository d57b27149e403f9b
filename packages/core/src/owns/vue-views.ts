// The views that an owner hands out when it is read through Vue. See vue.ts for why.
// A model's face is Vue's proxy of it.

import { type Instance, isObject, type Method } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { BRANCH, type Branch, branchOf, storedAs } from './branch.js';
import { mapContainer } from './data.js';
import { isMutator } from './methods.js';
import { nodeOf, ownerOf, type TreeNode } from './node.js';
import { isVueProxy, isVueReadonly, refuseVueReadonly, through } from './vue.js';

const facedViews = cacheOf<WeakMap<Branch, object>>('facedViews');

const SEARCHES = /^(includes|indexOf|lastIndexOf|get|has)$/;

/** From now on, changes of the model and of its owners are made through Vue, which then hears of them. */
export function noteFace(node: TreeNode, self: Instance): void {
  if (self === node.model || !isVueProxy(self) || isVueReadonly(self)) return;
  node.self = self;
  const owner = ownerOf(node);
  if (owner && owner.self === owner.model) noteFace(owner, through(self, owner.model) as Instance);
}

/** A value of an owning attribute, as it is handed out to whoever reads it through `self`. */
export function asSeenThrough(self: Instance, value: unknown): unknown {
  const node = nodeOf(self);
  if (!node || self === node.model || !isVueProxy(self)) return value;
  noteFace(node, self);
  return faced(self, value);
}

function faced(face: Instance, value: unknown): unknown {
  const branch = branchOf(value);
  if (!branch) return isObject(value) ? through(face, value) : value;
  // Vue wraps no date, and `new Date(proxy)` would lose the milliseconds.
  if (branch.kind === 'date') return branch.view;
  if (!facedViews.has(face)) facedViews.set(face, new WeakMap());
  const views = facedViews.get(face) as WeakMap<Branch, object>;
  if (!views.has(branch)) views.set(branch, new Proxy(branch.view as Instance, trapsFor(face, branch)));
  return views.get(branch);
}

function trapsFor(face: Instance, { kind, attribute }: Branch): ProxyHandler<Instance> {
  // Reading the slot through Vue makes the running effect depend on the attribute.
  const track = <T>(result: T): T => {
    void face[attribute.slot];
    return result;
  };
  const change = <T>(work: () => T): T => {
    refuseVueReadonly(face, attribute.label);
    return work();
  };
  const out = (value: unknown): unknown => faced(face, value);

  function call(view: Instance, proxy: object, name: PropertyKey, args: unknown[]): unknown {
    const method = view[name] as Method;
    const isSearch = SEARCHES.test(String(name));
    if (isMutator(kind, name))
      return out(change(() => method.apply(view, kind === 'array' ? args : args.map(storedAs))));
    if (isSearch) return track(out(method.apply(view, args.map(storedAs))));
    if (kind === 'array') return (Array.prototype as unknown as Record<PropertyKey, Method>)[name]?.apply(proxy, args);
    // A map or a set is read from a copy whose members are as Vue hands them out.
    const copy = track(mapContainer(view, kind, out)) as Record<PropertyKey, Method>;
    if (name !== 'forEach') return copy[name]?.(...args);
    for (const [key, member] of (copy as unknown as Map<unknown, unknown>).entries())
      (args[0] as Method).call(args[1], member, key, proxy);
    return undefined;
  }

  return {
    get(view, key, proxy) {
      // This makes Vue leave the proxy as it is, and store the view in its place.
      if (key === '__v_raw') return view;
      const value = view[key];
      if (key === BRANCH || key === 'constructor') return value;
      const isMethod = typeof value === 'function' && kind !== 'object' && !(key in Object.prototype);
      if (isMethod && (kind !== 'array' || key in Array.prototype))
        return (...args: unknown[]) => call(view, proxy, key, args);
      return track(out(value));
    },
    has: (view, key) => track(key in view),
    ownKeys: (view) => track(Reflect.ownKeys(view)),
    set: (view, key, value) => change(() => Reflect.set(view, key, storedAs(value))),
    deleteProperty: (view, key) => change(() => Reflect.deleteProperty(view, key)),
  };
}
