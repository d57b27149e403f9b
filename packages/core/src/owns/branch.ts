// A branch is one container inside an owned value. Users get its view, never its storage.

import type { ResolvedAttribute } from '../kernel/class/layout.js';
import { CONSTRUCTION } from '../schema/models.js';
import { type Instance, isPlain } from '../support/objects.js';
import { type Claim, nodeOf, type Place, type TreeNode } from './node.js';
import { withoutVue } from './vue.js';

export const BRANCH = Symbol.for('antlers.branch');

export type BranchKind = 'array' | 'object' | 'map' | 'set' | 'date';

/** Stands for the key of what has none: a member of a set, or a key of a map. */
export const KEYLESS = Symbol.for('antlers.keyless');

/** A branch is also the place of each model that stands in it and nowhere else. */
export class Branch implements Place {
  /** Its members are primitives, models, other objects, and the views of further branches. */
  storage!: object;
  view!: object;

  constructor(
    readonly kind: BranchKind,
    readonly claim: Claim,
    readonly attribute: ResolvedAttribute,
    readonly parent: Branch | undefined,
    /** The key under which it was last found in its parent. It may have moved since. */
    public key: unknown,
  ) {}

  get branch(): Branch {
    return this;
  }

  get next(): undefined {
    return undefined;
  }

  /** Keeps reactive frameworks from wrapping it. */
  get [Symbol.toStringTag](): string {
    return 'Branch';
  }
}

export function branchOf(value: unknown): Branch | undefined {
  return typeof value === 'object' && value !== null ? ((value as Instance)[BRANCH] as Branch | undefined) : undefined;
}

/** The container behind a view, which is quicker to read. Any other value is returned as it is. */
export function storageOf<T>(value: T): T {
  return (branchOf(value)?.storage as T | undefined) ?? value;
}

/** Gives `undefined` for a primitive and for an instance of any other class, a subclass of `Map` included. */
export function branchKindOf(value: unknown): BranchKind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype = Object.getPrototypeOf(value);
  if (Array.isArray(value)) return Array.isArray(prototype) ? 'array' : undefined;
  if (prototype === Map.prototype) return 'map';
  if (prototype === Set.prototype) return 'set';
  // Fake timers replace the global class.
  if (value instanceof Date)
    return prototype === Date.prototype || value.constructor.name === 'Date' ? 'date' : undefined;
  return isPlain(value) && !(Symbol.toStringTag in value) ? 'object' : undefined;
}

/** Calls `visit` for all that a container holds. */
export function forEachMember(container: object, visit: (member: unknown, key: unknown) => void): void {
  if (Array.isArray(container)) for (let index = 0; index < container.length; index++) visit(container[index], index);
  else if (container instanceof Set) for (const member of container) visit(member, KEYLESS);
  else if (container instanceof Map) {
    for (const [key, member] of container) {
      visit(key, KEYLESS);
      visit(member, key);
    }
  } else if (!(container instanceof Date)) for (const [key, member] of Object.entries(container)) visit(member, key);
}

/** Every key under which a branch holds `member`. */
function keysOf({ storage }: Branch, member: object): unknown[] {
  const keys: unknown[] = [];
  forEachMember(storage, (each, key) => {
    if (each === member) keys.push(key);
  });
  return keys;
}

function holdsAt(storage: object, key: unknown, member: object): boolean {
  if (storage instanceof Set) return key === KEYLESS && storage.has(member);
  if (storage instanceof Map) return key === KEYLESS ? storage.has(member) : storage.get(key) === member;
  return (
    typeof key === (Array.isArray(storage) ? 'number' : 'string') && (storage as Instance)[key as string] === member
  );
}

/** Where a branch holds `member`, given where it last did. It gives a list, as a map's key may be `undefined`. */
function findMember(branch: Branch, member: object, hint: unknown): unknown[] {
  const { storage } = branch;
  if (holdsAt(storage, hint, member)) return [hint];
  if (!Array.isArray(storage)) return keysOf(branch, member).slice(0, 1);
  const index = storage.indexOf(member);
  return index < 0 ? [] : [index];
}

/** The keys under which a model stands in one branch of its owner. */
export function keysOfModel(branch: Branch, node: TreeNode): unknown[] {
  const keys = node.place?.next ? keysOf(branch, node.model) : findMember(branch, node.model, node.key);
  node.key = keys[0];
  return keys;
}

/**
 * The branches from the attribute's value down to this one, each with its `key` brought up to date. It gives
 * `undefined` if one of them is no longer in the one before.
 */
export function trailTo(last: Branch): Branch[] | undefined {
  const trail = [last];
  for (let branch = last; branch.parent; branch = branch.parent) {
    const keys = findMember(branch.parent, branch.view, branch.key);
    if (keys.length === 0) return undefined;
    [branch.key] = keys;
    trail.push(branch.parent);
  }
  return trail.reverse();
}

/** A member as its container has it, given perhaps a proxy of it. */
export function storedAs(member: unknown): unknown {
  if (typeof member !== 'object' || member === null) return member;
  const model = CONSTRUCTION in member ? (member as Instance) : undefined;
  return model ? (nodeOf(model)?.model ?? withoutVue(model)) : (branchOf(member)?.view ?? member);
}
