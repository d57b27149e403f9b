// Random classes of trees, and random snapshots of them, in which no key occurs twice.
import { define, Model, meta, restore, schemaOf, snapshot } from 'antlers';
import * as z from 'zod';
import { Random } from '../operations/random.js';

/** A schema, and what makes data for it. `levels` is how many more levels of models the data may have. */
interface Shape {
  readonly isa: z.ZodType;
  make(maker: Maker, levels: number): unknown;
}

/** Makes the choices of an earlier maker again, but for a few. */
class Maker extends Random {
  readonly choices: number[] = [];
  readonly #keys = Array.from({ length: 12 }, (_, index) => `k${index}`);
  #spareKeys = 0;

  constructor(
    seed: number,
    readonly earlier: readonly number[] = [],
  ) {
    super(seed);
  }

  override below(limit: number): number {
    const fresh = super.below(limit);
    if (!this.choices) return fresh;
    const choice = super.below(100) < 4 ? fresh : (this.earlier[this.choices.length] ?? fresh) % (limit || 1);
    this.choices.push(choice);
    return choice;
  }

  key(): string {
    return this.#keys.splice(this.below(this.#keys.length), 1)[0] ?? `s${this.#spareKeys++}`;
  }
}

const LEAVES: Shape[] = [
  { isa: z.int().min(0), make: (maker) => maker.below(3) },
  { isa: z.string().max(3), make: (maker) => maker.pick(['a', 'b', '']) },
  { isa: z.date(), make: (maker) => new Date(maker.below(3)).toISOString() },
  { isa: z.bigint(), make: (maker) => String(maker.below(3)) },
  { isa: z.json(), make: (maker) => maker.pick([1, null, [], [1, { a: 2 }], { a: [1] }, { 'a/b': 1, '~': 2 }]) },
];

const NAMES = ['a', 'b', 'c/d', '~1', '0'];

const several = <T>(maker: Maker, levels: number, make: () => T): T[] => maker.list(0, levels > 0 ? 3 : 0, make);
const distinct = (list: unknown[]): unknown[] => [
  ...new Map(list.map((each) => [JSON.stringify(each), each])).values(),
];
const named = (maker: Maker, levels: number, { make }: Shape): [string, unknown][] =>
  [...new Set(several(maker, levels, () => maker.pick(NAMES)))].map((name) => [name, make(maker, levels)]);

/** Each of these can do without its member, so a tree can end. */
const OPEN: ((member: Shape) => Shape)[] = [
  ({ isa, make }) => ({
    isa: z.array(isa),
    make: (maker, levels) => several(maker, levels, () => make(maker, levels)),
  }),
  ({ isa, make }) => ({
    isa: z
      .array(isa)
      .max(4)
      .refine((list) => list.every((each) => (each as Data | null)?.high !== 9)),
    make: (maker, levels) => several(maker, levels, () => make(maker, levels)),
  }),
  ({ isa, make }) => ({
    isa: z.set(isa),
    make: (maker, levels) => distinct(several(maker, levels, () => make(maker, levels))),
  }),
  (member) => ({ isa: z.map(z.string(), member.isa), make: (maker, levels) => named(maker, levels, member) }),
  (member) => ({
    isa: z.record(z.string(), member.isa),
    make: (maker, levels) => Object.fromEntries(named(maker, levels, member)),
  }),
  ({ isa, make }) => ({
    isa: z.map(isa, z.int()),
    make: (maker, levels) =>
      distinct(several(maker, levels, () => make(maker, levels))).map((key) => [key, maker.below(2)]),
  }),
  ({ isa, make }) => ({
    isa: isa.nullable(),
    make: (maker, levels) => (levels > 0 && maker.chance(70) ? make(maker, levels) : null),
  }),
];

const CLOSED: ((member: Shape) => Shape)[] = [
  ({ isa, make }) => ({
    isa: z.strictObject({ item: isa, rank: z.int().default(0) }),
    make: (maker, levels) => ({ item: make(maker, levels), rank: maker.below(2) }),
  }),
  ({ isa, make }) => ({ isa: z.tuple([isa, z.int()]), make: (maker, levels) => [make(maker, levels), maker.below(2)] }),
];

export type Data = Record<string, unknown>;

export const isModel = (value: unknown): value is Data => value instanceof Model;

