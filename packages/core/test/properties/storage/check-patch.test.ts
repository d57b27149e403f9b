import { deepStrictEqual, strictEqual } from 'node:assert';
import { checkPatch, define, dtoOf, observe, ownerOf, patch, schemaOf, snapshot, transaction } from 'antlers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';
import { anyModels, damage, damaged } from './generated.js';
import { issuesOf } from './issues.js';

const pointsIn = (tasks) => [...tasks].reduce((sum, task) => sum + task.points + pointsIn(task.parts), 0);

const Task = define(
  {
    id: { key: true, isa: z.int(), required: true },
    title: { isa: z.string().min(1), required: true, json: 'name' },
    points: { isa: z.int().min(0), default: 0, trigger: (self, points) => Object.assign(self, { twice: 2 * points }) },
    twice: { isa: z.int().max(16), json: false },
    rate: { is: 'ro', isa: z.int(), default: 1 },
    state: { isa: z.enum(['open', 'done']), default: 'open', transitions: { open: ['done'] } },
    parts: {
      isa: () => z.array(schemaOf(Task)).refine((parts) => pointsIn(parts) !== 5),
      owns: true,
      default: () => [],
      lockedWhen: (self) => self.state === 'done',
    },
  },
  { name: 'Task', invariants: { unlucky: (self) => self.points !== 7, heavy: (self) => pointsIn(self.parts) < 12 } },
);

/** Distinct keys, and a state that keeps every rule. */
const stored = (depth) =>
  fc.record(
    {
      id: fc.integer({ min: 0, max: 3 }),
      name: fc.constant('Old'),
      points: fc.constantFrom(0, 0, 0, 2),
      state: fc.constantFrom('open', 'open', 'open', 'done'),
      parts: depth
        ? fc.uniqueArray(stored(depth - 1), { selector: ({ id }) => id, maxLength: depth + 1 })
        : fc.constant([]),
    },
    { noNullPrototype: true },
  );

const mostly = (good, ...odd) => fc.oneof({ arbitrary: good, weight: 12 }, fc.constantFrom(...odd));

const edits = (depth) => ({
  name: mostly(fc.constant('New'), '', null),
  points: mostly(fc.nat(5), -1, 7, 9),
  rate: mostly(fc.constant(1), 2),
  state: fc.constantFrom('open', 'done'),
  ...(depth && { parts: members(depth - 1) }),
});

function members(depth) {
  const member = fc.record({ id: fc.nat(3), ...edits(depth) }, { requiredKeys: ['id'], noNullPrototype: true });
  return fc.oneof(
    { arbitrary: fc.uniqueArray(member, { selector: ({ id }) => id, maxLength: 3 }), weight: 9 },
    fc.array(member, { maxLength: 2 }),
  );
}

const tasksIn = (task) => [task, ...task.parts.flatMap(tasksIn)];

/** The manual's rule for a list with keys, on JSON. */
function merged(task, { parts, ...body }) {
  const blank = { points: 0, rate: 1, state: 'open', parts: [] };
  const partFor = (part) => merged(task.parts.find(({ id }) => id === part.id) ?? blank, part);
  return { ...task, ...body, ...(parts && { parts: parts.map(partFor) }) };
}

/** Each stored task that a body names, with the indexes that lead to it in the body. */
const namedIn = (task, { parts = [] }, place = []) =>
  parts.flatMap((part, index) => {
    const found = task.parts.find(({ id }) => id === part.id);
    return found ? [[found, [...place, index]], ...namedIn(found, part, [...place, index])] : [];
  });

describe('checkPatch', () => {
  it('finds no issue exactly when patch succeeds, and leaves a tree as it was', () => {
    const counts = {};
    const body = fc.record(edits(2), { requiredKeys: [], noNullPrototype: true });
    const agrees = fc.property(stored(2), body, fc.nat(), fc.boolean(), (data, body, pick, isInTransaction) => {
      const parsed = Task.safeParse(data);
      fc.pre(parsed.success);
      const root = parsed.data;
      const all = tasksIn(root);
      const target = all[pick % 2 ? 0 : (pick >> 1) % all.length];
      const heard = [];
      for (const task of all) observe(task, (changes) => heard.push(changes));
      const references = () => tasksIn(root).flatMap((task) => [task, task.parts, ownerOf(task)]);
      const [before, json, earlier] = [snapshot(root), target.toJSON(), references()];

      const check = () => checkPatch(target, body);
      const found = isInTransaction ? transaction(root, check) : check();
      deepStrictEqual([snapshot(root), heard], [before, []]);
      for (const [index, each] of references().entries()) strictEqual(each, earlier[index]);

      const named = namedIn(target, body);
      const refused = issuesOf(() => patch(target, body)) ?? [];
      strictEqual(found.length === 0, refused.length === 0);
      expect(found).toEqual(expect.arrayContaining(refused));
      const outcome = refused[0]?.code ?? (named.length > 0 ? 'merged' : 'applied');
      counts[outcome] = (counts[outcome] ?? 0) + 1;
      if (refused.length > 0) return deepStrictEqual([snapshot(root), heard], [before, []]);
      deepStrictEqual(target.toJSON(), merged(json, body));
      deepStrictEqual(dtoOf(Task, { io: 'patch' }).parse(body), body);
      for (const [task, place] of named)
        strictEqual(
          place.reduce((owner, at) => owner.parts[at], target),
          task,
        );
    });
    fc.assert(agrees, { seed: 8201, numRuns: 2000 });
    for (const outcome of 'merged applied invalid required duplicate invariant locked transition'.split(' '))
      expect(counts[outcome], outcome).toBeGreaterThan(5);
  });

  it('agrees with patch for any schema', () => {
    const harms = fc.array(damage, { minLength: 2, maxLength: 2 });
    const agrees = fc.property(anyModels, harms, ([{ Class }, first, second], harms) => {
      for (const body of [second, { ...second, n: 13 }, ...harms.map((harm) => damaged(second, ...harm))]) {
        const object = Class.parse(first);
        const [before, { a }] = [JSON.stringify(object), object];
        const found = checkPatch(object, body);
        strictEqual(JSON.stringify(object), before);
        strictEqual(object.a, a);
        strictEqual(found.length === 0, !issuesOf(() => patch(object, body)));
      }
    });
    fc.assert(agrees, { seed: 8202, numRuns: 100 });
  });
});
