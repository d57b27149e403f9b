import assert from 'node:assert/strict';
import { AccessError, clone, define, transaction, update, ValidationError } from 'antlers';
import * as z from 'zod';
import type { Blueprint } from './blueprint.js';
import { Coin, realClasses } from './classes.js';
import { act, argumentsOf, Data, type Held, Place, type Step, type Verdict } from './steps.js';
import { isCoin, isContainer, mapMembers, numbers, passesTrigger, show, treeOf, valueAt } from './values.js';
import { Node } from './world.js';

/** What triggers and aborted transactions throw. */
const THROWN = new RangeError('thrown on purpose');

function verdictOf(error: unknown, allowed: Verdict[]): Verdict {
  if (error === THROWN) return 'thrown';
  if (error instanceof AccessError) return 'access';
  if (error instanceof ValidationError)
    return /^(invariant|duplicate)$/.test(error.issues[0].code) ? 'invariant' : 'invalid';
  if (error instanceof TypeError && allowed.includes('frozen')) return 'frozen';
  throw error;
}

/** Changes data that was passed in, which must not show in any model. */
function spoil(container): void {
  if (container instanceof Date) container.setTime(-1);
  else if (container instanceof Map) container.set('spoilt', -1);
  else if (container instanceof Set) container.add(-1);
  else container[Array.isArray(container) ? container.length : 'spoilt'] = -1;
}

/** Takes the reference's steps with antlers, and checks that each ends as it did there. */
export class Real {
  /** The calls of triggers in the present step. */
  readonly log: string[] = [];
  readonly views = new WeakMap<Held, object>();
  #instances = new Map<number, object>();
  #coins = [0, 1, 2].map((cents) => new Coin({ cents }));
  #prober = new (define({ taken: { isa: z.any(), owns: true } }, { name: 'Prober' }))();
  #passed: object[] = [];
  #cloning = false;
  #classes;

  constructor(blueprints: Blueprint[]) {
    this.#classes = realClasses(blueprints, {
      built: (self) => this.#cloning || this.#bind(self.tag, self),
      trigger: (self, name, value, old) => {
        // A model gets its number in BUILD, so triggers rest during construction.
        if (!numbers.has(self)) return;
        this.log.push(`${show(self)}.${name}: ${show(old)} to ${show(value)}`);
        if (!passesTrigger(value)) throw THROWN;
        self.edits++;
      },
    });
  }

  of(model: Node) {
    return this.#instances.get(model.tag) ?? assert.fail(`${show(model)} was never built`);
  }

  at({ model, path }: Place) {
    return valueAt(this.of(model), path);
  }

  /** Tries to take the model, in a transaction that is then aborted. Returns the `AccessError`, if there is one. */
  probe(model: Node): Error | undefined {
    try {
      transaction(this.#prober, () => {
        this.#prober.taken = this.of(model);
        throw THROWN;
      });
    } catch (error) {
      if (error instanceof AccessError) return error;
      if (error !== THROWN) throw error;
    }
  }

  take(step: Step): void {
    this.log.length = 0;
    this.#check(step);
    for (const container of this.#passed.splice(0)) spoil(container);
  }

  /** Returns the error with which the step ended, if that was as expected. */
  #check(step: Step): unknown {
    let result: unknown;
    let failure: unknown;
    try {
      result = this.#perform(step);
    } catch (error) {
      failure = error;
    }
    const verdict = failure ? verdictOf(failure, step.verdicts) : 'done';
    if (!step.verdicts.includes(verdict)) {
      assert.fail(`expected ${step.verdicts.join(' or ')}, but got ${verdict} (${failure}) in ${show(step)}`);
    }
    if (step.result !== undefined && show(result) !== step.result) {
      assert.fail(`the result was ${show(result)} in ${show(step)}`);
    }
    return failure;
  }

  #perform(step: Step): unknown {
    switch (step.do) {
      case 'new': {
        const [Class, args] = [this.#classes[step.data.level], this.#convert(step.data)];
        return step.parse ? Class.parse(args) : new Class(args);
      }
      case 'clone':
        return this.#clone(step);
      case 'dispose':
        return this.of(step.model)[Symbol.dispose]();
      case 'clear':
        return this.of(step.model).clearNext();
      case 'key':
        return Object.assign(this.of(step.model), { id: step.id });
      case 'read':
        return this.of(step.model).twice;
      case 'assignment':
        return Object.assign(this.of(step.model), this.#convert(step.changes));
      case 'update':
        return update(this.of(step.model), this.#convert(step.changes));
      case 'change': {
        const { place, held, action } = step;
        const args = action.args.map((input) => this.#convert(input));
        if (action.route !== 'trait') return act(held ? this.views.get(held) : this.at(place), action, args);
        return this.of(place.model)[`${action.key}_${place.path[0]}`](...argumentsOf(action, args));
      }
      case 'transaction': {
        const objects = step.models.map((model) => this.of(model));
        return transaction(objects.length === 1 ? objects[0] : objects, () => {
          for (const inner of step.steps) {
            const failure = this.#check(inner);
            if (failure && !inner.caught) throw failure;
          }
          if (step.abort) throw THROWN;
        });
      }
    }
  }

  #clone({ model, asArguments, copy }): void {
    this.#cloning = true;
    const original = this.of(model);
    const copies = treeOf(asArguments ? new this.#classes[model.level](original) : clone(original));
    this.#cloning = false;
    assert(!copies.some((instance) => numbers.has(instance)), 'the copy shares a model with the original');
    assert.equal(copies.length, treeOf(copy).length, 'the copy has another number of models');
    for (const [index, { tag }] of treeOf(copy).entries()) this.#bind(tag, copies[index]);
  }

  #bind(number: number, instance: object): void {
    numbers.set(instance, number);
    this.#instances.set(number, instance);
  }

  #convert(input) {
    if (input instanceof Node) return this.of(input);
    if (input instanceof Place) return this.at(input);
    if (isCoin(input)) return this.#coins[input.cents];
    if (input instanceof Data) {
      const { tag, id, n, a, b, next } = input;
      return mapMembers({ tag, id, n, a, b, ...(next !== undefined && { next }) }, (value) => this.#convert(value));
    }
    if (!isContainer(input)) return input;
    const container = mapMembers(input, (member) => this.#convert(member));
    this.#passed.push(container);
    return container;
  }
}
