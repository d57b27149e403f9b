// One random tree, and everything that has to hold after each of its steps.
import assert from 'node:assert/strict';
import { applyChanges, invertChanges, isSet, recordChanges, restore, snapshot, undoHistory } from 'antlers';
import { applyPatch } from 'rfc6902';
import { Random } from '../operations/random.js';
import { attempt, Editor } from './editor.js';
import { Shapes } from './shapes.js';

const throughJson = (data) => JSON.parse(JSON.stringify(data));
const isSecret = (name): boolean => typeof name === 'string' && name.startsWith('secret');

/** The order of keys is no part of JSON, but comparing the text is quicker where it does agree. */
function assertSame(actual, expected, message: string): void {
  if (JSON.stringify(actual) === JSON.stringify(expected)) return;
  try {
    assert.deepEqual(throughJson(actual), throughJson(expected));
  } catch (error) {
    throw new Error(`${message}: ${error.message}`);
  }
}

/** What a change has to look like without its secrets. */
function withoutSecrets(change) {
  let isRedacted = false;
  const text = JSON.stringify(change, (key, value) => {
    isRedacted ||= isSecret(key);
    return isSecret(key) ? undefined : value;
  });
  return { ...JSON.parse(text), ...(isRedacted && { redacted: true }) };
}

export class Trial {
  readonly editor: Editor;
  /** What has been recorded since the last check, with and without secrets. */
  #lists = [];
  #publicLists = [];
  /** The latest list, for the report. */
  latest;
  readonly #random: Random;
  readonly #shapes: Shapes;
  readonly #root;
  readonly #replica;
  /** To keep a step cheap, a tree has either a history or a recorder without secrets. */
  readonly #history;
  /** The snapshot, as the other library has patched it. */
  readonly #judged;
  /** The snapshot before each step of the history, and after the last. */
  #states = [];

  constructor(
    seed: number,
    private readonly seen: Set<string>,
  ) {
    this.#random = new Random(seed);
    this.#shapes = new Shapes(this.#random);
    const { Class, make } = this.#shapes.kind(2, 4);
    let root: object | undefined;
    // Some of the random values are invalid.
    for (let tries = 0; !root && tries < 100; tries++) attempt(() => (root = new Class(make())));
    root ??= new Class(make());
    this.#root = root;
    this.editor = new Editor(this.#random, this.#shapes, root);
    this.#states = [snapshot(root)];
    this.#judged = throughJson(this.#states[0]);
    this.#replica = restore(Class, throughJson(this.#judged));
    recordChanges(root, (changes) => this.#lists.push(changes), { secrets: true });
    if (this.#random.chance(50)) this.#history = undoHistory(root);
    else recordChanges(root, (changes) => this.#publicLists.push(changes));
  }

  step(): void {
    const instances = this.#random.chance(15) && this.#keyedModels();
    const before = this.#states.at(-1);
    this.editor.step();
    assert.ok(this.#lists.length <= 1, 'one step gives one list');
    const [changes] = throughJson(this.#lists);
    const after = this.#check();
    if (!changes) return;
    this.#states.push(after);
    if (instances) this.#checkInverse(changes, instances, before, after);
    if (this.#states.length > 20) this.travel();
  }

  /** Undoes every step and redoes it, and then begins a new history. */
  travel(): void {
    const [states, history] = [this.#states, this.#history];
    this.#states = states.slice(-1);
    if (!history) return;
    const checkAt = (state, message: string): void => {
      assertSame(this.#checkJudge(), state, message);
      this.#lists = [];
    };
    for (const state of states.toReversed().slice(1)) checkAt(history.undo() && state, 'after an undo');
    assert.equal(history.canUndo, false);
    for (const state of states.slice(1)) checkAt(history.redo() && state, 'after a redo');
    assert.equal(history.canRedo, false);
    history.clear();
  }

  #checkInverse(changes, instances, before, after): void {
    const kept = this.#keyedModels();
    const ignore = this.#history?.ignore ?? ((callback) => callback());
    ignore(() => applyChanges(this.#root, throughJson(invertChanges(changes))));
    assertSame(this.#check(), before, 'after the inverse');
    const now = this.#keyedModels();
    for (const [key, model] of instances) {
      if (!model || kept.get(key) !== model) continue;
      assert.ok(now.get(key) === model, `the inverse keeps the instance ${key}`);
      this.seen.add('kept instance');
    }
    ignore(() => applyChanges(this.#root, changes));
    assertSame(this.#check(), after, 'after the inverse of the inverse');
  }

  /** Gives the present snapshot. */
  #checkJudge() {
    const state = snapshot(this.#root);
    for (const list of this.#lists) {
      this.latest = list;
      for (const { old, ...operation } of throughJson(list)) {
        const test = { op: 'test', path: operation.from ?? operation.path, value: old };
        const errors = applyPatch(this.#judged, old === undefined ? [operation] : [test, operation]).filter(Boolean);
        assert.deepEqual(errors, []);
      }
    }
    assertSame(this.#judged, state, 'the patched snapshot');
    return state;
  }

  /** Passes the recorded lists on, and gives the present snapshot. */
  #check() {
    const state = this.#checkJudge();
    const changes = this.#lists.flat();
    if (changes.length > 0) {
      assert.deepEqual(throughJson(changes), changes);
      applyChanges(this.#replica, throughJson(changes));
      assertSame(snapshot(this.#replica), state, 'the replica');
    }
    if (!this.#history) this.#checkSecrets(changes, this.#publicLists.flat());
    for (const { op, at } of changes) this.seen.add(`${op} at ${typeof at.at(-1)}`);
    this.#lists = [];
    this.#publicLists = [];
    return state;
  }

  #checkSecrets(all, shown): void {
    const isInSecret = ({ at }): boolean => at.some(isSecret);
    const expected = all.filter((change) => !isInSecret(change)).map(withoutSecrets);
    assertSame(
      shown.filter((change) => !isInSecret(change)),
      expected,
      'the list without secrets',
    );
    if (expected.some(({ redacted }) => redacted)) this.seen.add('redacted value');
    assert.equal(shown.some(isInSecret), all.some(isInSecret));
    for (const { op: _, path, at, ...rest } of shown.filter(isInSecret)) {
      assert.deepEqual(
        [rest, at.findIndex(isSecret) + 1, path.split('/').length - 1],
        [{ redacted: true }, at.length, at.length],
      );
      this.seen.add('redacted change');
    }
  }

  /** The owned models by their keys. A key that stands in two places has `undefined`. */
  #keyedModels(): Map<string, object | undefined> {
    const models = new Map();
    const visit = (value): void => {
      if (typeof value !== 'object' || value === null) return;
      const kind = this.#shapes.kinds.get(value.constructor);
      if (!kind) for (const member of Symbol.iterator in value ? value : Object.values(value)) visit(member);
      if (kind && value.id !== undefined)
        models.set(String(value.id), models.has(String(value.id)) ? undefined : value);
      for (const { name, options } of kind?.attributes ?? [])
        if (options.owns && isSet(value, name)) visit(value[name]);
    };
    visit(this.#root);
    return models;
  }
}
