import type { Program } from '../programs/program.js';
import {
  buildingOrders,
  hoardingOrders,
  lineSource,
  loopingOverLines,
  writingLines,
} from '../programs/tree-operations.js';
import {
  keystone,
  stateTree,
  type TreeLibrary,
  treeByAccessor,
  treeByDefine,
  treeByHand,
  unownedTree,
} from '../programs/trees.js';
import { atMost, type Case, faster, subjectsOf } from './case.js';
import { antlersProgram, nextBatch, type Series, scaling } from './series.js';

const LARGE = 1000;
/** A measure of memory builds orders with this many lines in all. */
const WEIGHED_LINES = 20_000;

const styles = [treeByDefine, treeByAccessor];
const inEveryLibrary = (write: (library: TreeLibrary) => Program) =>
  subjectsOf([treeByHand, ...styles, keystone, stateTree], write);

function casesOf(size: number): Case[] {
  const order = `an order of ${size.toLocaleString('en')} lines`;
  const writes = [false, true].map(
    (limited): Case => ({
      id: `order-line-${limited ? 'invariant' : 'plain'}-${size}`,
      title: `A write to a line of ${order}, with ${limited ? 'an' : 'no'} invariant over them`,
      measure: 'time',
      subjects: inEveryLibrary((library) => writingLines(library, size, limited)),
      targets: styles.map((style) => faster('orderWrite', style, 30, keystone)),
    }),
  );
  return [
    {
      id: `order-new-${size}`,
      title: `Building ${order}`,
      measure: 'time',
      slow: size === LARGE,
      subjects: inEveryLibrary((library) => buildingOrders(library, size)),
      targets: styles.map((style) => faster('orderBuilding', style, 30, keystone)),
    },
    ...writes,
    {
      id: `order-memory-${size}`,
      title: `Bytes for ${order}`,
      measure: 'memory',
      weighed: WEIGHED_LINES / size,
      subjects: inEveryLibrary((library) => hoardingOrders(library, size)),
      targets: styles.map((style) => atMost('orderMemory', style, 0.1, keystone)),
    },
  ];
}

const LOOPS = {
  reduce: 'return lines.reduce((total, line) => total + line.quantity, 0);',
  map: 'return lines.map((line) => line.quantity);',
  'for…of': 'let total = 0; for (const line of lines) total += line.quantity; return total;',
};

const loopPairs = Object.entries(LOOPS).map(([name, loop]) => {
  const baseline = `${name}: ${unownedTree.name}`;
  return [
    { name: baseline, baseline, program: loopingOverLines(unownedTree, LARGE, loop) },
    { name: `${name}: owned`, baseline, program: loopingOverLines(treeByAccessor, LARGE, loop) },
  ] as const;
});

const loops: Case = {
  id: 'order-loops',
  title: 'Loops over 1,000 models',
  measure: 'time',
  subjects: loopPairs.flat(),
  targets: loopPairs.map(([plain, owned]) => atMost('orderLoops', owned, 3, plain)),
};

const PUSHED = [
  { name: 'numbers', isa: 'z.int().min(0)', good: 'n', bad: '-1' },
  { name: 'models', isa: 'schemaOf(Line)', good: `new Line(${lineSource('n')})`, bad: `'no line'` },
];

const pushSeries = PUSHED.map(
  ({ name, isa, good, bad }): Series => ({
    name,
    program: (size, batches) =>
      antlersProgram({
        setup: `${treeByAccessor.declare(false)}
@model class Bag extends Model {
  @has({ isa: z.array(${isa}), owns: true, default: () => [] }) accessor members;
}
function filled(size) {
  const bag = new Bag({});
  for (let n = 0; n < size; n++) bag.members.push(${good});
  return bag;
}`,
        step: `${nextBatch(batches)} kept[batch] = filled(${size});`,
        proof: `const bag = measured ? kept[0] : filled(3);
rejects(() => bag.members.push(${bad}));
assert.equal(bag.members.length, measured ? ${size} : 3);`,
      }),
  }),
);

export const orderCases = [
  ...[10, LARGE].flatMap(casesOf),
  loops,
  scaling(pushSeries, {
    id: 'order-pushes',
    title: 'Pushes to an owned array, by number',
    goal: 'pushScaling',
    from: 1000,
    slow: true,
  }),
];
