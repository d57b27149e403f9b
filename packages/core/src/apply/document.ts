// A snapshot that is never written whole. It reads from the live tree, and keeps what is changed to itself.

import { storageOf } from '../collections/container.js';
import { type CollectionKind, collectionKindOf, KEYLESS } from '../collections/kinds.js';
import { type Form, formOf } from '../history/writing.js';
import { findLayout, type Layout } from '../kernel/class/layout.js';
import { storedValue } from '../kernel/state/slot-values.js';
import { VERSION } from '../migrations/history.js';
import { isInSnapshot } from '../storage/stored.js';
import { writtenVersionOf } from '../storage/upgrade.js';
import { defineData, type Instance, isPlain, ownValue } from '../support/objects.js';

/** One value of the snapshot. */
export class Node {
  /** Whether a change has put it here, and whether it or anything inside it has been changed. */
  isNew = false;
  isChanged = false;
  #inside: List | Fields | undefined;

  constructor(
    /** A stored value, or JSON data if there is no `form`. */
    readonly value: unknown,
    readonly form?: Form | undefined,
    inside?: List | Fields,
  ) {
    this.#inside = inside;
  }

  /** Data that a change puts in the document. */
  static of(data: unknown): Node {
    return Object.assign(new Node(data), { isNew: true });
  }

  /** Gives `undefined` for what JSON has as neither a list nor an object. */
  open(): List | Fields | undefined {
    this.#inside ??= this.form ? openStored(this.value, this.form) : openData(this.value);
    return this.#inside;
  }

  /** It may share its parts with other data, and is not to be changed. */
  toData(): unknown {
    if (this.#inside && (this.isChanged || !this.form)) return this.#inside.toData();
    return this.form ? this.form.write(this.value) : this.value;
  }
}

/** The members of what JSON has as a list. Only the stretch in which some are added, removed or replaced is copied. */
export class List {
  /** What stands in the place of `members` from `start` up to `end`. A member that has been looked at is its node. */
  stretch: unknown[] = [];
  start = 0;
  end = 0;
  /** The nodes outside the stretch, by their indexes in `members`. */
  readonly #nodes = new Map<number, Node>();

  constructor(
    readonly members: readonly unknown[],
    private readonly nodeOf: (member: unknown, index: number) => Node,
    /** The kind of the stored collection whose members these are. */
    readonly kind?: CollectionKind,
  ) {}

  get length(): number {
    return this.members.length + this.#growth;
  }

  get #growth(): number {
    return this.stretch.length - (this.end - this.start);
  }

