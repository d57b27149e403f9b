// `patch` of an owned list whose members have keys.
import { antlersProgram, nextBatch, type Series, scaling } from './series.js';

/** Each is the source of a member list, from `ids` and a `round` that is 0 or 1. The rounds take turns. */
const BODIES = {
  'one member edited': 'ids.map((id) => (id === 0 ? { id, points: round + 1 } : { id }))',
  'every member edited': 'ids.map((id) => ({ id, points: round + 1 }))',
  reversed: '(round ? ids : ids.toReversed()).map((id) => ({ id }))',
  'reversed and edited': '(round ? ids : ids.toReversed()).map((id) => ({ id, points: round + 1 }))',
};

const series = Object.entries(BODIES).map(
  ([name, members]): Series => ({
    name,
    program(size, batches) {
      const program = antlersProgram({
        setup: `@model class Task extends Model {
  @has({ key: true, isa: z.int() }) accessor id;
  @has({ isa: z.string().min(1), required: true }) accessor title;
  @has({ isa: z.int().min(0), default: 0 }) accessor points;
}
@model class Project extends Model {
  @has({ isa: z.array(schemaOf(Task)), owns: true, required: true }) accessor tasks;
}
const ids = Array.from({ length: ${size} }, (_, id) => id);
const build = () => new Project({ tasks: ids.map((id) => ({ id, title: 'Task' })) });
const projects = Array.from({ length: ${batches} }, build);
const bodies = projects.map(() => [0, 1].map((round) => ({ tasks: ${members} })));
const rounds = projects.map(() => 0);`,
        step: `${nextBatch(batches)} kept[batch] = patch(projects[batch], bodies[batch][rounds[batch]++ & 1]);`,
        proof: `const project = measured ? projects[0] : build();
const before = new Set(project.tasks);
for (const body of bodies[0]) {
  patch(project, body);
  const isAsSent = (task, at) => Object.entries(body.tasks[at]).every(([key, value]) => task[key] === value);
  assert.equal(project.tasks.filter((task, at) => before.has(task) && isAsSent(task, at)).length, ${size});
}
rejects(() => patch(project, { tasks: [{ id: 0, points: -1 }] }));`,
      });
      return { ...program, imports: `${program.imports}\nimport { patch } from 'antlers';` };
    },
  }),
);

export const patchCase = scaling(series, {
  id: 'scaling-patch',
  title: 'patch by number of keyed members',
  goal: 'patchScaling',
  from: 2_000,
  slow: true,
});
