import assert from 'node:assert/strict';
import { observe } from 'antlers';
import {
  childrenOf,
  copyOf,
  isModel,
  memberAt,
  modelsIn,
  STATE,
  sameState,
  show,
  stateOf,
  treeOf,
  walk,
} from './values.js';

function apply(container, key, { op, value, old }, isInsideGiven: boolean): void {
  const isArray = Array.isArray(container);
  if (isArray) assert(Number.isInteger(key) && key >= 0 && key <= container.length, 'no such index');
  const present = memberAt(container, key);
  if (op !== 'add') {
    assert(present !== undefined, 'nothing is there');
    assert.equal(show(old), show(present), '`old` is not what was there');
  } else if (!isArray) assert(present === undefined, 'something is there already');
  if (op === 'replace' && !(isInsideGiven && isModel(value))) assert(value !== old, 'nothing has changed');

  if (isArray) container.splice(key, op === 'add' ? 0 : 1, ...(op === 'remove' ? [] : [copyOf(value)]));
  else if (container instanceof Map) op === 'remove' ? container.delete(key) : container.set(key, copyOf(value));
  else if (op === 'remove') delete container[key];
  else container[key] = copyOf(value);
}

/**
 * Observes a model, and replays what it is told on a copy of each model in the tree.
 *
 * A change holds a model itself, not its state at that moment. So changes inside a model that has arrived in the same
 * list cannot be replayed. Nor can those inside one that stands twice or in a set, whose path is open. Such a model is
 * passed over until the next list. Inside a model that was there already and is given again, a change may hand over an
 * attribute whole, with the models in it as they are in the end.
 */
export class Replica {
  /** The lists of the present step. */
  readonly lists: unknown[][] = [];
  readonly stop: () => void;
  #copies = new Map<object, object>();
  #failure?: Error;

  constructor(readonly root: object) {
    this.#capture();
    this.stop = observe(root, (changes) => {
      this.lists.push(changes);
      try {
        this.#replay(changes);
      } catch (error) {
        // What a listener throws does not reach the writer.
        error.message = `The observer of ${show(root)} got ${show(changes)}: ${error.message}`;
        this.#failure ??= error;
      }
      this.#capture();
    });
  }

  /** `expected` has the reference's model for each real one. */
  assertCurrent(expected: Map<object, object>): void {
    if (this.#failure) throw this.#failure;
    for (const [model, copy] of this.#copies) {
      if (sameState(copy, expected.get(model))) continue;
      assert.fail(`the observer of ${show(this.root)} missed a change of ${show(model)}`);
    }
  }

  #capture(): void {
    const copy = (model) => Object.fromEntries(STATE.map((name) => [name, copyOf(model[name])]));
    this.#copies = new Map(treeOf(this.root).map((model) => [model, copy(model)]));
  }

  #replay(changes): void {
    assert(changes.length > 0, 'the list is empty');
    const passedOver = new Set<object>();
    const given = new Set<object>();
    let followed = this.#follow(this.root, passedOver);
    for (const change of changes) {
      assert(['add', 'replace', 'remove'].includes(change.op), 'no such op');
      const container = this.#containerOf(change.path, passedOver);
      if (!container) continue;
      const isInsideGiven = [...given].some((model) => this.#copies.get(model) === container);
      apply(container, change.path.at(-1), change, isInsideGiven);
      for (const model of modelsIn(change.value)) {
        if (isInsideGiven || !followed.includes(model)) passedOver.add(model);
        given.add(model);
      }
      followed = this.#follow(this.root, passedOver);
    }
    for (const model of followed.filter((model) => !sameState(model, this.#copies.get(model)))) {
      assert.equal(stateOf(this.#copies.get(model)), stateOf(model), `replaying gives another state of ${show(model)}`);
    }
  }

  #containerOf(path, passedOver: Set<object>): object | undefined {
    let container = this.#copies.get(this.root);
    for (const key of path.slice(0, -1)) {
      const member = memberAt(container, key);
      assert(typeof member === 'object', 'the path leads nowhere');
      if (passedOver.has(member)) return undefined;
      if (member instanceof Set && modelsIn(member).length > 0) return undefined;
      assert(!(member instanceof Set || member instanceof Date), 'a set or a date must be replaced as a whole');
      container = isModel(member) ? this.#copies.get(member) : member;
    }
    return container;
  }

  /** The models at and below `model` whose changes can be replayed. Adds the others to `passedOver`. */
  #follow(model: object, passedOver: Set<object>): object[] {
    const copy = this.#copies.get(model);
    const children = childrenOf(copy);
    for (const [index, child] of children.entries()) if (children.indexOf(child) < index) passedOver.add(child);
    walk(copy, (part) => {
      if (part instanceof Set) for (const member of modelsIn(part)) passedOver.add(member);
    });
    return [model, ...children.flatMap((child) => (passedOver.has(child) ? [] : this.#follow(child, passedOver)))];
  }
}
