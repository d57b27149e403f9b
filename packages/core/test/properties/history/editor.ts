// Random operations on a tree. Many are refused, which is part of the test.
import { AccessError, isSet, patch, transaction, update, ValidationError } from 'antlers';
import type { Random } from '../operations/random.js';
import type { Shape, Shapes } from './shapes.js';

class Abort extends Error {}

/** Runs what may be refused. Any other error is a fault. */
export function attempt(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (error instanceof ValidationError || error instanceof AccessError || error instanceof Abort) return false;
    throw error;
  }
}

export class Editor {
  operations = 0;
  /** Models that have been in the tree lately, and may have left it. */
  readonly #met: object[] = [];

  constructor(
    private readonly random: Random,
    private readonly shapes: Shapes,
    private readonly root: object,
  ) {}

  /** One outermost write or transaction. */
  step(): void {
    if (this.random.chance(15)) this.#operate();
    else this.#transact(16);
  }

  #transact(most: number): void {
    const { random, root } = this;
    attempt(() =>
      transaction(root, () => {
        random.list(1, most, () => (most > 2 && random.chance(8) ? this.#transact(2) : this.#operate()));
        if (random.chance(most > 2 ? 8 : 50)) throw new Abort();
      }),
    );
  }

  #operate(): void {
    const { random } = this;
    this.operations++;
    attempt(() => this.#editModel(this.#met.length > 0 && random.chance(15) ? random.pick(this.#met) : this.root));
  }

  /**
   * A new value, or a model that is or was elsewhere. Only an owned place is given such a model, since a write to one
   * that is referred to is not heard.
   */
  #input(shape: Shape): unknown {
    const known = this.#met.filter((model) => shape.classes?.some(({ Class }) => model instanceof Class));
    return known.length > 0 && this.random.chance(50) ? this.random.pick(known) : shape.make();
  }

  #meet(model): void {
    if (this.shapes.kinds.has(model?.constructor) && model !== this.root && this.#met.push(model) > 6)
      this.#met.shift();
  }

  #editModel(model) {
    const { random } = this;
    const { attributes, newKey } = this.shapes.kinds.get(model.constructor);
    this.#meet(model);
    if (newKey && model.id === undefined && random.chance(30)) return update(model, { id: newKey() });
    if (random.chance(model === this.root ? 4 : 30)) {
      model.n = random.chance(8) ? 4 : random.below(4);
      if (model.n === 4 && random.chance(80)) this.#operate();
      if (model.n === 4) patch(model, { n: 5 });
      return;
    }
    const { name, shape, options } = random.pick(attributes);
    if (options.lazy && random.chance(30)) return model[name];
    if (options.clearer && random.chance(30)) return model[options.clearer]();
    if (options.handles && random.chance(85))
      return this.#callTrait(model, shape, random.pick(Object.keys(options.handles)));
    if (!options.owns) model[name] = shape.make();
    else this.#editPlace(shape, isSet(model, name) ? model[name] : undefined, (value) => (model[name] = value));
  }

  #callTrait(model, shape: Shape, method: string): void {
    const [verb, name] = method.split('_');
    const member = shape.at(0).make();
    if (verb === 'set') model[method](shape.key.make(), member);
    else if (verb === 'splice') model[method](this.random.below(3), this.random.below(2), member);
    else if (verb === 'delete') model[method](this.random.pick(keysOf(model[name])) ?? 'a');
    else model[method](member);
  }

  /** Replaces a value, or goes on into it. */
  #editPlace(declared: Shape, value, assign?: (value: unknown) => unknown): void {
    const { random } = this;
    const shape = declared.of?.(value) ?? declared;
    if (typeof value !== 'object' || value === null || (assign && random.chance(8))) {
      const isReordered = Array.isArray(value) && random.chance(70);
      assign?.(isReordered ? value.toReversed().slice(random.below(2)) : this.#input(declared));
    } else if (shape.kind === 'model') this.#editModel(value);
    else if (shape.kind === 'date') value.setTime(random.below(1e9));
    else if (shape.kind === 'array') this.#editArray(shape, value);
    else this.#editKeyed(shape, value);
  }

  #editArray(shape: Shape, list) {
    const { random } = this;
    const [index, other] = [random.below(list.length), random.below(list.length)];
    const input = (at = index) => this.#input(shape.at(at));
    if (list.length > 0 && random.chance(45))
      return this.#editPlace(shape.at(index), list[index], (value) => (list[index] = value));
    this.#meet(list[index]);
    random.pick([
      () => list.push(input(list.length)),
      () => list.push(input(list.length), input(list.length)),
      () => list.unshift(input(0)),
      () => list.splice(index, 1),
      () => list.splice(index, random.below(3), ...random.list(0, 2, () => input())),
      () => transaction(this.root, () => list.splice(other, 0, ...list.splice(index, 1))),
      () => list.sort(() => random.below(3) - 1),
      () => list.sort(() => random.below(3) - 1),
      () => list.reverse(),
      () => list.length > 1 && transaction(this.root, () => ([list[index], list[other]] = [list[other], list[index]])),
      () => random.pick([() => list.copyWithin(index, other), () => list.fill(input(), index), () => list.splice(0)])(),
    ])();
  }

  #editKeyed(shape: Shape, collection) {
    const { random } = this;
    const keys = shape.names ?? keysOf(collection);
    const isNew = keys.length === 0 || (!shape.names && random.chance(35));
    const key = isNew ? this.#input(shape.key ?? shape.at(0)) : random.pick(keys);
    const isRecord = shape.kind === 'record';
    const assign = (value) => (isRecord ? Reflect.set(collection, key, value) : collection.set(key, value));
    if (isNew) return shape.kind === 'set' ? collection.add(key) : assign(this.#input(shape.at(key)));
    const member = isRecord ? collection[key] : (collection.get?.(key) ?? key);
    this.#meet(member);
    if (random.chance(30)) {
      if (isRecord) delete collection[key];
      else if (random.chance(15)) collection.clear();
      else collection.delete(key);
    } else if (shape.kind === 'set') this.#editPlace(shape.at(key), key);
    else if (typeof key === 'object' && random.chance(40)) this.#editPlace(shape.key, key);
    else this.#editPlace(shape.at(key), isRecord ? member : collection.get(key), assign);
  }
}

const keysOf = (collection): unknown[] =>
  collection instanceof Map || collection instanceof Set ? [...collection.keys()] : Object.keys(collection);
