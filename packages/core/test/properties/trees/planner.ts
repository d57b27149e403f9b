import assert from 'node:assert/strict';
import type { Random } from '../operations/random.js';
import { type Blueprint, IDS } from './blueprint.js';
import { Inputs, type Spot, spotsOf } from './inputs.js';
import { randomMove } from './moves.js';
import { Reference } from './reference.js';
import { type Action, type Held, OPEN, Refusal, type Step } from './steps.js';
import { childrenOf, show, treeOf, weight } from './values.js';
import { type Node, World } from './world.js';

const MOST_MODELS = 12;
const MOST_HELD = 4;

/** A step, and the function that takes it in the reference. */
type Plan = [Step, () => unknown];

/** Makes up steps and takes them in the reference, which notes in each how it has to end. */
export class Planner {
  readonly world: World;
  readonly reference: Reference;
  held: Held[] = [];
  /** What happened in the last step and those inside it, such as `update: invariant`. */
  labels: string[] = [];
  #inputs: Inputs;

  constructor(
    blueprints: Blueprint[],
    readonly random: Random,
  ) {
    this.world = new World(blueprints);
    this.reference = new Reference(this.world);
    this.#inputs = new Inputs(this.world, random);
  }

  /** Between two steps: forgets trees if there are too many, and may take hold of a container. */
  prepare(): Held | undefined {
    const { world, random } = this;
    while (world.models.length > MOST_MODELS) {
      const roots = world.models.filter((model) => !model.owner);
      const [one, other] = [treeOf(random.pick(roots)), treeOf(random.pick(roots))];
      const forgotten = one.length < other.length ? one : other;
      world.models = world.models.filter((model) => !forgotten.includes(model));
    }
    this.held = this.held.filter(({ place }) => world.models.includes(place.model));
    const spot =
      world.models.length > 0 && random.chance(15) ? random.pick(spotsOf(this.#target(world.models))) : undefined;
    if (spot) this.held = [...this.held.slice(1 - MOST_HELD), spot];
    return spot;
  }

  next(): Step {
    const { world, reference } = this;
    const owners = new Map(world.models.map((model) => [model, model.owner]));
    for (;;) {
      world.beginStep();
      reference.log.length = 0;
      this.labels = [];
      try {
        const step = world.allOrNothing(() => this.#take(this.#outermost()));
        const moved = (model) => model.owner && owners.get(model) && model.owner !== owners.get(model);
        if (world.models.some(moved)) this.labels.push('move: done');
        this.held = this.held.filter(({ container }) => !reference.doubtful.has(container));
        this.#assertSound();
        return step;
      } catch (error) {
        if (error !== OPEN) throw error;
      }
    }
  }

  /** The real state has to equal the reference's, so what holds here holds there. */
  #assertSound(): void {
    for (const model of this.world.models) {
      assert(model.fitsSchemas && !model.breaksInvariant, 'the reference breaks a rule');
      assert(
        childrenOf(model).every((child) => child.owner === model),
        'the reference has lost an owner',
      );
    }
  }

  #take([step, run]: Plan): Step {
    try {
      const result = run();
      step.verdicts = ['done'];
      if (result !== undefined) step.result = show(result);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      step.verdicts = error.verdicts;
    }
    const kinds = step.do === 'change' ? [step.type, step.action.route, ...(step.held ? ['held'] : [])] : [step.do];
    if (step.do === 'transaction' && step.models.length > 1) kinds.push('several');
    if (step.do === 'transaction' && step.caught) kinds.push('nested');
    // A step counts for a verdict only if it allows no other.
    const verdicts = step.verdicts.filter((verdict) => verdict !== 'frozen');
    this.labels.push(...kinds.map((kind) => `${kind}: ${verdicts.length > 1 ? 'either' : verdicts[0]}`));
    return step;
  }

  #outermost(): Plan {
    const { world, reference, random } = this;
    if (world.models.length === 0 || random.chance(world.models.length < 6 ? 30 : 4)) {
      const data = this.#inputs.data(random.pick([0, 1, 1, 2, 2]));
      return [{ do: 'new', data, parse: random.chance(30) }, () => reference.build(data)];
    }
    const model = random.pick(world.models);
    if (!model.owner && random.chance(2)) return [{ do: 'dispose', model }, () => reference.dispose(model)];
    if (random.chance(98)) return this.#write(world.models, 0);
    const step: Step = { do: 'clone', model, asArguments: random.chance(30) };
    return [step, () => void Object.assign(step, { copy: reference.clone(model) })];
  }

  /** Prefers models that own others or are owned. */
  #target(models: Node[]): Node {
    const model = this.random.pick(models);
    return model.owner || model.level > 0 ? model : this.random.pick(models);
  }

  #write(models: Node[], depth: number): Plan {
    const { reference, random } = this;
    if (depth < 3 && random.chance(15)) return this.#transaction(models, depth);
    const held = random.chance(12)
      ? random.pick(this.held.filter(({ place }) => models.includes(place.model)))
      : undefined;
    const model = this.#target(models);
    const spot = held ?? (random.chance(65) ? random.pick(spotsOf(model)) : undefined);
    if (spot) return this.#change(spot, this.#inputs.action(spot, !held), held);
    if (random.chance(10)) return [{ do: 'read', model }, () => 2 * weight(model)];
    if (model.blueprint.keyed && random.chance(25)) {
      const id = random.pick(IDS);
      return [{ do: 'key', model, id }, () => reference.setKey(model, id)];
    }
    if (model.next && random.chance(40))
      return [{ do: 'clear', model }, () => reference.assign(model, { next: undefined })];

    const updating = random.chance(30);
    const chosen = random.some(['n', 'n', 'a', 'b', 'next'], updating ? 3 : 1);
    const { attributes } = model.blueprint;
    const names = Object.keys(attributes).filter((name) => chosen.includes(name));
    const changes = Object.fromEntries(names.map((name) => [name, this.#inputs.any(attributes[name].shape)]));
    return [
      { do: updating ? 'update' : 'assignment', model, changes },
      () => reference.assign(model, changes, updating),
    ];
  }

  #change({ place, shape, container }: Spot, action: Action, held?: Held): Plan {
    if (!action.args || (held && this.reference.doubtful.has(container))) throw OPEN;
    const step: Step = { do: 'change', place, type: shape.type, action, ...(held && { held }) };
    return [step, () => this.reference.change(place, shape, container, action)];
  }

  /** Writes only to what the transaction covers: what its objects own, and what they owned when it began. */
  #transaction(candidates: Node[], depth: number): Plan {
    const { random } = this;
    const models = random
      .some(candidates, 3)
      .map((model) => (depth === 0 && random.chance(60) ? model.line.at(-1) : model));
    const move = (random.chance(25) && randomMove(random, candidates)) || [];
    models.push(...move.map(([{ place }]) => place.model));
    const atFirst = models.flatMap(treeOf);
    const step: Step = { do: 'transaction', models, steps: [], abort: random.chance(15) };
    const body = () => {
      for (let index = 0, count = move.length + 1 + random.below(4 - move.length); index < count; index++) {
        const covered = [...new Set([...atFirst, ...models.flatMap(treeOf)])];
        const plan = move[index] ? this.#change(...move[index]) : this.#write(covered, depth + 1);
        plan[0].caught = random.chance(75);
        const inner = this.#take(plan);
        step.steps.push(inner);
        if (!inner.caught && inner.verdicts[0] !== 'done') throw new Refusal(inner.verdicts);
      }
      if (step.abort) throw new Refusal(['thrown']);
    };
    return [step, () => this.reference.transaction(models, body)];
  }
}
