import assert from 'node:assert/strict';
import { AccessError, ValidationError } from 'antlers';
import type { Blueprint } from './blueprint.js';
import { Hooks } from './hooks.js';
import { copiesOf, type Failure, perform, Refusal, randomOperation, randomValues, type Subject } from './operation.js';
import { assertPromises, stateOf } from './promises.js';
import type { Random } from './random.js';
import { realClass } from './real.js';
import { Reference } from './reference.js';
import { show } from './values.js';

function failureOf(error: unknown): Failure {
  if (error instanceof Refusal) return error.failure;
  if (error instanceof AccessError) return 'access';
  if (error instanceof ValidationError) return error.issues[0].code === 'invariant' ? 'invariant' : 'invalid';
  throw error;
}

function outcomeOf<T>(action: () => T): { ending: Failure | 'done'; result?: T } {
  try {
    return { ending: 'done', result: action() };
  } catch (error) {
    return { ending: failureOf(error) };
  }
}

/** One real class and the reference, taken through the same steps. */
export class Trial {
  /** The steps so far, with the state that each began in. */
  readonly history: string[] = [];
  #realHooks = new Hooks();
  #referenceHooks = new Hooks();
  #construct: (args) => Subject;
  #real?: Subject;
  #reference?: Reference;
  #state = 'no object';

  constructor(
    readonly blueprint: Blueprint,
    code: string,
    readonly random: Random,
  ) {
    this.#construct = realClass(blueprint, code, this.#realHooks, random.chance(20));
  }

  /** Takes a step and checks it. Returns what kind of step it was and how it ended, such as `update: invariant`. */
  step(): string {
    const label = !this.#real || this.random.chance(3) ? this.#replaceObject() : this.#operate();
    if (this.#real) {
      assertPromises(this.blueprint, this.#real, (name) => this.#reference.given.has(name));
      this.#state = stateOf(this.blueprint, this.#real);
      assert.equal(this.#state, stateOf(this.blueprint, this.#reference), 'the state differs from the reference');
    }
    return label;
  }

  #replaceObject(): string {
    const { blueprint, random } = this;
    const cloning = this.#real && random.chance(60);
    const passed = blueprint.attributes.filter(
      ({ form, required }) => form !== 'getter' && random.chance(required && !cloning ? 95 : 25),
    );
    const args = randomValues(random, passed);
    const kind = cloning ? 'clone' : 'new';
    this.history.push(`${this.#state}\n  ${kind} ${show(args)}`);

    const build = () => (cloning ? this.#real.clone(copiesOf(args)) : this.#construct(copiesOf(args)));
    const real = outcomeOf(() => this.#realHooks.whileResting(build));
    const expected = outcomeOf(() =>
      cloning ? this.#reference.clone(args) : new Reference(blueprint, this.#referenceHooks, args),
    );
    assert.equal(real.ending, expected.ending, 'the step ended otherwise than in the reference');
    if (this.#real) assert.equal(stateOf(blueprint, this.#real), this.#state, 'the earlier object has changed');
    if (real.result) [this.#real, this.#reference] = [real.result, expected.result];
    return `${kind}: ${real.ending}`;
  }

  #operate(): string {
    const { attributes } = this.blueprint;
    const operation = randomOperation(this.random, attributes, attributes);
    this.history.push(`${this.#state}\n  ${show(operation)}`);

    const real = outcomeOf(() => show(perform(operation, this.#real)));
    const expected = outcomeOf(() => show(perform(operation, this.#reference)));
    // A failed read is no write: it keeps the other lazy values that it built on the way.
    if (real.ending !== 'done' && operation.do !== 'read') {
      assert.equal(stateOf(this.blueprint, this.#real), this.#state, 'a failed step has changed the object');
    }
    assert.deepEqual(real, expected, 'the step ended otherwise than in the reference');
    const logs = [this.#realHooks, this.#referenceHooks].map((hooks) => hooks.log.splice(0).join('\n'));
    assert.equal(logs[0], logs[1], 'other triggers or modifiers ran than in the reference');
    return `${operation.route ?? operation.trait ?? operation.do}: ${real.ending}`;
  }
}
