import { holds, type Shape } from './shapes.js';
import { type Action, act, Data, OPEN, Place, Refusal, type Verdict } from './steps.js';
import {
  childrenOf,
  isContainer,
  isModel,
  mapMembers,
  passesTrigger,
  STATE,
  show,
  treeOf,
  valueAt,
  walk,
} from './values.js';
import type { Node, World } from './world.js';

type Faults = Set<Verdict>;

function refuse(faults: Faults): void {
  if (faults.size > 0) throw new Refusal([...faults]);
}

/** What the documentation promises of trees, done in the most obvious way and without antlers or zod. */
export class Reference {
  /** The calls of triggers in the present step. */
  readonly log: string[] = [];
  /** Containers for which it is open whether a reference to them is still live. */
  readonly doubtful = new WeakSet<object>();
  /** The objects of the writes and transactions in progress. */
  #open: Node[][] = [];

  constructor(readonly world: World) {}

  transaction<T>(models: Node[], body: () => T): T {
    return this.world.allOrNothing(() => {
      let result: T;
      this.#open.push(models);
      try {
        result = body();
      } finally {
        this.#open.pop();
      }
      // All invariants held before, and each reads only what its object owns: so it does no harm to check them all.
      if (this.#open.length === 0 && this.#anyBroken(this.world.models)) throw new Refusal(['invariant']);
      // A model that has left the transaction's trees may have its invariants checked now, or at the end.
      const left = models.filter(({ line }) => !this.#open.flat().some((listed) => line.includes(listed)));
      if (this.#open.length > 0 && left.some(({ line }) => this.#anyBroken(treeOf(line.at(-1))))) throw OPEN;
      return result;
    });
  }

  build(data: Data): void {
    this.world.allOrNothing(() => {
      const faults: Faults = new Set();
      this.#intake(data, faults);
      refuse(faults);
    });
  }

  clone(model: Node): Node {
    const children = childrenOf(model);
    // A model that stands twice may be copied once or twice.
    if (new Set(children).size < children.length) throw OPEN;
    const copy = this.world.add(this.world.newTag(), model.level);
    const copied = (value) =>
      isModel(value) ? this.clone(value) : isContainer(value) ? mapMembers(value, copied) : value;
    for (const name of STATE) copy[name] = copied(model[name]);
    this.#takeChildren(copy, new Set());
    return copy;
  }

  /** The disposed model leaves the world, since it holds models that it no longer watches. */
  dispose(model: Node): void {
    for (const child of childrenOf(model)) this.world.setOwner(child, undefined);
    this.world.set(
      this.world,
      'models',
      this.world.models.filter((other) => other !== model),
    );
  }

  /** An assignment, an `update` or, with `undefined`, the clearer. */
  assign(model: Node, changes: Record<string, unknown>, isUpdate = false): void {
    this.#write(model, Object.keys(changes), (faults) => {
      const known = this.world.models;
      const values = mapMembers(changes, (input) => this.#intake(input, faults, model));
      for (const name in values) {
        if (model.blueprint.attributes[name].ro) {
          // `update` skips an unchanged value. Whether this is one turns on the identity of coins, which is not kept here.
          if (isUpdate && lettersOf(values[name]) === lettersOf(model[name])) throw OPEN;
          faults.add('access');
        }
        if (name !== 'next') this.world.set(model, name, values[name]);
      }
      if (!('next' in values)) return;
      // A new model around the written one makes a cycle, but its invariant may object first, to the other new values.
      const around = isModel(values.next) ? treeOf(values.next).filter((each) => treeOf(each).includes(model)) : [];
      if (this.#anyBroken(around.filter((each) => !known.includes(each)))) faults.add('invariant');
      this.world.set(model, 'next', values.next);
    });
  }

  /** A key can be given once. */
  setKey(model: Node, id: number): void {
    this.#write(model, [], (faults) => {
      if (model.id !== undefined && model.id !== id) faults.add('access');
      this.world.set(model, 'id', id);
    });
  }

  change(place: Place, shape: Shape, container: object, action: Action): unknown {
    if (action.route !== 'borrowed' && action.route !== 'swap')
      return this.#changeOnce(place, shape, container, action);
    const write = (route, key, args) => {
      this.#changeOnce(place, shape, container, { route, key, args });
      return true;
    };
    const checked = new Proxy(container as unknown[], {
      set: (array, key: string, value) => {
        // A borrowed method has to work, but holes are refused: this one would leave one for a moment.
        if (Number(key) > array.length) throw OPEN;
        this.#doubt(value);
        return write('index', key, [value]);
      },
      deleteProperty: (_array, key) => write('delete', key, []),
    });
    // The arguments are read before the method begins to move members.
    const args = action.args.map((input) => (input instanceof Place ? valueAt(input.model, input.path) : input));
    return act(checked, action, args);
  }

  #changeOnce({ model, path }: Place, shape: Shape, container, { route, key, args }: Action): unknown {
    const name = path[0] as string;
    const attribute = model.blueprint.attributes[name];
    return this.#write(model, [name], (faults) => {
      const [before, values] = [show(container), args.map((input) => this.#intake(input, faults, model))];
      let live = false;
      walk(model[name], (part) => (live ||= part === container));
      const forbidden = !live || (route !== 'trait' && (attribute.ro || shape.readonly));
      if (forbidden) faults.add('access');
      if (forbidden && shape.readonly) faults.add('frozen');
      // A trait replaces a frozen value by a copy.
      if (route === 'trait' && shape.readonly) this.#doubt(container);

      this.world.save(container);
      if (route === 'trait' && shape.type === 'record')
        [route, key] = [key === 'set' ? 'key' : 'delete', values.shift()];
      else if (route === 'trait') route = 'method';
      const shortens = route === 'delete' && Array.isArray(container) && Number(key) === container.length - 1;
      const result = shortens ? void container.pop() : act(container, { route, key, args }, values);
      if (!live && !holds(shape, container)) faults.add('invalid');
      // Whether a call that changes nothing counts as a write is open.
      if ((forbidden || attribute.trigger) && show(container) === before) throw OPEN;
      return result;
    });
  }

