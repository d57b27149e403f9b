import { fail, withAutomaticMethods } from './auto-methods.js';
import { copyGraph } from './copy.js';
import { addKey, type Data, isPlainObject, isRecord, withoutView } from './data.js';
import { checkOptions, FLAG } from './options.js';
import { INSPECT } from './probes.js';

// Symbols and not `#private` fields, so that deep equality compares the contents, and nodes of the ESM and CommonJS
// copies recognise each other.
const VALUES: unique symbol = Symbol.for('antlers.values');
const AUTOLOAD: unique symbol = Symbol.for('antlers.autoload');

function isNode(value: unknown): value is TreeNode {
  return isRecord(value) && VALUES in value;
}

function requireKey(node: TreeNode, key: unknown): string {
  return typeof key === 'string' ? key : fail(node, ': a key must be a string.');
}

function keysOf(node: TreeNode, holdingNodes: boolean): string[] {
  return [...node[VALUES]].filter(([, value]) => isNode(value) === holdingNodes).map(([key]) => key);
}

/** Turns the plain objects in a value into nodes like `parent`. The outermost becomes `root`, if that is given. */
function toNodes(parent: TreeNode, value: unknown, root?: TreeNode): unknown {
  return copyGraph<TreeNode>(
    value,
    (source) => (root && source === value ? root : isPlainObject(source) ? parent.renew() : undefined),
    (node, source, copyOf) => {
      for (const [key, item] of Object.entries(source as Data)) node[VALUES].set(key, copyOf(item));
    },
  );
}

function requireEntries(node: TreeNode, value: unknown, method: string): Data {
  const data = isNode(value) ? value.toObject() : withoutView(value);
  return isRecord(data) ? data : fail(node, `.${method}() takes an object of keys and values.`);
}

class TreeNode {
  declare readonly [VALUES]: Map<string, unknown>;
  declare [AUTOLOAD]: boolean;

  constructor(options: { autoload?: boolean } = {}) {
    checkOptions(new.target.name, options, { autoload: FLAG });
    this[VALUES] = new Map();
    this[AUTOLOAD] = options.autoload ?? true;
    // biome-ignore lint/correctness/noConstructorReturn: only a proxy can have a method for every key.
    return withAutomaticMethods(this, this[VALUES]);
  }

  static build(data: unknown, options?: { autoload?: boolean }): unknown {
    // biome-ignore lint/complexity/noThisInStatic: a subclass builds nodes of its own class.
    const root = new (this ?? TreeNode)(options);
    return toNodes(root, requireEntries(root, data, 'build'), root);
  }

  param(...args: unknown[]): unknown {
    const [key, value] = args;
    if (args.length === 0) return keysOf(this, false);
    if (args.length > 2) fail(this, '.param() takes one key and value: put several in an object.');
    if (args.length === 1 && typeof key === 'object') {
      // Converted in full before the first is stored, in case a getter in the data throws.
      const staged = toNodes(this, { ...requireEntries(this, key, 'param') }) as TreeNode;
      for (const [name, item] of staged[VALUES]) this[VALUES].set(name, item);
      return this;
    }
    const name = requireKey(this, key);
    if (args.length === 2) this[VALUES].set(name, toNodes(this, value));
    return this[VALUES].get(name);
  }

  node(name?: string): unknown {
    if (name === undefined) return keysOf(this, true);
    const value = this[VALUES].get(requireKey(this, name));
    return isNode(value) ? value : undefined;
  }

  hasNode(name?: string): boolean {
    return name === undefined ? keysOf(this, true).length > 0 : !!this.node(name);
  }

  newNode(name: string, options?: { autoload?: boolean }): unknown {
    return this.param(name, this.renew(options));
  }

  renew(options: { autoload?: boolean } = {}): TreeNode {
    checkOptions(this.constructor.name, options, { autoload: FLAG });
    return new (this.constructor as typeof TreeNode)({ autoload: options.autoload ?? this[AUTOLOAD] });
  }

  autoload(enabled?: boolean): boolean {
    if (typeof enabled === 'boolean') this[AUTOLOAD] = enabled;
    else if (enabled !== undefined) fail(this, '.autoload() takes true or false.');
    return this[AUTOLOAD];
  }

  toObject(): unknown {
    return copyGraph(
      this,
      (source) => (isNode(source) ? {} : undefined),
      (data, node, copyOf) => {
        for (const [key, value] of (node as TreeNode)[VALUES]) addKey(data, key, copyOf(value));
      },
    );
  }

  toJSON(): unknown {
    return this.toObject();
  }
}

/** A function and not top-level code, so that a bundle which uses only `wrap` can drop the class. */
export function finishNodeClass(): unknown {
  Object.defineProperty(TreeNode.prototype, INSPECT, { value: TreeNode.prototype.toObject, writable: true });
  return Object.defineProperty(TreeNode, 'name', { value: 'AutoAccessor' });
}
