import type { Random } from '../operations/random.js';
import { IDS, TRAITS } from './blueprint.js';
import { KEYS, LARGEST, type Shape, shapeAt } from './shapes.js';
import { type Action, Data, Place } from './steps.js';
import { isContainer, keysOf, memberAt, membersOf, passesInvariant, passesRefinement, weight } from './values.js';
import type { Node, World } from './world.js';

export interface Spot {
  place: Place;
  shape: Shape;
  container: object;
}

/** Every container that `model` holds itself. */
export function spotsOf(model: Node): Spot[] {
  const spots = [];
  const visit = (container, shape, path) => {
    if (!isContainer(container)) return;
    spots.push({ place: new Place(model, path), shape, container });
    for (const key of keysOf(container)) visit(memberAt(container, key), shapeAt(shape, key), [...path, key]);
  };
  for (const name of ['a', 'b']) visit(model[name], model.blueprint.attributes[name].shape, [name]);
  return spots;
}

const CROWDED = 12;

/** Makes the arguments of steps: mostly good ones, so that trees grow and writes get as far as the owners. */
export class Inputs {
  constructor(
    readonly world: World,
    readonly random: Random,
  ) {}

  /** A value for a write: new, or now and then a container that is already in a tree. */
  any(shape: Shape): unknown {
    if (this.random.chance(12)) {
      const spots = spotsOf(this.random.pick(this.world.models)).filter((spot) => spot.shape === shape);
      if (spots.length > 0) return this.random.pick(spots).place;
    }
    return this.#value(shape, 60);
  }

  data(level: number): Data {
    const { attributes, keyed } = this.world.blueprints[level];
    const data = new Data(this.world.newTag(), level);
    for (const name of ['n', 'a', 'b']) data[name] = this.#value(attributes[name].shape, 10);
    if (keyed && this.random.chance(60)) data.id = this.random.pick(IDS);
    if (this.random.chance(4)) data.next = this.#value(attributes.next.shape, 70);
    if (!passesInvariant(weight(data)) && this.random.chance(80)) data.n = this.random.below(LARGEST);
    return data;
  }

  /** `reuse` is the chance that a model is one that exists. */
  #value(shape: Shape, reuse: number): unknown {
    const { random } = this;
    if (random.chance(reuse > 10 ? 5 : 1)) return random.pick([-1, LARGEST + 1, 'x', null]);
    if (shape.type === 'int') return random.below(LARGEST + 1);
    if (shape.type === 'coin') return { cents: random.below(3) };
    if (shape.type === 'date') return new Date(random.below(LARGEST + 1));
    if (shape.type === 'model') return (random.chance(reuse) && this.#existing(shape.level)) || this.data(shape.level);
    const container = this.#container(shape, Math.ceil(reuse / 2));
    return shape.refined && !passesRefinement(container) && random.chance(80) ? this.#value(shape, reuse) : container;
  }

  #existing(level: number): Node | undefined {
    const all = this.world.models.filter((model) => model.level === level);
    const free = all.filter((model) => !model.owner);
    const released = free.filter((model) => this.world.handled.has(model));
    return this.random.pick(this.random.pick([all, free, free, released.length > 0 ? released : free]));
  }

  #container({ type, of, parts, min = 0 }: Shape, reuse: number): object {
    const { random } = this;
    if (parts) {
      const members = parts.slice(0, random.chance(50) ? 2 : 3).map((part) => this.#value(part, reuse));
      return type === 'tuple' ? members : Object.fromEntries(members.map((member, index) => [KEYS[index], member]));
    }
    const most = of.type === 'int' ? 3 : this.world.models.length > CROWDED ? 1 : 2;
    const members = random.list(min, most, () => this.#value(of, reuse));
    if (type === 'array' || type === 'set') return type === 'set' ? new Set(members) : members;
    const entries = members.map((member) => [random.pick(KEYS), member]);
    return type === 'map' ? new Map(entries) : Object.fromEntries(entries);
  }

  action({ place, shape, container }: Spot, mayUseTrait: boolean): Action {
    const { random } = this;
    const { type } = shape;
    const trait = mayUseTrait && place.path.length === 1 && place.model.blueprint.attributes[place.path[0]].trait;
    const call = (route) => {
      const key = random.pick([...TRAITS[type], TRAITS[type][0]]);
      return { route, key, args: this.#arguments(key, shape, container) };
    };
    if (trait && random.chance(40)) return call('trait');
    if (type === 'map' || type === 'set') return call('method');
    if (type === 'date') {
      const time = random.chance(85) ? random.below(LARGEST + 1) : random.pick([-1, LARGEST + 1, NaN]);
      return { route: 'method', key: random.pick(['setTime', 'setUTCMilliseconds']), args: [time] };
    }
    if (type === 'array' && random.chance(60)) return call(random.chance(70) ? 'method' : 'borrowed');
    if (type === 'tuple' && random.chance(15)) return { route: 'method', key: random.pick(['push', 'pop']), args: [1] };

    const { length } = container as unknown[];
    const key = length === undefined ? random.pick(KEYS) : random.below(length + (random.chance(25) ? 2 : 0));
    if (random.chance(20)) return { route: 'delete', key, args: [] };
    if (length !== undefined && random.chance(15)) return { route: 'length', key: 'length', args: [key] };
    if (type === 'array' && length > 1 && random.chance(40)) {
      return { route: 'swap', key: 0, args: [1 + random.below(length - 1)] };
    }
    return { route: length === undefined ? 'key' : 'index', key, args: [this.any(shapeAt(shape, key))] };
  }

  #arguments(method: string, { type, of }: Shape, container): unknown[] {
    const { random } = this;
    const members = (least) => random.list(least, random.chance(30) ? 2 : 1, () => this.any(of));
    const index = () => random.below(container.length + 1);
    if (method === 'push' || method === 'unshift') return members(1);
    if (method === 'splice') return [index(), random.below(3), ...members(0)];
    if (method === 'set') return [random.pick(KEYS), this.any(of)];
    if (method === 'add') return [this.any(of)];
    if (method === 'delete') return [type === 'set' ? (random.pick(membersOf(container)) ?? 0) : random.pick(KEYS)];
    // Whether one container in two places is one or two is open, and so is a check of a member that is not stored.
    if (method === 'copyWithin') return ['int', 'coin', 'model'].includes(of.type) ? [index(), index()] : [0, 0];
    if (method !== 'fill') return [];
    if (container.length === 0) return undefined;
    const start = random.below(container.length);
    return [this.any(of), start, of.type === 'int' ? container.length : start + 1];
  }
}
