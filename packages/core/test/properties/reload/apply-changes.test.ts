// `applyChanges`, against an RFC 6902 library that patches the snapshot, and `restore` of what it gives.
import { applyChanges, observe, ownerOf, ValidationError } from 'antlers';
import { applyPatch } from 'rfc6902';
import { expect, test } from 'vitest';
import { Random } from '../operations/random.js';
import { FIRST_SEED, ROUNDS } from '../zod/helpers.js';
import { type Data, entitiesIn, modelsIn, placesIn, snapshotOf, treesOf, valueAt } from './trees.js';

const LISTS = 40;
const SEEDS = Array.from({ length: ROUNDS(480) / LISTS }, (_, index) => FIRST_SEED + index);

const pointerTo = (steps: string[]): string =>
  steps.map((step) => `/${step.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

/** Places of one pattern mostly take the same values. */
const patternOf = (steps: string[]): string =>
  steps.map((step) => (step.length < 4 && step !== 'id' ? '*' : step)).join();

/** An operation on `state` that is likely to give valid data, with values from `other`. */
function operationOn(random: Random, state: unknown, other: Data): Data {
  const places = placesIn(state).slice(1);
  const steps = random.pick(places);
  const alike = (data: unknown): string[] | undefined =>
    random.pick(placesIn(data).filter((each) => patternOf(each) === patternOf(steps) || random.chance(1)));
  const donor = alike(other);
  const value = structuredClone(
    donor && random.chance(90) ? valueAt(other, donor) : random.pick([null, 0, 2, 9, 'a', []]),
  );
  const isInList = Array.isArray(valueAt(state, steps.slice(0, -1)));
  const path = pointerTo(isInList && random.chance(15) ? [...steps.slice(0, -1), '-'] : steps);
  const op = random.pick(['add', 'add', 'replace', 'replace', 'replace', 'remove', 'move', 'move', 'copy', 'test']);
  if (op === 'test') return { op, path: pointerTo(steps), value: random.chance(90) ? valueAt(state, steps) : value };
  if (op === 'replace' || op === 'remove') return { op, path: pointerTo(steps), value };
  const from = pointerTo(alike(state) ?? steps);
  // The library takes a move to a place that the removal has done away with, which the RFC does not.
  if (op === 'move' && from.split('/').length !== path.split('/').length) return { op: 'copy', from, path };
  return op === 'add' ? { op, path, value } : { op, from, path };
}

/** By the RFC, a move is a removal and then an addition, and an index past the end is an error. */
function patched(state: Data, operation: Data): Data | undefined {
  const copy = structuredClone(state);
  const steps = (pointer: unknown): string[] =>
    String(pointer)
      .split('/')
      .slice(1)
      .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  let rest = structuredClone(operation);
  if (operation.op === 'move') {
    rest = { op: 'add', path: operation.path, value: valueAt(copy, steps(operation.from)) };
    applyPatch(copy, [{ op: 'remove', path: operation.from as string }]);
  }
  const parent = steps(rest.path)
    .slice(0, -1)
    .reduce((each: unknown, step) => (each as Data | null)?.[step], copy);
  const last = steps(rest.path).at(-1);
  if (typeof parent !== 'object' || parent === null) return undefined;
  if (Array.isArray(parent) && last !== '-' && !(Number(last) <= parent.length)) return undefined;
  return applyPatch(copy, [rest as never])[0] ? undefined : copy;
}

function outcomeOf(work: () => Data): Data | 'refused' {
  try {
    return snapshotOf(work());
  } catch (error) {
    if (error instanceof ValidationError) return 'refused';
    throw error;
  }
}

const hasTwins = (root: Data): boolean =>
  entitiesIn(root).size < [...modelsIn(root).keys()].filter(({ id }) => id).length;

test.each(SEEDS)('applyChanges gives what restore makes of the patched snapshot: seed %i', (seed) => {
  const trees = treesOf(seed);
  const random = new Random(seed);
  let applied = 0;
  for (let round = 0; round < LISTS; round++) {
    const [first, other] = trees.pair(seed * LISTS + round);
    const root = trees.restore(first);
    const [before, models, entities] = [snapshotOf(root), modelsIn(root), entitiesIn(root)];
    const changes: Data[] = [];
    let state: Data | undefined = before;
    for (let count = 1 + random.below(3); count > 0 && state; count--) {
      changes.push(operationOn(random, state, other));
      state = patched(state, changes.at(-1) as Data);
    }
    const text = JSON.stringify(changes);
    let calls = 0;
    observe(root, () => calls++);

    const expected = state ? outcomeOf(() => trees.restore(state)) : 'refused';
    expect(
      outcomeOf(() => applyChanges(root as never, changes as never)),
      text,
    ).toEqual(expected);
    expect(JSON.stringify(changes)).toBe(text);
    for (const [model, holder] of modelsIn(root)) if (!('cents' in model)) expect(ownerOf(model), text).toBe(holder);
    if (expected === 'refused') {
      expect([snapshotOf(root), calls], text).toEqual([before, 0]);
      expect([...modelsIn(root).keys()].every((model) => models.has(model))).toBe(true);
      continue;
    }
    applied++;
    if (!hasTwins(root))
      for (const [name, entity] of entitiesIn(root)) expect(entity, text).toBe(entities.get(name) ?? entity);
  }
  expect(applied).toBeGreaterThan(LISTS / 10);
});
