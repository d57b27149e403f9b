// The proxies that an owner hands out when it is read through Vue. See vue.ts for why.

import { type Container, containerOf } from '../collections/container.js';
import { CONTAINER, mapCollection } from '../collections/kinds.js';
import type { Change } from '../kernel/state/commit.js';
import { onUndo } from '../kernel/state/journal.js';
import { type Instance, isObject, type Method } from '../support/objects.js';
import { cacheOf } from '../support/shared.js';
import { nodeOf, storedAs } from './links.js';
import { isMutator } from './methods.js';
import type { TreeNode } from './node.js';
import { isVueProxy, isVueReadonly, refuseVueReadonly, through, VUE_SKIP } from './vue.js';

const trackingProxies = cacheOf<WeakMap<Container, object>>('trackingProxies');

const SEARCHES = /^(includes|indexOf|lastIndexOf|get|has)$/;

/** From now on, changes of the model and of its owners are made through Vue, which then hears of them. */
export function noteVueProxy(node: TreeNode, self: Instance): void {
  if (self === node.model || !isVueProxy(self) || isVueReadonly(self)) return;
  node.self = self;
  const owner = node.parent();
  if (owner && owner.self === owner.model) noteVueProxy(owner, through(self, owner.model) as Instance);
}

/** A value of an owning attribute, as it is handed out to whoever reads it through `self`. */
export function asSeenThrough(self: Instance, value: unknown): unknown {
  const node = nodeOf(self);
  if (!node || self === node.model || !isVueProxy(self)) return value;
  noteVueProxy(node, self);
  return tracked(self, value);
}

function tracked(vueProxy: Instance, value: unknown): unknown {
  const container = containerOf(value);
  if (!container) return isObject(value) ? through(vueProxy, value) : value;
  // Vue wraps no date, and `new Date(proxy)` would lose the milliseconds.
  if (container.kind === 'date') return container.value;
  if (!trackingProxies.has(vueProxy)) trackingProxies.set(vueProxy, new WeakMap());
  const proxies = trackingProxies.get(vueProxy) as WeakMap<Container, object>;
  if (!proxies.has(container))
    proxies.set(container, new Proxy(container.value as Instance, trapsFor(vueProxy, container)));
  return proxies.get(container);
}

function trapsFor(vueProxy: Instance, { kind, attribute }: Container): ProxyHandler<Instance> {
  // Reading the slot through Vue makes the running effect depend on the attribute.
  const track = <T>(result: T): T => {
    void vueProxy[attribute.slot];
    return result;
  };
  const change = <T>(work: () => T): T => {
    refuseVueReadonly(vueProxy, attribute.label);
    return work();
  };
  const out = (value: unknown): unknown => tracked(vueProxy, value);

  function call(owned: Instance, proxy: object, name: PropertyKey, args: unknown[]): unknown {
    const method = owned[name] as Method;
    const isSearch = SEARCHES.test(String(name));
    if (isMutator(kind, name))
      return out(change(() => method.apply(owned, kind === 'array' ? args : args.map(storedAs))));
    if (isSearch) return track(out(method.apply(owned, args.map(storedAs))));
    if (kind === 'array') return (Array.prototype as unknown as Record<PropertyKey, Method>)[name]?.apply(proxy, args);
    // A map or a set is read from a copy whose members are as Vue hands them out.
    const copy = track(mapCollection(owned, kind, out)) as Record<PropertyKey, Method>;
    if (name !== 'forEach') return copy[name]?.(...args);
    for (const [key, member] of (copy as unknown as Map<unknown, unknown>).entries())
      (args[0] as Method).call(args[1], member, key, proxy);
    return undefined;
  }

  return {
    get(owned, key, proxy) {
      // This makes Vue leave the proxy as it is, and store the owned collection in its place.
      if (key === '__v_raw') return owned;
      if (key === VUE_SKIP) return undefined;
      const value = owned[key];
      if (key === CONTAINER || key === 'constructor') return value;
      const isMethod = typeof value === 'function' && kind !== 'object' && !(key in Object.prototype);
      if (isMethod && (kind !== 'array' || key in Array.prototype))
        return (...args: unknown[]) => call(owned, proxy, key, args);
      return track(out(value));
    },
    has: (owned, key) => track(key in owned),
    ownKeys: (owned) => track(Reflect.ownKeys(owned)),
    set: (owned, key, value) => change(() => Reflect.set(owned, key, storedAs(value))),
    deleteProperty: (owned, key) => change(() => Reflect.deleteProperty(owned, key)),
  };
}

/** Vue cannot see a change inside a value. What this gives tells it, once the change is made, and so does an undoing. */
export function beginTellingVue(node: TreeNode, { self, attribute }: Change): () => void {
  onUndo(self, touch, node, attribute.slot, 'last');
  return () => touch(node, attribute.slot);
}

function touch({ model, self }: TreeNode, slot: symbol): void {
  // Vue tells nobody of an assignment of the same value, so the old one is removed behind its back.
  const value = model[slot];
  model[slot] = undefined;
  self[slot] = value;
}
