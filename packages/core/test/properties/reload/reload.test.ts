import { applyChanges, observe, ownerOf, type RecordedChange, recordChanges, reload, ValidationError } from 'antlers';
import { expect, test } from 'vitest';
import { Random } from '../operations/random.js';
import { FIRST_SEED, ROUNDS } from '../zod/helpers.js';
import { type Data, entitiesIn, modelsIn, placesIn, snapshotOf, treesOf, valueAt } from './trees.js';

const PAIRS = 10;
const SEEDS = Array.from({ length: ROUNDS(120) / PAIRS }, (_, index) => FIRST_SEED + index);

function issuesOf(work: () => unknown): string[] {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return error.issues.map(({ code, path }) => `${code} ${path.join('.')}`);
  }
}

test.each(SEEDS)('reload gives one state of a tree another, and keeps its entities: seed %i', (seed) => {
  const trees = treesOf(seed);
  for (let round = 0; round < PAIRS; round++) {
    const [a, b] = trees.pair(seed * PAIRS + round).map(trees.restore) as [Data, Data];
    const [models, entities] = [modelsIn(a), entitiesIn(a)];
    const isAlike = JSON.stringify(snapshotOf(a)) === JSON.stringify(snapshotOf(b));
    let calls = 0;
    observe(a, () => calls++);
    const replica = trees.restore(snapshotOf(a));
    const recorded: RecordedChange[] = [];
    recordChanges(a as never, (changes) => recorded.push(...changes), { secrets: true });

    reload(a as never, snapshotOf(b));
    expect(snapshotOf(a)).toEqual(snapshotOf(b));
    expect(snapshotOf(applyChanges(replica as never, recorded))).toEqual(snapshotOf(b));
    expect(calls).toBeLessThanOrEqual(isAlike ? 0 : 1);
    for (const [name, entity] of entitiesIn(a)) expect(entity, name).toBe(entities.get(name) ?? entity);
    for (const [model, holder] of modelsIn(a)) if (!('cents' in model)) expect(ownerOf(model)).toBe(holder);
    // What has left the tree is whole too.
    for (const model of models.keys()) snapshotOf(model);

    calls = 0;
    const kept = [...modelsIn(a).keys()];
    reload(a as never, snapshotOf(b));
    expect(calls).toBe(0);
    expect([...modelsIn(a).keys()].every((model, index) => model === kept[index])).toBe(true);
  }
});

test.each(SEEDS)('reload judges damaged data as restore does, and then changes nothing: seed %i', (seed) => {
  const trees = treesOf(seed);
  const random = new Random(seed);
  for (let round = 0; round < PAIRS; round++) {
    const [state, data] = structuredClone(trees.pair(seed * PAIRS + round));
    const steps = random.pick(placesIn(data).slice(1));
    const parent = valueAt(data, steps.slice(0, -1)) as Data;
    if (Array.isArray(parent) && random.chance(30)) parent.push(structuredClone(parent[0]));
    else parent[steps.at(-1) as string] = random.pick([undefined, null, -1, 9, 'text', {}, []]);
    const a = trees.restore(state);
    const [before, models] = [snapshotOf(a), [...modelsIn(a)]];
    let calls = 0;
    observe(a, () => calls++);

    const issues = issuesOf(() => trees.restore(data));
    expect(issuesOf(() => reload(a as never, data))).toEqual(issues);
    expect(snapshotOf(a)).toEqual(issues.length > 0 ? before : snapshotOf(trees.restore(data)));
    if (issues.length === 0) continue;
    expect(calls).toBe(0);
    expect([...modelsIn(a).keys()].every((model, index) => model === models[index]?.[0])).toBe(true);
    for (const [model, holder] of models) if (!('cents' in model)) expect(ownerOf(model)).toBe(holder);
  }
});