  #write<T>(model: Node, names: string[], store: (faults: Faults) => T): T {
    return this.transaction([model], () => {
      const faults: Faults = new Set();
      const olds = names.map((name) => show(model[name]));
      const result = store(faults);
      this.#takeChildren(model, faults);
      if (!model.fitsSchemas) faults.add('invalid');
      refuse(faults);

      for (const [index, name] of names.entries()) {
        if (!model.blueprint.attributes[name].trigger) continue;
        this.log.push(`${show(model)}.${name}: ${olds[index]} to ${show(model[name])}`);
        if (!passesTrigger(model[name])) faults.add('thrown');
        this.world.set(model, 'edits', model.edits + 1);
      }
      // Only invariants wait for the end of a transaction: the owners' refinements do not.
      if (model.owner?.line.some((owner) => !owner.fitsSchemas)) {
        faults.add('invalid');
        if (this.#open.length === 1 && this.#anyBroken(model.line)) faults.add('invariant');
      }
      refuse(faults);
      return result;
    });
  }

  /** Copies plain data and builds models, for a write to `written` if there is one. */
  #intake(input, faults: Faults, written?: Node) {
    if (input instanceof Place) return this.#intake(this.#doubt(valueAt(input.model, input.path)), faults, written);
    if (isContainer(input)) return mapMembers(input, (member) => this.#intake(member, faults, written));
    if (!(input instanceof Data)) return input;

    const model = this.world.add(input.tag, input.level);
    for (const name of ['id', 'n', 'a', 'b', 'next']) model[name] = this.#intake(input[name], faults, written);
    for (const child of childrenOf(model)) {
      // The write may release the child before or after the new model asks for it.
      if (written && child.owner === written) throw OPEN;
      if (faults.size === 0 && this.#anyBroken(treeOf(child))) throw OPEN;
    }
    this.#takeChildren(model, faults);
    if (!model.fitsSchemas) faults.add('invalid');
    if (model.breaksInvariant) faults.add('invariant');
    return model;
  }

  #takeChildren(model: Node, faults: Faults): void {
    const children = childrenOf(model);
    for (const child of children) if (child.owner !== model) this.world.handled.add(child);
    // No schema can be asked about a cycle, so one of them may have objected first.
    if (children.some((child) => model.line.includes(child))) refuse(faults.add('access').add('invalid'));
    for (const other of this.world.models) {
      if (other.owner === model && !children.includes(other)) this.world.setOwner(other, undefined);
    }
    for (const child of children) {
      if (!child.owner) this.world.setOwner(child, model);
      else if (child.owner !== model) faults.add('access');
    }
  }

  #doubt<T>(value: T): T {
    walk(value, (part) => isContainer(part) && this.doubtful.add(part));
    return value;
  }

  #anyBroken(models: Node[]): boolean {
    return models.some((model) => model.breaksInvariant);
  }
}

/** The same for two values that differ at most in their order. */
const lettersOf = (value: unknown): string => [...show(value)].sort().join('');
