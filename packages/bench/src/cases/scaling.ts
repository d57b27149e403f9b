import { ANTLERS_IMPORTS, antlersAccessor, antlersDefine } from '../programs/antlers.js';
import { handWritten } from '../programs/hand-written.js';
import type { Library } from '../programs/library.js';
import { constructing } from '../programs/operations.js';
import { DEFAULT_COMPILER, type Program, ROW_COUNT } from '../programs/program.js';
import { flat, rowSource, widened } from '../programs/shapes.js';
import { atMost, type Case, type ProgramSubject } from './case.js';
import type { Goal } from './goals.js';

const GROWTH = 10;
const TIME_LIMIT = 12;

interface Series {
  readonly name: string;
  /**
   * `batches` is how many inputs and results to hold. The small size holds ten and the large one, so both work on
   * equally much memory and the ratio shows the algorithm, not the caches and the garbage collector.
   */
  program(size: number, batches: number): Program;
  /** Shown for comparison, with no target. */
  readonly reference?: boolean;
}

function scaling(id: string, title: string, goal: Goal, smallSize: number, series: Series[], slow: boolean): Case {
  const pairs = series.map((each) => {
    const at = (size: number) => `${each.name}: ${size.toLocaleString('en')}`;
    const small: ProgramSubject = {
      name: at(smallSize),
      baseline: at(smallSize),
      program: each.program(smallSize, GROWTH),
    };
    const large = { ...small, name: at(smallSize * GROWTH), program: each.program(smallSize * GROWTH, 1) };
    return { subjects: [small, large], targets: each.reference ? [] : [atMost(goal, large, TIME_LIMIT, small)] };
  });
  const subjects = pairs.flatMap((pair) => pair.subjects);
  return {
    id: `scaling-${id}`,
    title,
    measure: 'time',
    slow,
    subjects,
    targets: pairs.flatMap((pair) => pair.targets),
  };
}

/** Goes on from where the last round stopped, since a round may be shorter than the batches. */
const nextBatch = (batches: number) => `const batch = turn++ % ${batches};`;
const TURN = 'let turn = 0;';

const byLibrary = (write: (library: Library, size: number, batches: number) => Program): Series[] =>
  [handWritten, antlersDefine, antlersAccessor].map((library) => ({
    name: library.name,
    program: (size, batches) => write(library, size, batches),
    reference: library === handWritten,
  }));

const attributeSeries = byLibrary((library, size) => constructing(library, widened(size / flat.attributes.length)));

const objectSeries = byLibrary((library, size, batches) => {
  const program = constructing(library, flat);
  const setup = `${program.setup}
${TURN}
const held = Array.from({ length: ${batches} }, () => new Array(${size}).fill(null));
function fill(objects) {
  for (let i = 0; i < objects.length; i++) objects[i] = ${library.construct(flat.name, `rows_N[i & ${ROW_COUNT - 1}]`)};
  return objects;
}`;
  return { ...program, setup, step: `${nextBatch(batches)} kept[batch] = fill(held[batch]);` };
});

const antlersProgram = (parts: Omit<Program, 'compiler' | 'imports'>): Program => ({
  ...parts,
  compiler: DEFAULT_COMPILER,
  imports: `${ANTLERS_IMPORTS}\n${TURN}`,
});

const TRAITS = [
  { trait: 'array', isa: 'z.array(count)', empty: '[]', insert: 'push', size: 'length', args: 'value' },
  { trait: 'map', isa: 'z.map(count, count)', empty: 'new Map()', insert: 'set', size: 'size', args: 'value, value' },
  { trait: 'set', isa: 'z.set(count)', empty: 'new Set()', insert: 'add', size: 'size', args: 'value' },
];

const traitSeries = TRAITS.map(
  (each): Series => ({
    name: `${each.trait} ${each.insert}`,
    program: (size, batches) =>
      antlersProgram({
        setup: `const count = z.number().int().min(0);
@model class Bag extends Model {
  @has({
    is: 'ro', isa: ${each.isa}, default: () => ${each.empty},
    trait: '${each.trait}', handles: { insert: '${each.insert}' },
  })
  accessor members;
}
const insert = (bag, value) => bag.insert(${each.args});
function filled(size) {
  const bag = new Bag({});
  for (let value = 0; value < size; value++) insert(bag, value);
  return bag;
}`,
        step: `${nextBatch(batches)} kept[batch] = filled(${size});`,
        proof: `const bag = measured ? kept[0] : filled(3);
rejects(() => insert(bag, -1));
assert.equal(bag.members.${each.size}, measured ? ${size} : 3);`,
      }),
  }),
);

/** `input(size, bad)` must make data with a wrong value at its far end if `bad`. `sizeOf` counts what was built. */
function parseSeries(declarations: string, Class: string): Series[] {
  return [false, true].map((bad) => ({
    name: bad ? 'last value wrong' : 'valid',
    program: (size, batches) =>
      antlersProgram({
        setup: `${declarations}\nconst inputs = Array.from({ length: ${batches} }, () => input(${size}, ${bad}));`,
        step: `${nextBatch(batches)} kept[batch] = ${Class}.safeParse(inputs[batch]);`,
        proof: `assert.equal(sizeOf(${Class}.parse(input(3, false))), 3);
rejects(() => ${Class}.parse(input(3, true)));
if (measured) ${bad ? `assert.deepEqual(kept[0].error.issues.map(({ code }) => code), ['invalid'])` : `assert.equal(sizeOf(kept[0].data), ${size})`};`,
      }),
  }));
}

const listSeries = parseSeries(
  `${antlersAccessor.declare(flat, false)}
@model class Crowd extends Model {
  @has({ isa: z.array(schemaOf(Person_N)), required: true }) accessor people;
}
function input(size, bad) {
  const people = makeRows((i) => (${rowSource(flat)}), size);
  if (bad) people[size - 1].age_N = -1;
  return { people };
}
const sizeOf = (crowd) => crowd.people.filter((person) => person instanceof Person_N).length;`,
  'Crowd',
);

const chainSeries = parseSeries(
  `@model class Link extends Model {
  @has({ isa: z.number().int().min(0), required: true }) accessor value;
  @has({ isa: () => Link }) accessor next;
}
function input(size, bad) {
  let link = { value: bad ? -1 : 0 };
  for (let value = 1; value < size; value++) link = { value, next: link };
  return link;
}
const sizeOf = (link) => (link instanceof Link ? 1 + sizeOf(link.next) : 0);`,
  'Link',
);

export const scalingCases = [
  scaling('attributes', 'Construction by number of attributes', 'scaling', 5, attributeSeries, false),
  scaling('objects', 'Construction by number of objects', 'scaling', 10_000, objectSeries, true),
  scaling('traits', 'Insertions through a trait, by number', 'traitScaling', 10_000, traitSeries, true),
  scaling('list', 'parse by number of objects', 'parseScaling', 10_000, listSeries, true),
  scaling('depth', 'parse by depth', 'parseScaling', 40, chainSeries, false),
];
