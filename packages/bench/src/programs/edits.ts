// Each edit of each container, as source text. In it, `held` is the container, `bag` its model and `size` its size.

/** An edit in place, and the same through a trait whose methods have the names of its operations. */
type Spellings = readonly [owned: string, byTrait?: string];

export interface Edit {
  readonly name: string;
  readonly spellings: Spellings;
  readonly startsEmpty?: boolean;
}

export interface Container {
  readonly name: string;
  readonly isa: string;
  /** Makes one from the array `numbers`. */
  readonly of: string;
  /** Lists the contents of `held`, in order. */
  readonly contents: string;
  /** An edit that the schema refuses. */
  readonly bad: Spellings;
  readonly edits: readonly Edit[];
}

/** For methods that a trait spells as JavaScript does. */
const alike = (source: string): Spellings => [source, source.replaceAll('held.', 'bag.')];

const onEach = (name: string, spellings: Spellings): Edit => ({
  name,
  spellings: spellings.map((edit) => `for (let n = 0; n < size; n++) ${edit}`) as [string],
});

const filling = (name: string, spellings: Spellings): Edit => ({ ...onEach(name, spellings), startsEmpty: true });

export const DELETE_EACH = 'delete each';

export const CONTAINERS: readonly Container[] = [
  {
    name: 'array',
    isa: 'z.array(count)',
    of: '[...numbers]',
    contents: '[...held]',
    bad: alike('held.push(-1)'),
    edits: [
      filling('push', alike('held.push(n)')),
      onEach('replace each', ['held[n] = n + 1', 'bag.set(n, n + 1)']),
      onEach(DELETE_EACH, alike('held.pop()')),
      {
        // One call of each, since one already takes linear time on a plain array.
        name: 'rearrange',
        spellings: alike(`held.shift(); held.unshift(1, 2); held.splice(1, 1, 3, 4); held.reverse();
held.sort((a, b) => a - b); held.copyWithin(0, size / 2); held.fill(7, size / 2)`),
      },
      { name: 'clear', spellings: ['held.length = 0', 'bag.clear()'] },
    ],
  },
  {
    name: 'record',
    isa: 'z.record(z.string(), count)',
    of: 'Object.fromEntries(numbers.map((n) => [keys[n], n]))',
    contents: 'Object.entries(held)',
    bad: ['held.bad = -1', `bag.set('bad', -1)`],
    edits: [
      filling('add', ['held[keys[n]] = n', 'bag.set(keys[n], n)']),
      onEach('replace each', ['held[keys[n]] = n + 1', 'bag.set(keys[n], n + 1)']),
      onEach(DELETE_EACH, ['delete held[keys[n]]', 'bag.delete(keys[n])']),
      { name: 'clear', spellings: ['for (const key of Object.keys(held)) delete held[key]', 'bag.clear()'] },
    ],
  },
  {
    name: 'map',
    isa: 'z.map(count, count)',
    of: 'new Map(numbers.map((n) => [n, n]))',
    contents: '[...held]',
    bad: alike('held.set(0, -1)'),
    edits: [
      filling('add', alike('held.set(n, n)')),
      onEach('replace each', alike('held.set(n, n + 1)')),
      onEach(DELETE_EACH, alike('held.delete(n)')),
      { name: 'clear', spellings: alike('held.clear()') },
    ],
  },
  {
    name: 'set',
    isa: 'z.set(count)',
    of: 'new Set(numbers)',
    contents: '[...held]',
    bad: alike('held.add(-1)'),
    edits: [
      filling('add', alike('held.add(n)')),
      onEach(DELETE_EACH, alike('held.delete(n)')),
      { name: 'clear', spellings: alike('held.clear()') },
    ],
  },
  {
    // A date has neither a size nor a trait, so it is the number of edits that grows.
    name: 'date',
    isa: 'z.date()',
    of: 'new Date(0)',
    contents: 'held.getTime()',
    bad: ['held.setTime(NaN)'],
    edits: [onEach('setTime', ['held.setTime(n + 1)'])],
  },
];

export const WAYS = ['owned', 'trait'] as const;
export const SETTINGS = ['plain', 'invariant', 'observer', 'transaction'] as const;

export interface Editing {
  readonly container: Container;
  readonly edit: Edit;
  readonly way: (typeof WAYS)[number];
  readonly setting: (typeof SETTINGS)[number];
}

/** Declares `edited()`, which builds a model and edits it. The proof holds that against a plain container. */
export function editing({ container, edit, way, setting }: Editing, size: number): { setup: string; proof: string } {
  const [source, bad] = [edit.spellings, container.bad].map((spellings) => spellings[WAYS.indexOf(way)]);
  const operations = new Set(`${source} ${bad}`.match(/(?<=bag\.)\w+/g));
  const handles = [...operations].map((name) => `${name}: '${name}'`);
  const options = way === 'owned' ? 'owns: true' : `trait: '${container.name}', handles: { ${handles} }`;
  return {
    setup: `const count = z.int().min(0);
const size = ${size};
const keys = Array.from({ length: size }, (_, n) => 'key' + n);
const numbers = ${edit.startsEmpty ? '[]' : 'keys.map((_, n) => n)'};
const initial = () => ${container.of};
const contents = (held) => ${container.contents};
let calls = 0;
const Bag = define(
  { held: { isa: ${container.isa}, required: true, ${options} } },
  { ${setting === 'invariant' ? 'invariants: { counted: () => ++calls > 0 }' : ''} },
);
function change(bag) { const { held } = bag; ${source}; }
function edited() {
  const bag = new Bag({ held: initial() });
  ${setting === 'observer' ? 'observe(bag, () => calls++);' : ''}
  calls = 0;
  ${setting === 'transaction' ? 'transaction(bag, () => { change(bag); atPeak(); });' : 'change(bag);'}
  return bag;
}`,
    proof: `const bag = edited();
assert.equal(calls > 0, ${setting === 'invariant' || setting === 'observer'});
rejects(() => { const { held } = bag; ${bad}; });
const expected = ((held) => { ${edit.spellings[0]}; return contents(held); })(initial());
assert.deepEqual(contents(bag.held), expected);`,
  };
}
