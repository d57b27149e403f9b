import type { Program } from './program.js';
import type { TreeLibrary } from './trees.js';

/** Every subject's rule is this one function. No row comes near the limit, and one `HUGE` quantity passes it. */
const RULE =
  'const fits = (lines) => lines.reduce((total, line) => total + line.quantity * line.price, 0) <= 100_000_000;';
const HUGE = 200_000_000;

/** The number of different quantities. It is prime, so that a line never gets the value that it has. */
const QUANTITIES = 97;

/** Several small orders, or few large ones: about as many lines as this in all. */
const LINES_IN_ALL = 2000;

export const lineSource = (n: string): string =>
  `{ product: 'product ' + ${n}, quantity: (${n} * 7) % ${QUANTITIES}, price: 1 + (${n} % 89) }`;

/** Shows that the order keeps its values, and refuses bad ones when it is built and when a line is written. */
function proofOf({ build, setQuantity, guardsPushes }: TreeLibrary, limited: boolean): string {
  const refusal = (change: string) => `rejects(() => build(changed(good, (row) => { ${change}; })));`;
  return `const build = (row) => ${build('row')};
const good = rows[1];
const built = build(good);
assert.equal(built.reference, good.reference);
assert.deepEqual(Array.from(built.lines, ({ product, quantity, price }) => ({ product, quantity, price })), good.lines);
const line = built.lines[good.lines.length - 1];
${setQuantity('line', '33')};
rejects(() => { ${setQuantity('line', '-1')}; });
${limited ? `rejects(() => { ${setQuantity('line', `${HUGE}`)}; });` : ''}
assert.equal(line.quantity, 33);
if (measured) {
  ${guardsPushes ? `rejects(() => built.lines.push('no line'));` : ''}
  ${refusal(`row.reference = ''`)}
  ${refusal(`row.lines.at(-1).product = ''`)}
  ${refusal('row.lines.at(-1).quantity = -1')}
  ${refusal('row.lines.at(-1).price = -1')}
  ${limited ? refusal(`row.lines.at(-1).quantity = ${HUGE}`) : ''}
}`;
}

function program(library: TreeLibrary, size: number, limited: boolean, setup: string, step: string): Program {
  return {
    compiler: library.compiler,
    imports: library.imports,
    setup: `${RULE}
${library.declare(limited)}
const rows = makeRows(
  (i) => ({ reference: 'order ' + i, lines: makeRows((n) => (${lineSource('(i + n)')}), ${size}) }),
  ${LINES_IN_ALL / size},
);
let turn = 0;
${setup}`,
    step,
    proof: proofOf(library, limited),
  };
}

const NEXT_ROW = 'const slot = turn++ % rows.length; const row = rows[slot];';

export const buildingOrders = (library: TreeLibrary, size: number): Program =>
  program(library, size, true, '', `${NEXT_ROW} kept[slot] = ${library.build('row')};`);

/** Keeps every order, for a measure of memory. */
export const hoardingOrders = (library: TreeLibrary, size: number): Program =>
  program(library, size, true, '', `${NEXT_ROW} kept[i] = ${library.build('row')};`);

/** Each line is read once, since a library may build it only then. */
const oneOrder = ({ build }: TreeLibrary) => `const order = ${build('rows[0]')};\nfits(order.lines);`;

/** Goes round the lines of one order, and reaches each through the order. */
export function writingLines(library: TreeLibrary, size: number, limited: boolean): Program {
  const write = library.setQuantity(`order.lines[turn % ${size}]`, `turn % ${QUANTITIES}`);
  return program(library, size, limited, oneOrder(library), `turn = (turn + 1) % ${size * QUANTITIES}; ${write};`);
}

/** `loop` is the body of a function of `lines`, and must give for the order's lines what it gives for the row's. */
export function loopingOverLines(library: TreeLibrary, size: number, loop: string): Program {
  const setup = `${oneOrder(library)}\nfunction visit(lines) { ${loop} }`;
  const parts = program(library, size, false, setup, 'kept[0] = visit(order.lines);');
  // The row's lines get a copy of the loop, or the timed one would have type feedback for plain data too.
  const expected = `((lines) => { ${loop} })(rows[0].lines)`;
  return { ...parts, proof: `${parts.proof}\nassert.deepEqual(visit(order.lines), ${expected});` };
}
