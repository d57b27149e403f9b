import { antlersAccessor, antlersDefine } from '../programs/antlers.js';
import { handWritten } from '../programs/hand-written.js';
import type { Library } from '../programs/library.js';
import { constructing } from '../programs/operations.js';
import { type Program, ROW_COUNT } from '../programs/program.js';
import { flat, rowSource, widened } from '../programs/shapes.js';
import { antlersProgram, nextBatch, parseSeries, type Series, scaling, TURN } from './series.js';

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
  scaling(attributeSeries, {
    id: 'scaling-attributes',
    title: 'Construction by number of attributes',
    goal: 'attributeScaling',
    from: 5,
    like: handWritten.name,
  }),
  scaling(objectSeries, {
    id: 'scaling-objects',
    title: 'Construction by number of objects',
    goal: 'objectScaling',
    from: 10_000,
    slow: true,
  }),
  scaling(traitSeries, {
    id: 'scaling-traits',
    title: 'Insertions through a trait, by number',
    goal: 'traitScaling',
    from: 10_000,
    slow: true,
  }),
  scaling(listSeries, {
    id: 'scaling-list',
    title: 'parse by number of objects',
    goal: 'parseScaling',
    from: 10_000,
    slow: true,
  }),
  scaling(chainSeries, { id: 'scaling-depth', title: 'parse by depth', goal: 'parseScaling', from: 40 }),
];