  /** The index in `members`, or `undefined` inside the stretch. */
  #origin(index: number): number | undefined {
    if (index < this.start) return index;
    return index < this.start + this.stretch.length ? undefined : index - this.#growth;
  }

  /** A member, or its node if it has one. */
  peek(index: number): unknown {
    const origin = this.#origin(index);
    return origin === undefined ? this.stretch[index - this.start] : (this.#nodes.get(origin) ?? this.members[origin]);
  }

  get(index: number): Node {
    const member = this.peek(index);
    if (member instanceof Node) return member;
    const [node, origin] = [this.nodeOf(member, index), this.#origin(index)];
    if (origin === undefined) this.stretch[index - this.start] = node;
    else this.#nodes.set(origin, node);
    return node;
  }

  set(index: number, node: Node): void {
    this.splice(index, 1, node);
  }

  splice(index: number, count: number, ...nodes: Node[]): void {
    if (this.start === this.end && this.stretch.length === 0) this.start = this.end = index;
    const take = (origin: number): unknown => {
      const node = this.#nodes.get(origin);
      this.#nodes.delete(origin);
      return node ?? this.members[origin];
    };
    while (this.start + this.stretch.length < index + count) this.stretch.push(take(this.end++));
    if (index < this.start) {
      this.stretch = Array.from({ length: this.start - index }, (_, offset) => take(index + offset)).concat(
        this.stretch,
      );
      this.start = index;
    }
    this.stretch.splice(index - this.start, count, ...nodes);
  }

  /** The indexes of the members that have nodes. */
  visited(): number[] {
    const indexes = [...this.#nodes.keys()].map((origin) => (origin < this.start ? origin : origin + this.#growth));
    this.stretch.forEach((member, offset) => {
      if (member instanceof Node) indexes.push(this.start + offset);
    });
    return indexes;
  }

  toData(): unknown[] {
    return Array.from({ length: this.length }, (_, index) => this.get(index).toData());
  }
}

/** The members of what JSON has as an object. */
export class Fields {
  /** Those that have been looked at. One that is not there is `undefined`. */
  readonly nodes = new Map<string, Node | undefined>();
  readonly changedKeys = new Set<string>();

  constructor(
    private readonly keysOf: () => string[],
    private readonly nodeOf: (key: string) => Node | undefined,
    /** What the stored value is, if these are its own members. */
    readonly kind?: 'model' | 'object',
  ) {}

  get(key: string): Node | undefined {
    if (!this.nodes.has(key)) this.nodes.set(key, this.nodeOf(key));
    return this.nodes.get(key);
  }

  set(key: string, node: Node | undefined): void {
    this.nodes.set(key, node);
    this.changedKeys.add(key);
  }

  /** Some of them may have nothing. */
  keys(): string[] {
    return [...new Set([...this.keysOf(), ...this.changedKeys])];
  }

  toData(): Instance {
    const data: Instance = {};
    for (const key of this.keys()) {
      const node = this.get(key);
      if (node) defineData(data, key, node.toData());
    }
    return data;
  }
}

function listOf(nodes: Node[], kind?: CollectionKind): List {
  return new List(nodes, (node) => node as Node, kind);
}

function openData(data: unknown): List | Fields | undefined {
  if (Array.isArray(data)) return new List(data, (member) => new Node(member));
  if (!isPlain(data)) return undefined;
  return new Fields(
    () => Object.keys(data),
    (key) => (Object.hasOwn(data, key) ? new Node(data[key]) : undefined),
  );
}

function openStored(value: unknown, form: Form): List | Fields | undefined {
  const layout = typeof value === 'object' && !form.isEncoded ? findLayout(value) : undefined;
  if (layout) return fieldsOfModel(value as Instance, layout);
  const kind = collectionKindOf(value);
  const guide = kind && form.guideFor(kind);
  if (!kind || !guide) return openData(form.write(value));
  const storage = storageOf(value as Instance);
  const nodeAt = (member: unknown, key: unknown): Node => new Node(member, form.inside(kind, key));
  if (kind === 'object') {
    // Only a codec can have a JSON form for `undefined`.
    if (guide.requiredKeys && Object.values(storage).includes(undefined)) return openData(form.write(value));
    const nodeOf = (key: string) => (ownValue(storage, key) === undefined ? undefined : nodeAt(storage[key], key));
    return new Fields(() => Object.keys(storage), nodeOf, kind);
  }
  const members = Array.isArray(storage) ? storage : [...(storage as unknown as Iterable<unknown>)];
  // A tuple's members keep the forms of their old places.
  if (guide.tuple) return listOf(members.map(nodeAt), kind);
  if (kind !== 'map')
    return new List(members, (member, index) => nodeAt(member, kind === 'set' ? KEYLESS : index), kind);
  const pairOf = (entry: unknown): Node => {
    const [key, member] = entry as unknown[];
    return new Node(entry, undefined, listOf([nodeAt(key, KEYLESS), nodeAt(member, key)]));
  };
  return new List(members, pairOf, kind);
}

export function fieldsOfModel(model: Instance, layout: Layout): Fields {
  const nodeOf = (name: string): Node | undefined => {
    const attribute = layout.byName.get(name);
    const version = name === VERSION && writtenVersionOf(layout);
    if (version) return new Node(version);
    if (!attribute || !isInSnapshot(attribute)) return undefined;
    const [value, form] = [storedValue(model, attribute), formOf(attribute)];
    return value === undefined && form.write(value) === undefined ? undefined : new Node(value, form);
  };
  return new Fields(() => [...layout.byName.keys(), VERSION], nodeOf, 'model');
}
