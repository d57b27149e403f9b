import { byKey, define, ownerOf, schemaOf, transaction, ValidationError } from 'antlers';
import { expect, test } from 'vitest';
import * as z from 'zod';
import { Random } from '../operations/random.js';

const LIMIT = 30;
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

/** Each takes a model and a way to get another computed value, so that it can also be run with no cache at all. */
const FORMULAS = {
  cost: (task) => task.points + sum(task.hours),
  share: (task, get) => `${get(task, 'cost')} of ${ownerOf(task) && get(ownerOf(task), 'total')}`,
  wait: (task, get) => (task.isBlocked && task.blocker ? get(task.blocker, 'cost') : 0),
  total: (project, get) => sum(project.tasks.map((task) => get(task, 'cost'))) + project.fee,
  lead: (project) => byKey(project.tasks, project.leadId)?.points,
};

const afresh = (model, name) => FORMULAS[name](model, afresh);
const cached = (model, name) => model[name];

function createWorld() {
  const world = { builds: 0 };
  const tracked = (name) => ({
    lazy: true,
    dependsOn: 'auto',
    default(self) {
      world.builds++;
      return FORMULAS[name](self, cached);
    },
  });
  const small = { isa: z.int().max(40), default: 1 };
  const Task = define({
    id: { key: true, isa: z.int() },
    points: small,
    hours: { isa: z.array(z.int()), owns: true, default: () => [] },
    isBlocked: { default: false },
    blocker: { weak: true, clearer: 'unblock' },
    memo: small,
    ...Object.fromEntries(['cost', 'share', 'wait'].map((name) => [name, tracked(name)])),
  });
  const Project = define(
    {
      tasks: { isa: z.array(schemaOf(Task)), owns: true, default: () => [] },
      fee: small,
      leadId: small,
      memo: small,
      total: tracked('total'),
      lead: tracked('lead'),
    },
    { invariants: { 'over the limit': (self) => self.total <= LIMIT } },
  );
  const tasks = Array.from({ length: 6 }, (_, id) => new Task({ id }));
  const projects = [new Project({ tasks: tasks.slice(0, 3) }), new Project({ tasks: tasks.slice(3, 5) })];
  const values = [
    ...tasks.flatMap((task) => ['cost', 'share', 'wait'].map((name) => [task, name])),
    ...projects.flatMap((project) => ['total', 'lead'].map((name) => [project, name])),
  ];
  return Object.assign(world, { tasks, projects, values });
}

class Abort extends Error {}

test('a tracked value equals its builder run afresh, and outlasts each write that it did not read', () => {
  const counts = { refused: 0, aborted: 0, moved: 0 };
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    const world = createWorld();
    const { tasks, projects, values } = world;
    const compare = (some) => {
      const [got, wanted] = [cached, afresh].map((get) => some.map(([model, name]) => get(model, name)));
      if (got.some((value, index) => value !== wanted[index])) expect(got, `seed ${seed}`).toEqual(wanted);
    };

    function step(depth) {
      const [task, project] = [random.pick(tasks), random.pick(projects)];
      const number = random.below(random.chance(25) ? 45 : 5);
      const leave = () => ownerOf(task)?.tasks.splice(ownerOf(task).tasks.indexOf(task), 1);
      const nest = () => {
        // What it does not cover is not undone, though it may have read what is.
        transaction(random.pick([project, task, projects]), () => {
          for (let count = 0; count < 3 && depth < 3; count++) step(depth + 1);
          if (random.chance(40)) throw new Abort();
        });
      };
      const actions = [
        () => (task.points = number),
        () => task.hours.push(number),
        () => task.hours.shift(),
        () => (task.hours = [number]),
        () => (task.isBlocked = !task.isBlocked),
        () => (task.blocker = random.pick(tasks)),
        () => task.unblock(),
        () => (project.fee = number),
        () => (project.leadId = task.id),
        () => project.tasks.reverse(),
        () => (project.tasks = project.tasks.slice(1)),
        () => transaction([...projects, task], () => [leave(), project.tasks.push(task), counts.moved++]),
        nest,
        nest,
      ];
      try {
        random.pick(actions)();
      } catch (error) {
        if (!(error instanceof Abort || error instanceof ValidationError)) throw error;
        counts[error instanceof Abort ? 'aborted' : 'refused']++;
      }
      // Only some, so that others fall several writes behind.
      compare(values.filter(() => random.chance(20)));
    }

    for (let round = 0; round < 8; round++) {
      for (let count = 0; count < 6; count++) step(0);
      compare(values);
      const { builds } = world;
      const task = random.pick(tasks);
      random.pick([...tasks, ...projects]).memo = round;
      task.points += 0;
      compare(values);
      expect(world.builds, `seed ${seed}`).toBe(builds);
    }
  }
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(100);
});