export function treesOf(seed: number) {
  const random = new Random(seed);
  const Money = define({ cents: { is: 'ro', isa: z.int(), required: true } });
  const money: Shape = { isa: schemaOf(Money), make: (maker) => ({ cents: maker.below(2) }) };
  const classes: Record<string, Parameters<typeof schemaOf>[0]> = {};
  const modelShape = (name: string, make: Shape['make']): Shape => ({
    isa: z.lazy(() => schemaOf(classes[name] as never)),
    make,
  });
  const keyed = (maker: Maker, levels: number, kind: string, inside: Shape): Data => ({
    id: maker.key(),
    kind,
    low: maker.below(2),
    high: 1 + maker.below(2),
    secret: maker.pick([null, 'x']),
    inside: inside.make(maker, levels - 1),
  });
  const task = modelShape('Task', (maker, levels) => keyed(maker, levels, 'task', inTask));
  const bug = modelShape('Bug', (maker, levels) => ({ ...keyed(maker, levels, 'bug', inBug), $version: 2 }));
  const note = modelShape('Note', (maker, levels) => ({
    text: maker.pick(['a', 'b']),
    inside: inNote.make(maker, levels - 1),
  }));
  const either: Shape = {
    isa: z.lazy(() =>
      z.discriminatedUnion('kind', [schemaOf(classes.Task as never), schemaOf(classes.Bug as never)] as never),
    ),
    make: (maker, levels) => maker.pick([task, bug]).make(maker, levels),
  };
  const anyShape = (members: Shape[]): Shape => {
    const member = random.pick(members);
    return random.pick(OPEN)(random.chance(35) ? random.pick([...OPEN, ...CLOSED])(member) : member);
  };
  const ownedShape = (): Shape => anyShape([task, task, either, either, note, money, random.pick(LEAVES)]);
  const [inTask, inBug, inNote, first, second] = random.list(5, 5, ownedShape) as [Shape, Shape, Shape, Shape, Shape];
  const listed = random.pick([task, either]);
  const loose = anyShape([money, ...LEAVES]);
  const owning = ({ isa }: Shape) => ({ isa, owns: true, required: true }) as const;
  const keyedClass = (kind: string, inside: Shape, options = {}) =>
    define(
      {
        id: { key: true, isa: z.string(), required: true },
        kind: { is: 'ro', isa: z.literal(kind), required: true },
        low: { isa: z.int().min(0), default: 0 },
        high: { is: 'ro', isa: z.int(), default: 1 },
        secret: { is: 'wo', isa: z.string() },
        inside: owning(inside),
      },
      {
        invariants: { 'low is above high': (self: Data) => (self.low as number) <= (self.high as number) },
        ...options,
      } as never,
    );
  classes.Task = keyedClass('task', inTask);
  classes.Bug = keyedClass('bug', inBug, { migrations: { 2: (row: Data) => row } });
  classes.Note = define({ text: { isa: z.string(), default: 'a' }, inside: owning(inNote) });
  const Root = define({
    first: owning(first),
    second: owning(second),
    tasks: { isa: z.array(listed.isa), owns: true, default: () => [] },
    note: owning(note),
    loose: { isa: loose.isa, required: true },
    label: { isa: z.string(), lazy: true, default: 'none' },
  });
  const stateOf = (maker: Maker): Data => ({
    first: first.make(maker, 2),
    second: second.make(maker, 2),
    tasks: maker.list(0, 4, () => listed.make(maker, 2)),
    note: note.make(maker, 2),
    loose: loose.make(maker, 1),
    ...(maker.chance(50) ? { label: maker.pick(['a', 'b']) } : {}),
  });
  return {
    restore: (data: unknown): Data => restore(Root, data) as unknown as Data,
    /** Two snapshots, which for every other seed are much alike. */
    pair(stateSeed: number): [Data, Data] {
      const maker = new Maker(stateSeed);
      return [stateOf(maker), stateOf(new Maker(-stateSeed, stateSeed % 2 ? maker.choices : []))];
    },
  };
}

export const snapshotOf = (model: Data): Data => snapshot(model as never) as Data;

/** Every model in a tree, each with the one that holds it. */
export function modelsIn(value: unknown, holder?: Data, found = new Map<Data, Data | undefined>()): typeof found {
  if (typeof value !== 'object' || value === null) return found;
  if (isModel(value)) found.set(value, holder);
  const members = isModel(value)
    ? meta(value.constructor as never).attributes.flatMap(({ name, is }) =>
        is === 'wo' || name === 'label' ? [] : [value[name]],
      )
    : Object.values(Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value);
  for (const member of members) modelsIn(member, isModel(value) ? value : holder, found);
  return found;
}

/** The models of a tree that have a key, by their class and key. */
export const entitiesIn = (root: Data): Map<string, Data> =>
  new Map([...modelsIn(root).keys()].filter(({ id }) => id).map((each) => [`${each.kind} ${each.id}`, each]));

/** The steps to each value in some data, itself included. */
export function placesIn(data: unknown): string[][] {
  const entries = typeof data === 'object' && data !== null ? Object.entries(data) : [];
  return [[], ...entries.flatMap(([key, member]) => placesIn(member).map((steps) => [key, ...steps]))];
}

export const valueAt = (data: unknown, steps: string[]): unknown =>
  steps.reduce((each, step) => (each as Data)[step], data);
