import { PLAIN_COMPILER } from '../programs/hand-written.js';
import { peer } from '../programs/peers.js';
import type { Program } from '../programs/program.js';
import { atMost, type Case, faster, type ProgramSubject } from './case.js';
import { antlersProgram } from './series.js';

const SIZES = [2000, 20_000] as const;
const counted = (size: number): string => size.toLocaleString('en');

const rowsSource = (size: number): string =>
  `Array.from({ length: ${size} }, (_, n) => ({ id: 't' + n, title: 'Task ' + n, points: 0 }))`;

/** Spreads the edits over the whole list. */
const taskSource = (size: number): string => `tasks[(turn++ * 7919) % ${size}]`;

function onBoard(size: number, { setup, step, proof }: Pick<Program, 'setup' | 'step' | 'proof'>): Program {
  const board = `@model class Task extends Model {
  @has({ key: true, isa: z.string(), required: true }) accessor id;
  @has({ isa: z.string().min(1), required: true }) accessor title;
  @has({ isa: z.int().min(0), required: true }) accessor points;
}
@model class Board extends Model {
  @has({ isa: z.array(schemaOf(Task)), owns: true, required: true }) accessor tasks;
}
const board = new Board({ tasks: ${rowsSource(size)} });
const tasks = [...board.tasks];`;
  const program = antlersProgram({ setup: `${board}\n${setup}`, step, proof });
  return { ...program, imports: `${program.imports}\nimport { recordChanges, undoHistory } from 'antlers';` };
}

const undoProof = (edit: string): string => `const task = tasks.at(-1);
${edit};
assert.equal(task.points, 5);
history.undo();
assert.ok(tasks.every(({ points }) => points === 0) && history.canRedo && !history.canUndo);`;

const undoingByKeystone = (size: number, checking: 'AlwaysOn' | 'AlwaysOff'): Program => ({
  compiler: PLAIN_COMPILER,
  imports: `import { idProp, Model, ModelAutoTypeCheckingMode, model, setGlobalConfig, tProp, types, undoMiddleware } from ${peer('mobx-keystone')};
setGlobalConfig({ modelAutoTypeChecking: ModelAutoTypeCheckingMode.${checking} });
let turn = 0;`,
  setup: `const count = types.refinement(types.integer, (value) => value >= 0);
@model('Task') class Task extends Model({ id: idProp, title: tProp(types.nonEmptyString), points: tProp(count).withSetter() }) {}
@model('Board') class Board extends Model({ tasks: tProp(types.array(types.model(Task))) }) {}
const board = new Board({ tasks: ${rowsSource(size)}.map((row) => new Task(row)) });
const tasks = [...board.tasks];
const history = undoMiddleware(board);`,
  step: `${taskSource(size)}.setPoints(1); history.undo();`,
  proof: undoProof('task.setPoints(5)'),
});

function undoCase(size: number): Case {
  const antlers: ProgramSubject = {
    name: 'undoHistory',
    program: onBoard(size, {
      setup: 'const history = undoHistory(board);',
      step: `${taskSource(size)}.points = 1; history.undo();`,
      proof: undoProof('task.points = 5'),
    }),
  };
  const keystone = { name: 'mobx-keystone', program: undoingByKeystone(size, 'AlwaysOn') };
  return {
    id: `history-undo-${size}`,
    title: `A recorded edit and its undo, among ${counted(size)} tasks`,
    measure: 'time',
    subjects: [antlers, keystone, { name: 'mobx-keystone, unchecked', program: undoingByKeystone(size, 'AlwaysOff') }],
    targets: [faster('undo', antlers, 10, keystone)],
  };
}

/** One program at both sizes, which must take about as long. */
function constant(id: string, title: string, programFor: (size: number) => Program): Case {
  const [small, large] = SIZES.map((size) => ({ name: `${counted(size)} tasks`, program: programFor(size) })) as [
    ProgramSubject,
    ProgramSubject,
  ];
  return { id, title, measure: 'time', subjects: [small, large], targets: [atMost('listening', large, 2, small)] };
}

export const historyCases: Case[] = [
  ...SIZES.map(undoCase),
  constant('history-record', 'Recording one edit', (size) =>
    onBoard(size, {
      setup: 'let latest;\nrecordChanges(board, (changes) => { latest = changes; });',
      step: `${taskSource(size)}.points++;`,
      proof: `const [old, at] = [tasks[7].points++, ['tasks', { key: 't7' }, 'points']];
assert.deepEqual(latest, [{ op: 'replace', path: '/tasks/7/points', at, value: old + 1, old }]);`,
    }),
  ),
  constant('history-observers', 'A write to one task, with two observers on each', (size) =>
    onBoard(size, {
      setup: 'let heard = 0;\nfor (const task of [...tasks, ...tasks]) observe(task, () => heard++);',
      step: 'tasks[7].points++;',
      proof: 'heard = 0;\ntasks[7].points++;\nrejects(() => (tasks[7].points = -1));\nassert.equal(heard, 2);',
    }),
  ),
];
