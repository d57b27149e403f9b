import { isHook } from './probes.js';

/** What the automatic methods need of a node. */
export interface Keyed {
  param(key: string, ...value: unknown[]): unknown;
  autoload(): boolean;
}

export function fail(node: object, problem: string): never {
  throw new TypeError(`${node.constructor.name}${problem}`);
}

/** The key that `getFoo` or `setFoo` means. One that is stored wins, so that `getName` also finds `Name`. */
function keyAfterVerb(capitalized: string, stored: ReadonlyMap<string, unknown>): string {
  const lowered = capitalized.replace(/^./u, (first) => first.toLowerCase());
  if (stored.has(lowered)) return lowered;
  const isAcronym = /^\p{Lu}{2}\P{Ll}*$/u.test(capitalized);
  return stored.has(capitalized) || isAcronym ? capitalized : lowered;
}

function createMethod(node: Keyed, stored: ReadonlyMap<string, unknown>, name: string): unknown {
  // The computed key gives the function its name in stack traces.
  return {
    [name](...args: unknown[]): unknown {
      if (!node.autoload()) fail(node, `.${name}() is not available while autoload is off: use param() or node().`);
      const verb = !stored.has(name) && /^[gs]et(?=\p{Lu})/u.exec(name)?.[0];
      if (verb === 'get' && args.length > 0) fail(node, `.${name}() takes no argument.`);
      if (args.length > 1 || (verb === 'set' && args.length === 0)) fail(node, `.${name}() takes one value.`);
      return node.param(verb ? keyAfterVerb(name.slice(3), stored) : name, ...args);
    },
  }[name];
}

/** Makes every name that the node does not have into an accessor method. */
export function withAutomaticMethods<Node extends Keyed>(node: Node, stored: ReadonlyMap<string, unknown>): Node {
  return new Proxy(node, {
    get(_, name, receiver) {
      if (name in node && name !== '__proto__') return Reflect.get(node, name, receiver);
      return isHook(name) ? undefined : createMethod(receiver, stored, name as string);
    },
    set(_, name, value, receiver) {
      // A property would hide the method of its name, and `toObject` would not see it.
      if (typeof name === 'string' && (!(name in node) || name in Object.prototype)) {
        fail(node, `: "${name}" cannot be assigned: call param("${name}", value).`);
      }
      return Reflect.set(node, name, value, receiver);
    },
  });
}
