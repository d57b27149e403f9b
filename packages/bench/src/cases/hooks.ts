import { ANTLERS_IMPORTS, antlersAccessor, memberSource } from '../programs/antlers.js';
import { checkSource, handWritten, PLAIN_COMPILER } from '../programs/hand-written.js';
import { OBJECT, objectsSource, rowsSource } from '../programs/operations.js';
import { peer } from '../programs/peers.js';
import { DEFAULT_COMPILER, lines } from '../programs/program.js';
import { flat, withTrigger } from '../programs/shapes.js';
import { atMost, type Case, CLASS_COUNTS, faster, inClasses, type ProgramSubject } from './case.js';

const objects = `${rowsSource(flat)}\n${objectsSource('new Person_N(row)')}`;
const plainCopies = lines(
  flat.attributes.filter(({ name }) => name !== 'age_N'),
  ({ name }) => `this.${name} = args.${name};`,
);

// Every subject checks the new age, keeps it within a limit, and adds the difference to a plain field.
const TRIGGER = 'drift = 0;\nnoteChange(value, old = value) { this.drift += value - old; }';
const withinLimit = (age: string) => `${age} <= 150 || this.status_N === 'closed'`;

function notifying(name: string, compiler: string, imports: string, declaration: string): ProgramSubject {
  const proof = `const [object] = objects_N;
object.age_N = 30;
const { drift } = object;
object.age_N = 33;
assert.equal(object.drift, drift + 3);
rejects(() => { object.age_N = -1; });
rejects(() => { object.age_N = 151; });
assert.equal(object.age_N, 33);`;
  const step = `${OBJECT}.age_N = ages_N[at];`;
  return { name, program: { compiler, imports, setup: `${declaration}\n${objects}`, step, proof } };
}

const triggerByHand = notifying(
  handWritten.name,
  PLAIN_COMPILER,
  '',
  `class Person_N {
${TRIGGER}
constructor(args) { ${plainCopies} this._age_N = args.age_N; }
get age_N() { return this._age_N; }
set age_N(value) {
  ${checkSource('count', 'value')}
  const old = this._age_N;
  this._age_N = value;
  try {
    this.noteChange(value, old);
    if (!this.withinLimit()) throw new Error('Over the limit');
  } catch (error) {
    this._age_N = old;
    throw error;
  }
}
withinLimit() { return ${withinLimit('this.age_N')}; }
}`,
);

const triggerByAntlers = notifying(
  antlersAccessor.name,
  DEFAULT_COMPILER,
  ANTLERS_IMPORTS,
  `@model class Person_N extends Model {
${lines(withTrigger.attributes, (each) => memberSource(each, 'accessor'))}
${TRIGGER}
@invariant('must be within the limit') withinLimit() { return ${withinLimit('this.age_N')}; }
}`,
);

const MOBX_IMPORTS = `import mobx from ${peer('mobx/dist/mobx.cjs.production.min.js')};
const { action, intercept, observable, observe, reaction } = mobx;`;

// MobX has no rollback, so both of its subjects test the limit before they store.
const checkBeforeStoring = `${checkSource('count', 'value')}
if (!(${withinLimit('value')})) throw new Error('Over the limit');`;

/** The way that MobX recommends. */
const triggerByReaction = notifying(
  'MobX, action and reaction',
  DEFAULT_COMPILER,
  MOBX_IMPORTS,
  `class Person_N {
@observable accessor _age_N;
${TRIGGER}
constructor(args) {
  ${plainCopies}
  this._age_N = args.age_N;
  reaction(() => this._age_N, (value, old) => this.noteChange(value, old));
}
get age_N() { return this._age_N; }
set age_N(value) { this.setAge(value); }
@action setAge(value) { ${checkBeforeStoring} this._age_N = value; }
}`,
);

/** Its low-level way, which is closer to a trigger. */
const triggerByObserver = notifying(
  'MobX, intercept and observe',
  DEFAULT_COMPILER,
  MOBX_IMPORTS,
  `class Person_N {
@observable accessor age_N;
${TRIGGER}
constructor(args) {
  ${plainCopies}
  this.age_N = args.age_N;
  intercept(this, 'age_N', (change) => { const value = change.newValue; ${checkBeforeStoring} return change; });
  observe(this, 'age_N', (change) => this.noteChange(change.newValue, change.oldValue));
}
}`,
);

const METHODS = {
  fields: 'balance = 0;\ndeposits = 0;',
  before: `checkAmount(amount) { if (amount < 0) throw new Error('Negative amount'); }`,
  method: '(amount) { this.balance = (this.balance + amount) & 0xffff; return this.balance; }',
  after: 'countDeposit() { this.deposits = (this.deposits + 1) & 0xffff; }',
};

function depositing(name: string, compiler: string, imports: string, declaration: string): ProgramSubject {
  const proof = `const object = new Person_N(rows_N[1]);
assert.equal(object.deposit(5), 5);
rejects(() => object.deposit(-1));
assert.deepEqual([object.balance, object.deposits], [5, 1]);`;
  const step = `sum = (sum + ${OBJECT}.deposit(ages_N[at])) | 0;`;
  return { name, program: { compiler, imports, setup: `${declaration}\n${objects}`, step, proof } };
}

const modifiersByHand = depositing(
  handWritten.name,
  PLAIN_COMPILER,
  '',
  `class Person_N {
${METHODS.fields}
constructor(args) { ${plainCopies} this.age_N = args.age_N; }
${METHODS.before}
add${METHODS.method}
${METHODS.after}
deposit(amount) {
  this.checkAmount(amount);
  const result = this.add(amount);
  this.countDeposit(amount);
  return result;
}
}`,
);

const modifiersByAntlers = depositing(
  antlersAccessor.name,
  DEFAULT_COMPILER,
  ANTLERS_IMPORTS,
  `@model class Person_N extends Model {
${lines(flat.attributes, (each) => memberSource(each, 'accessor'))}
${METHODS.fields}
@before('deposit') ${METHODS.before}
deposit${METHODS.method}
@after('deposit') ${METHODS.after}
}`,
);

export const hookCases = [
  ...CLASS_COUNTS.map(
    (copies): Case => ({
      id: `trigger-${copies}`,
      title: `Write with a trigger and an invariant, ${inClasses(copies)}`,
      measure: 'time',
      copies,
      charted: copies === 1,
      subjects: [triggerByHand, triggerByAntlers, triggerByObserver, triggerByReaction],
      targets: [
        atMost('trigger', triggerByAntlers, 5, triggerByHand),
        faster('trigger', triggerByAntlers, 1, triggerByObserver),
        faster('trigger', triggerByAntlers, 1, triggerByReaction),
      ],
    }),
  ),
  ...CLASS_COUNTS.map(
    (copies): Case => ({
      id: `modifiers-${copies}`,
      title: `Method with a before and an after, ${inClasses(copies)}`,
      measure: 'time',
      copies,
      subjects: [modifiersByHand, modifiersByAntlers],
      targets: [atMost('modifiers', modifiersByAntlers, 2, modifiersByHand)],
    }),
  ),
];
