import assert from 'node:assert/strict';
import { byKey, isSet, ownerOf } from 'antlers';
import { Random } from '../operations/random.js';
import type { Blueprint } from './blueprint.js';
import { IDS } from './blueprint.js';
import { Planner } from './planner.js';
import { Real } from './real.js';
import { Replica } from './replica.js';
import type { Step } from './steps.js';
import { listsIn, membersOf, sameState, show, stateOf, weight } from './values.js';
import type { Node } from './world.js';

const STEPS_SHOWN = 4;
const MOST_OBSERVERS = 2;

const isAllDone = (step: Step) =>
  step.verdicts[0] === 'done' && (step.do !== 'transaction' || step.steps.every(isAllDone));
const isSeveralWrites = (step: Step) => step.do === 'change' && ['borrowed', 'swap'].includes(step.action.route);

function lines(step: Step, indent: string): string[] {
  if (step.do !== 'transaction') return [indent + show(step)];
  const { steps, ...rest } = step;
  return [indent + show(rest), ...steps.flatMap((inner) => lines(inner, `${indent}  `))];
}

/** The last of a seed's first `count` steps, each under the state that it began in. The reference takes them again. */
export function lastSteps(blueprints: Blueprint[], seed: number, count: number): string[] {
  const planner = new Planner(blueprints, new Random(~seed));
  const describe = (model) =>
    `${show(model)} ${model.blueprint.name}${model.owner ? ` of ${show(model.owner)}` : ''}: ${stateOf(model)}`;
  const steps = Array.from({ length: count }, () => {
    planner.prepare();
    return ['', ...planner.world.models.map(describe), ...lines(planner.next(), '  > ')];
  });
  return steps.slice(-STEPS_SHOWN).flat();
}

/** Real trees and the reference, taken through the same steps. */
export class Trial {
  #planner: Planner;
  #real: Real;
  #replicas = new Map<Node, Replica>();
  /** For the checks alone, so that a seed gives the same steps with and without them. */
  #random: Random;
  /** Trees without an observer take other paths. */
  #observed: boolean;

  constructor(blueprints: Blueprint[], seed: number) {
    this.#planner = new Planner(blueprints, new Random(~seed));
    this.#real = new Real(blueprints);
    this.#random = new Random(seed + 2 ** 30);
    this.#observed = this.#random.chance(65);
  }

  /** Takes a step and checks it. Returns what happened in it, such as `update: invariant`. */
  step(): string[] {
    const [planner, real] = [this.#planner, this.#real];
    const held = planner.prepare();
    if (held) real.views.set(held, real.at(held.place));
    if (this.#observed) this.#moveObservers();

    const step = planner.next();
    real.take(step);
    if (isAllDone(step)) assert.deepEqual(real.log, planner.reference.log, 'other triggers ran than in the reference');
    this.#checkOwners();
    this.#checkKeys();
    this.#checkObservers(step, this.#checkStates());
    for (const held of planner.held) {
      assert.equal(show(real.views.get(held)), show(held.container), 'a held reference reads otherwise');
    }
    return planner.labels;
  }

  #moveObservers(): void {
    const { models } = this.#planner.world;
    for (const [model, replica] of this.#replicas) {
      replica.lists.length = 0;
      if (models.includes(model) && this.#random.chance(97)) continue;
      replica.stop();
      this.#replicas.delete(model);
    }
    if (models.length === 0 || this.#replicas.size >= MOST_OBSERVERS) return;
    const model = this.#random.pick(this.#random.pick(models).line);
    if (!this.#replicas.has(model)) this.#replicas.set(model, new Replica(this.#real.of(model)));
  }

  /** The reference undoes a failed step, so this also shows that one has changed nothing. */
  #checkStates(): Map<object, Node> {
    const expected = new Map(this.#planner.world.models.map((model) => [this.#real.of(model), model]));
    for (const [instance, model] of expected) {
      if (sameState(instance, model)) continue;
      assert.fail(`${show(model)} differs from the reference:\n  is ${stateOf(instance)}\n  not ${stateOf(model)}`);
    }
    for (const [instance, model] of expected) {
      // Some lazy values stay unbuilt for a while.
      if (!isSet(instance, 'sum') && !isSet(instance, 'twice') && this.#random.chance(50)) continue;
      const sum = weight(model);
      if (instance.sum !== sum || instance.twice !== 2 * sum) assert.fail(`a lazy value of ${show(model)} is stale`);
    }
    return expected;
  }

  #checkOwners(): void {
    const { models, handled } = this.#planner.world;
    const extra = this.#random.pick(models);
    for (const model of models.filter((model) => model === extra || handled.has(model))) {
      const instance = this.#real.of(model);
      assert.equal(ownerOf(instance), model.owner && this.#real.of(model.owner), `${show(model)} has another owner`);
      const refusal = this.#real.probe(model);
      if (Boolean(refusal) !== Boolean(model.owner)) {
        assert.fail(`${show(model)} should be ${model.owner ? `owned by ${show(model.owner)}` : `free: ${refusal}`}`);
      }
    }
  }

  #checkKeys(): void {
    const id = this.#random.pick(IDS);
    for (const model of this.#planner.world.models) {
      const { a, b } = this.#real.of(model);
      for (const list of listsIn([a, b])) {
        const members = membersOf(list);
        if (members.length > 0 && !members.some((member) => member?.id !== undefined)) continue;
        assert.equal(
          byKey(list, id),
          members.find((member) => member?.id === id),
          `byKey errs in ${show(model)}`,
        );
      }
    }
  }

  #checkObservers(step: Step, expected: Map<object, Node>): void {
    const most = isSeveralWrites(step) ? Infinity : step.verdicts[0] === 'done' ? 1 : 0;
    for (const [model, replica] of this.#replicas) {
      if (step.do === 'dispose' && step.model === model) continue;
      if (replica.lists.length > most) assert.fail(`the observer of ${show(model)} got ${show(replica.lists)}`);
      replica.assertCurrent(expected);
    }
  }
}
