import type { Blueprint } from './blueprint.js';
import { holds } from './shapes.js';
import { listsIn, mapMembers, membersOf, numbers, passesInvariant, weight } from './values.js';

/** A model of the reference. */
export class Node {
  id: number | undefined;
  n: unknown;
  a: unknown;
  b: unknown;
  next: unknown;
  edits = 0;
  owner: Node | undefined;

  constructor(
    readonly tag: number,
    readonly level: number,
    readonly blueprint: Blueprint,
  ) {
    numbers.set(this, tag);
  }

  /** The model and its owners, from the nearest out. */
  get line(): Node[] {
    return [this, ...(this.owner?.line ?? [])];
  }

  get fitsSchemas(): boolean {
    const { n, a, b, next } = this.blueprint.attributes;
    if (this.next !== undefined && !holds(next.shape, this.next)) return false;
    return holds(n.shape, this.n) && holds(a.shape, this.a) && holds(b.shape, this.b);
  }

  /** Whether two members of one of its arrays, sets or maps have the same key. */
  get hasDuplicates(): boolean {
    return listsIn([this.a, this.b]).some((list) => {
      const ids = membersOf(list).flatMap((member) => (member as Node)?.id ?? []);
      return new Set(ids).size < ids.length;
    });
  }

  /** Keys are compared when invariants are. */
  get breaksInvariant(): boolean {
    if (this.hasDuplicates) return true;
    return this.blueprint.invariant !== 'none' && !passesInvariant(weight(this));
  }
}

function refill(container, contents): void {
  if (container instanceof Date) container.setTime(contents.getTime());
  else if (Array.isArray(container)) container.splice(0, Infinity, ...contents);
  else if (container instanceof Map || container instanceof Set) {
    container.clear();
    for (const [key, member] of contents.entries()) container.set?.(key, member) ?? container.add(member);
  } else {
    for (const key of Object.keys(container)) delete container[key];
    Object.assign(container, contents);
  }
}

/** The reference's models, and one log that can undo whatever is done to them. */
export class World {
  models: Node[] = [];
  /** The models that the present step has taken or released, or has tried to. */
  readonly handled = new Set<Node>();
  #undo: (() => void)[] = [];
  #lastTag = 0;

  constructor(readonly blueprints: Blueprint[]) {}

  newTag(): number {
    return ++this.#lastTag;
  }

  add(tag: number, level: number): Node {
    const model = new Node(tag, level, this.blueprints[level]);
    this.set(this, 'models', [...this.models, model]);
    return model;
  }

  set(object: object, key: string, value: unknown): void {
    const old = object[key];
    this.#undo.push(() => Object.assign(object, { [key]: old }));
    object[key] = value;
  }

  setOwner(model: Node, owner: Node | undefined): void {
    this.handled.add(model);
    this.set(model, 'owner', owner);
  }

  /** To be called before a container is changed. Undoing keeps its identity, and that of its members. */
  save(container: object): void {
    const contents = mapMembers(container, (member) => member);
    this.#undo.push(() => refill(container, contents));
  }

  allOrNothing<T>(body: () => T): T {
    const mark = this.#undo.length;
    try {
      return body();
    } catch (error) {
      for (const undo of this.#undo.splice(mark).reverse()) undo();
      throw error;
    }
  }

  beginStep(): void {
    this.#undo = [];
    this.handled.clear();
  }
}
