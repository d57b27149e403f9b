import { PLAIN_COMPILER } from '../programs/hand-written.js';
import { OBJECT, objectsSource, rowsSource } from '../programs/operations.js';
import { lines } from '../programs/program.js';
import { flat } from '../programs/shapes.js';
import { atMost, type Case, type ProgramSubject } from './case.js';

/** One way to put accessors over five values. None of them checks a value. */
interface Member {
  readonly name: string;
  readonly imports?: string;
  readonly declaration?: string;
  /** Makes an object from `row`. */
  readonly make: string;
  /** Reached as `object.age`, not `object.age()`. */
  readonly property?: boolean;
  /** Something that it must refuse to do with `object`. */
  readonly misuse?: string;
}

const CLASS_COUNT = 20;
const names = flat.attributes.map(({ name }) => name);

const byHand: Member = {
  name: 'hand-written method',
  declaration: `class Person_N {
constructor(args) { ${lines(names, (name) => `this._${name} = args.${name};`)} }
${lines(names, (name) => `${name}(value) { return arguments.length === 0 ? this._${name} : (this._${name} = value); }`)}
}`,
  make: 'new Person_N(row)',
};

const group = (name: string): Member => ({
  name: `accessors, ${name}`,
  imports: `import { accessors } from 'antlers/accessors';`,
  declaration: `class Person_N extends accessors()({
  group: '${name}', ro: ['name_N'], rw: ${JSON.stringify(names.filter((each) => each !== 'name_N'))},
}) {}`,
  make: 'new Person_N(row)',
  misuse: `object.name_N('other')`,
});

const WRAP_IMPORTS = `import { AutoAccessor, wrap } from 'antlers/wrap';`;
const simple = group('simple');
const members: Member[] = [
  byHand,
  simple,
  group('inherited'),
  { name: 'wrap', imports: WRAP_IMPORTS, make: 'wrap(row)', property: true, misuse: 'object.typo' },
  { name: 'wrap, methods', imports: WRAP_IMPORTS, make: `wrap(row, { style: 'method' })`, misuse: 'object.typo()' },
  { name: 'AutoAccessor', imports: WRAP_IMPORTS, make: 'AutoAccessor.build(row)' },
];

type Operation = 'new' | 'get' | 'set';

function subject({ name, imports = '', declaration = '', make, property, misuse }: Member, operation: Operation) {
  const read = (object: string) => `${object}.age_N${property ? '' : '()'}`;
  const write = (object: string, value: string) => `${object}.age_N${property ? ` = ${value}` : `(${value})`};`;
  const steps: Record<Operation, string> = {
    new: `const row = rows_N[at]; kept[at] = ${make};`,
    get: `sum = (sum + ${read(OBJECT)}) | 0;`,
    set: write(OBJECT, 'ages_N[at]'),
  };
  const proof = `const row = throughJson(rows_N[1]);
const object = ${make};
assert.equal(${read('object')}, row.age_N);
${write('object', '33')}
assert.equal(${read('object')}, 33);
${misuse ? `assert.throws(() => ${misuse});` : ''}`;
  const setup = `${declaration}\n${rowsSource(flat)}\n${objectsSource(make)}`;
  const program = { compiler: PLAIN_COMPILER, imports, setup, step: steps[operation], proof };
  return { name, program } satisfies ProgramSubject;
}

const TITLES: [Operation, string][] = [
  ['get', 'read'],
  ['set', 'write'],
  ['new', 'construction'],
];

export const familyCases = TITLES.map(
  ([operation, title]): Case => ({
    id: `family-${operation}`,
    title: `The accessor family: ${title}, ${CLASS_COUNT} classes`,
    measure: 'time',
    copies: CLASS_COUNT,
    subjects: members.map((member) => subject(member, operation)),
    targets: operation === 'new' ? [] : [atMost('accessors', simple, 1.5, byHand)],
  }),
);
