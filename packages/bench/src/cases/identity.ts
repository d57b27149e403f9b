// A project that owns tasks with keys.
import type { Program } from '../programs/program.js';
import { keystone } from '../programs/trees.js';
import { atMost, type Case, faster } from './case.js';
import { antlersProgram, nextBatch, type Series, scaling } from './series.js';

const SIZES = [2000, 20_000] as const;
const inWords = (size: number): string => size.toLocaleString('en');

const CLASSES = `import { applyChanges, byKey, reload } from 'antlers';
@model class Task extends Model {
  @has({ key: true, isa: z.string(), required: true }) accessor id;
  @has({ isa: z.string().min(1), required: true }) accessor title;
  @has({ isa: z.number().int().min(0), required: true }) accessor points;
}
@model class Project extends Model {
  @has({ isa: z.array(schemaOf(Task)), owns: true, required: true }) accessor tasks;
}`;

/** Each call gives objects of its own, as parsing a response does. */
const ROWS = `const rowOf = (n) => ({ id: 't' + n, title: 'Task ' + n, points: 1 });
const rowsOf = (size) => Array.from({ length: size }, (_, n) => rowOf(n));`;

const withProjects = (size: number, batches: number, parts: Pick<Program, 'setup' | 'step' | 'proof'>): Program =>
  antlersProgram({
    ...parts,
    setup: `${CLASSES}\n${ROWS}
const projects = Array.from({ length: ${batches} }, () => new Project({ tasks: rowsOf(${size}) }));
${parts.setup}`,
  });

const EDITS = {
  'one changed': 'tasks[tasks.length >> 1].points = 2',
  reversed: 'tasks.reverse()',
};

/** Two states, between which the steps go back and forth. */
const statesOf = (size: number, edit: string): string =>
  `const statesOf = () => [rowsOf(${size}), rowsOf(${size})].map((tasks, isEdited) => { if (isEdited) ${edit}; return { tasks }; });`;

/** `load` gives the first project one of the first `states`. */
const proofOfLoading = (load: string): string => `const load = (state) => ${load};
const [project, [plain, edited]] = [projects[0], states[0]];
load(plain);
const first = project.tasks[0];
load(edited);
assert.deepEqual(project.tasks.map(({ id, points }) => [id, points]), edited.tasks.map(({ id, points }) => [id, points]));
assert.ok(project.tasks.includes(first));
rejects(() => load({ ...plain, tasks: [{ ...plain.tasks[0], points: -1 }] }));`;

const reloading = (edit: string) => (size: number, batches: number) =>
  withProjects(size, batches, {
    setup: `${statesOf(size, edit)}\nconst states = projects.map(statesOf);`,
    step: `const side = Math.floor(turn / ${batches} + 1) % 2;
${nextBatch(batches)} kept[batch] = reload(projects[batch], states[batch][side]);`,
    proof: proofOfLoading('reload(project, state)'),
  });

const applyingSnapshots = (size: number): Program => ({
  compiler: keystone.compiler,
  imports: keystone.imports.replace('{ Model,', '{ applySnapshot, idProp, Model,'),
  setup: `${ROWS}\n${statesOf(size, EDITS['one changed'])}
@model('Task') class Task extends Model({
  id: idProp, title: tProp(types.nonEmptyString), points: tProp(types.refinement(types.integer, (value) => value >= 0)),
}) {}
@model('Project') class Project extends Model({ tasks: tProp(types.array(types.model(Task))) }) {}
const typed = ({ tasks }) => ({ tasks: tasks.map((task) => ({ ...task, $modelType: 'Task' })), $modelType: 'Project' });
const projects = [new Project({ tasks: rowsOf(${size}).map((row) => new Task(row)) })];
const states = [statesOf().map(typed)];
let turn = 0;`,
  step: 'applySnapshot(projects[0], states[0][++turn % 2]); kept[0] = projects[0];',
  proof: proofOfLoading('applySnapshot(project, state)'),
});

function againstKeystone(size: number): Case {
  const ours = { name: 'antlers reload', program: reloading(EDITS['one changed'])(size, 1) };
  const theirs = { name: `${keystone.name} applySnapshot`, program: applyingSnapshots(size) };
  return {
    id: `identity-reload-${size}`,
    title: `Reloading ${inWords(size)} tasks, of which one has changed`,
    measure: 'time',
    slow: true,
    subjects: [ours, theirs],
    targets: [faster('reload', ours, 5, theirs)],
  };
}

const series: Series[] = [
  {
    name: 'a push for each',
    program: (size, batches) =>
      withProjects(0, 0, {
        setup: `function filled(size) {
  const project = new Project({ tasks: [] });
  for (let n = 0; n < size; n++) project.tasks.push(new Task(rowOf(n)));
  return project;
}`,
        step: `${nextBatch(batches)} kept[batch] = filled(${size});`,
        proof: `const { tasks } = measured ? kept[0] : filled(3);
rejects(() => tasks.push(new Task(rowOf(1))));
assert.equal(tasks.length, measured ? ${size} : 3);`,
      }),
  },
  {
    name: 'byKey for each',
    program: (size, batches) =>
      withProjects(size, batches, {
        setup: `const keys = projects.map(({ tasks }) => tasks.map(({ id }) => id));
const pointsIn = (batch) => keys[batch].reduce((sum, key) => sum + byKey(projects[batch].tasks, key).points, 0);`,
        step: `${nextBatch(batches)} kept[batch] = pointsIn(batch);`,
        proof: `assert.equal(measured ? kept[0] : pointsIn(0), ${size});`,
      }),
  },
  ...Object.entries(EDITS).map(([name, edit]) => ({ name: `reload, ${name}`, program: reloading(edit) })),
];

function applyingOneChange(size: number) {
  const index = size / 2;
  const program = withProjects(size, 1, {
    setup: `const setting = (value) => [{ op: 'replace', path: '/tasks/${index}/points', at: ['tasks', { key: 't${index}' }, 'points'], value }];`,
    step: 'kept[0] = applyChanges(projects[0], setting(turn++ % 2));',
    proof: `assert.equal(applyChanges(projects[0], setting(7)).tasks[${index}].points, 7);
rejects(() => applyChanges(projects[0], setting(-1)));`,
  });
  return { name: `${inWords(size)} tasks`, program };
}

const [small, large] = [applyingOneChange(SIZES[0]), applyingOneChange(SIZES[1])];

export const identityCases: Case[] = [
  ...SIZES.map(againstKeystone),
  scaling(series, {
    id: 'identity-scaling',
    title: 'Tasks with keys, by number',
    goal: 'keyScaling',
    from: SIZES[0],
    slow: true,
  }),
  {
    id: 'identity-apply',
    title: 'applyChanges with one change',
    measure: 'time',
    subjects: [small, large],
    targets: [atMost('changeScaling', large, 2, small)],
  },
];
