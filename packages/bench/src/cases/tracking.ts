import { peer } from '../programs/peers.js';
import { DEFAULT_COMPILER } from '../programs/program.js';
import { adds, type Case, faster, type ProgramSubject } from './case.js';
import { antlersProgram } from './series.js';

const MOST_NANOSECONDS = 2;

const TOTAL = 'get total() { builds_N++; return this.price * this.qty; }';
const COUNT = 'let builds_N = 0;';
const LINES = 'const lines_N = makeRows((i) => i).map((price) => new Line_N({ price }));';

const antlersLine = (total: string): string => `
@model class Line_N extends Model {
  @has({ isa: z.int(), required: true }) accessor price: any;
  @has({ isa: z.int(), default: 1 }) accessor qty: any;
  ${total}
}`;

const TRACKED_LINE = antlersLine(`@has({ dependsOn: 'auto' }) ${TOTAL}`);

// Outside a reaction, MobX keeps a value only if it is told to.
const MOBX_LINE = `
class Line_N {
  @observable accessor price = 0;
  @observable accessor qty = 1;
  constructor({ price }) { this.price = price; }
  @computed({ keepAlive: true }) ${TOTAL}
}`;

const MOBX_IMPORTS = `import mobx from ${peer('mobx/dist/mobx.cjs.production.min.js')};
const { computed, observable } = mobx;`;

const SIGNALS_LINE = `
class Line_N {
  constructor({ price }) {
    this._price = signal(price);
    this._qty = signal(1);
    this._total = computed(() => { builds_N++; return this._price.value * this._qty.value; });
  }
  set qty(value) { this._qty.value = value; }
  get total() { return this._total.value; }
}`;

const SIGNALS_IMPORTS = `import { computed, signal } from ${peer('@preact/signals-core')};`;

const IS_CACHED = `const line = new Line_N({ price: 3 });
const before = builds_N;
assert.deepEqual([line.total, line.total], [3, 3]);
line.qty = 2;
assert.deepEqual([line.total, line.total, builds_N - before], [6, 6, 2]);`;

function againstPeers(id: string, title: string, step: string): Case {
  const parts = (line: string) => ({ setup: `${COUNT}${line}\n${LINES}`, step, proof: IS_CACHED });
  const other = (name: string, imports: string, line: string): ProgramSubject => ({
    name,
    program: { ...parts(line), imports, compiler: DEFAULT_COMPILER },
  });
  const mobx = other('MobX, computed', MOBX_IMPORTS, MOBX_LINE);
  const antlers = { name: "antlers, dependsOn: 'auto'", program: antlersProgram(parts(TRACKED_LINE)) };
  return {
    id,
    title,
    measure: 'time',
    subjects: [mobx, other('@preact/signals-core', SIGNALS_IMPORTS, SIGNALS_LINE), antlers],
    targets: [faster('tracked', antlers, 1, mobx)],
  };
}

function plainRead(name: string, line: string): ProgramSubject {
  const setup = `${COUNT}${line}\n${LINES}\nfor (const line of lines_N) line.total;`;
  const proof = 'assert.deepEqual([lines_N[5].price, lines_N[5].total], [5, 5]);';
  return { name, program: antlersProgram({ setup, step: 'sum += lines_N[at].price;', proof }) };
}

const untracked = plainRead('nothing is tracked', antlersLine(TOTAL));
const tracked = plainRead('a tracked value has read it', TRACKED_LINE);

export const trackingCases: Case[] = [
  againstPeers('tracked-read', 'Read of a tracked value that is cached', 'sum += lines_N[at].total;'),
  againstPeers(
    'tracked-rebuild',
    'Write, then read of a tracked value',
    'const line = lines_N[at]; line.qty = i & 0xfffff; sum += line.total & 1;',
  ),
  {
    id: 'tracked-others',
    title: 'Plain read in a program that tracks values',
    measure: 'time',
    subjects: [untracked, tracked],
    targets: [adds('trackedOthers', tracked, MOST_NANOSECONDS, untracked)],
  },
];
