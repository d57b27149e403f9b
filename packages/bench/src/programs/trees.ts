// An order that owns its lines, in each library that can guard one.
import { ANTLERS_IMPORTS, antlersAccessor, antlersDefine } from './antlers.js';
import { checkSource, handWritten, PLAIN_COMPILER } from './hand-written.js';
import { peer } from './peers.js';
import { DEFAULT_COMPILER } from './program.js';

/** Declares `Line` (product, quantity, price) and `Order` (reference, lines). Methods take and return source text. */
export interface TreeLibrary {
  readonly name: string;
  readonly compiler: string;
  readonly imports: string;
  /** With `limited`, the order's lines must pass `fits`, which the program supplies, when built and after a write. */
  declare(limited: boolean): string;
  /** Whether it refuses a bad `push` to the lines. That shows an antlers order to own them, with no invariant too. */
  readonly guardsPushes?: boolean;
  build(row: string): string;
  setQuantity(line: string, value: string): string;
}

const withNew = (row: string) => `new Order(${row})`;
const assigned = (line: string, value: string) => `${line}.quantity = ${value}`;
const bySetter = (line: string, value: string) => `${line}.setQuantity(${value})`;

/** For a line that must ask its order by itself. */
const undoneUnless = (test: string, quantity: string) => `const old = ${quantity};
${quantity} = value;
if (!${test}) {
  ${quantity} = old;
  throw new Error('Over the limit');
}`;

export const treeByHand: TreeLibrary = {
  name: handWritten.name,
  compiler: PLAIN_COMPILER,
  imports: '',
  declare: (limited) => `class Line {
constructor({ product, quantity, price }, order) {
  ${checkSource('label', 'product')} ${checkSource('count', 'quantity')} ${checkSource('count', 'price')}
  this._product = product; this._quantity = quantity; this._price = price; this._order = order;
}
get product() { return this._product; }
get price() { return this._price; }
get quantity() { return this._quantity; }
set quantity(value) {
  ${checkSource('count', 'value')}
  ${limited ? undoneUnless('fits(this._order.lines)', 'this._quantity') : 'this._quantity = value;'}
}
}
class Order {
constructor({ reference, lines }) {
  ${checkSource('label', 'reference')}
  this._reference = reference;
  this._lines = lines.map((line) => new Line(line, this));
  ${limited ? `if (!fits(this._lines)) throw new Error('Over the limit');` : ''}
}
get reference() { return this._reference; }
get lines() { return this._lines; }
}`,
  build: withNew,
  setQuantity: assigned,
};

const LABEL = '{ isa: z.string().min(1), required: true }';
const COUNT = '{ isa: z.number().int().min(0), required: true }';
const linesOptions = (owns: boolean) => `{ isa: z.array(schemaOf(Line)), required: true${owns ? ', owns: true' : ''} }`;
const byAntlers = { compiler: DEFAULT_COMPILER, imports: ANTLERS_IMPORTS, build: withNew, setQuantity: assigned };

export const treeByDefine: TreeLibrary = {
  ...byAntlers,
  name: antlersDefine.name,
  guardsPushes: true,
  declare: (limited) => `class Line extends define({ product: ${LABEL}, quantity: ${COUNT}, price: ${COUNT} }) {}
class Order extends define(
  { reference: ${LABEL}, lines: ${linesOptions(true)} },
  { ${limited ? `invariants: { 'over the limit': (self) => fits(self.lines) }` : ''} },
) {}`,
};

const decoratedTree = (name: string, owns: boolean): TreeLibrary => ({
  ...byAntlers,
  name,
  guardsPushes: owns,
  declare: (limited) => `@model class Line extends Model {
@has(${LABEL}) accessor product;
@has(${COUNT}) accessor quantity;
@has(${COUNT}) accessor price;
}
@model class Order extends Model {
@has(${LABEL}) accessor reference;
@has(${linesOptions(owns)}) accessor lines;
${limited ? `@invariant('over the limit') withinLimit() { return fits(this.lines); }` : ''}
}`,
});

export const treeByAccessor = decoratedTree(antlersAccessor.name, true);

/** The same models, in an array that nothing watches. */
export const unownedTree = decoratedTree('plain array', false);

export const keystone: TreeLibrary = {
  name: 'mobx-keystone',
  compiler: PLAIN_COMPILER,
  imports: `import { Model, ModelAutoTypeCheckingMode, model, setGlobalConfig, tProp, types } from ${peer('mobx-keystone')};
setGlobalConfig({ modelAutoTypeChecking: ModelAutoTypeCheckingMode.AlwaysOn });`,
  declare: (limited) => `const count = types.refinement(types.integer, (value) => value >= 0);
@model('Line') class Line extends Model({
  product: tProp(types.nonEmptyString), quantity: tProp(count).withSetter(), price: tProp(count),
}) {}
const lineList = types.array(types.model(Line));
@model('Order') class Order extends Model({
  reference: tProp(types.nonEmptyString), lines: tProp(${limited ? 'types.refinement(lineList, fits)' : 'lineList'}),
}) {}`,
  build: (row) => `new Order({ reference: ${row}.reference, lines: ${row}.lines.map((line) => new Line(line)) })`,
  setQuantity: bySetter,
};

/** A parent's rule does not see a child's write here, so the line asks its order, as the hand-written one does. */
export const stateTree: TreeLibrary = {
  name: 'mobx-state-tree',
  compiler: PLAIN_COMPILER,
  imports: `import { getParent, types } from ${peer('mobx-state-tree')};
process.env.ENABLE_TYPE_CHECK = 'true';`,
  declare: (limited) => `const label = types.refinement(types.string, (value) => value.length >= 1);
const count = types.refinement(types.integer, (value) => value >= 0);
const Line = types.model('Line', { product: label, quantity: count, price: count }).actions((self) => ({
  setQuantity(value) { ${limited ? undoneUnless('fits(getParent(self))', 'self.quantity') : 'self.quantity = value;'} },
}));
const lineList = types.array(Line);
const Order = types.model('Order', { reference: label, lines: ${limited ? 'types.refinement(lineList, fits)' : 'lineList'} });`,
  build: (row) => `Order.create(${row})`,
  setQuantity: bySetter,
};
