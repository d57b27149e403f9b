// Random classes, with every container and wire form, and random values for them.
import { define, schemaOf } from 'antlers';
import * as z from 'zod';
import type { Random } from '../operations/random.js';

/** A schema, and how to make an input for it. A container's shape also has those of its members. */
export interface Shape {
  readonly kind: string;
  readonly isa: z.ZodType;
  make(): unknown;
  readonly key?: Shape;
  /** The shape of the member under a key. */
  at?(key: unknown): Shape;
  /** The keys that it may have, if they are fixed. */
  readonly names?: unknown[];
  /** For a union: the shape that a value has. */
  of?(value: unknown): Shape;
  readonly classes?: Kind[];
}

export interface Attribute {
  readonly name: string;
  readonly shape: Shape;
  readonly options: Record<string, unknown>;
}

/** One random class. */
export interface Kind {
  readonly Class;
  readonly depth: number;
  readonly attributes: Attribute[];
  readonly newKey: (() => unknown) | undefined;
  make(): Record<string, unknown>;
}

const TEXTS = ['a', 'b', '', 'a/b', '~0', '-', '0', '1'];
const Doubled = z.codec(z.string(), z.int(), { decode: (text) => Number(text) * 2, encode: (n) => String(n / 2) });
const Numerals = z.codec(z.string(), z.array(z.int()), {
  decode: (text) => JSON.parse(text),
  encode: (numbers) => JSON.stringify(numbers),
});
const TRAITS = {
  array: ['push', 'splice', 'pop'],
  set: ['add', 'delete'],
  map: ['set', 'delete'],
  record: ['set', 'delete'],
};

export class Shapes {
  readonly kinds = new Map<unknown, Kind>();
  #keys = 0;

  readonly #leaves;

  constructor(private readonly random: Random) {
    this.#leaves = this.#makeLeaves();
  }

  #makeLeaves() {
    const { random } = this;
    const leaf = (isa, make, kind = 'leaf'): Shape => ({ kind, isa, make });
    const int = leaf(z.int().min(0), () => (random.chance(2) ? -1 : random.below(5)));
    const text = leaf(z.string(), () => random.pick(TEXTS));
    const bigint = leaf(z.bigint(), () => BigInt(random.below(5)));
    const date = leaf(z.date(), () => new Date(random.below(1e9)), 'date');
    const codec = leaf(Doubled, () => String(random.below(5)));
    const json = () => random.pick([1, 'a', null, [2], { a: [] }]);
    const anything: Shape = {
      ...leaf(z.json(), json),
      of: (value) => (Array.isArray(value) ? list : value && typeof value === 'object' ? record : int),
    };
    const list = { ...anything, kind: 'array', of: undefined, at: () => anything };
    const record = { ...list, kind: 'record', key: text };
    const others = [
      anything,
      leaf(z.bigint().or(z.boolean()).nullable(), () => random.pick([1n, 2n, true, null])),
      leaf(
        z.string().transform((each) => each.length),
        text.make,
      ),
      leaf(z.string().trim(), () => ` ${text.make()}`),
      { ...leaf(Numerals, () => `[${random.below(3)}]`, 'array'), at: () => int },
    ];
    return {
      int,
      text,
      bigint,
      keys: [int, text, bigint, date, codec],
      all: [int, text, bigint, date, codec, ...others],
    };
  }

  shape(depth: number): Shape {
    const { random } = this;
    const leaves = this.#leaves;
    if (depth <= 0 || random.chance(15)) return random.pick(leaves.all);
    const kind = random.pick(['array', 'array', 'set', 'map', 'record', 'object', 'tuple', 'union', 'tagged', 'model']);
    if (kind === 'model') return this.models(depth - 1);
    const member = random.chance(45) ? this.models(depth - 1) : this.shape(depth - 1);
    const at = () => member;
    const some = (make) => random.list(0, 2, make);
    const array: Shape = { kind: 'array', isa: z.array(member.isa).max(6), make: () => some(member.make), at };
    const { bigint, text, int } = leaves;
    switch (kind) {
      case 'array':
        return array;
      case 'set':
        return { kind, isa: z.set(member.isa).max(6), make: () => new Set(some(member.make)), at };
      case 'map': {
        const key = random.chance(15) ? this.models(0) : random.pick(leaves.keys);
        const make = () => new Map(some(() => [key.make(), member.make()]));
        return { kind, isa: z.map(key.isa, member.isa).max(6), make, key, at };
      }
      case 'record': {
        const make = () => Object.fromEntries(some(() => [text.make(), member.make()]));
        return { kind, isa: z.record(text.isa, member.isa), make, key: text, at };
      }
      case 'tuple':
        return {
          kind: 'array',
          isa: z.tuple([bigint.isa, member.isa], int.isa),
          make: () => [bigint.make(), member.make(), ...some(int.make)],
          at: (index) => [bigint, member][index] ?? int,
        };
      case 'union':
        return {
          kind,
          isa: array.isa.or(z.boolean()),
          make: () => random.chance(20) || array.make(),
          of: (value) => (Array.isArray(value) ? array : int),
        };
      default: {
        const plain = z.object({ tag: z.literal('a'), one: member.isa, big: bigint.isa.optional() });
        return {
          kind: 'record',
          isa: kind === 'object' ? plain : z.discriminatedUnion('tag', [plain, z.object({ tag: z.literal('b') })]),
          make: () => ({ tag: 'a', one: member.make() }),
          names: ['one', 'big'],
          at: (name) => (name === 'one' ? member : { ...bigint, make: () => random.pick([1n, 2n, undefined]) }),
        };
      }
    }
  }

  /** One class or a union of two. Often it is one that stands elsewhere too, so that models can move. */
  models(depth: number): Shape {
    const { random } = this;
    const known = [...this.kinds.values()].filter((kind) => kind.depth <= depth);
    const pick = () => (known.length > 0 && random.chance(70) ? random.pick(known) : this.kind(depth));
    const classes = [...new Set(random.chance(20) ? [pick(), pick()] : [pick()])];
    const schemas = classes.map(({ Class }) => schemaOf(Class));
    const isa = schemas.length > 1 ? z.discriminatedUnion('tag', schemas) : schemas[0];
    const build = ({ Class, make }: Kind) => new Class(make());
    return { kind: 'model', isa, classes, make: () => build(random.pick(classes)) };
  }

  #attribute(depth: number, index: number): Attribute {
    const { random } = this;
    const shape = this.shape(depth);
    const name = `a${index}`;
    const clearer = `clear_${name}`;
    const trait = !shape.names && shape.isa.type !== 'tuple' && shape.isa !== Numerals && TRAITS[shape.kind];
    const handles = trait && Object.fromEntries(trait.map((method) => [`${method}_${name}`, method]));
    const options = random.pick([
      ...Array(6).fill({ owns: true }),
      { owns: true, clearer },
      { owns: true, coerce: (value) => value },
      { owns: true, json: false },
      { is: 'wo' },
      { transient: true },
      { lazy: true, default: shape.make },
      { lazy: true, default: shape.make, clearer },
      { clearer },
      ...Array(2).fill(trait ? { trait: shape.kind, handles } : {}),
    ]);
    const isSecret = options.is === 'wo' || options.json === false;
    return { name: isSecret ? `secret${index}` : name, shape, options };
  }

  /** Every class has `n`, which must not be 4 once a write is over. */
  kind(depth: number, size = 2): Kind {
    const { random } = this;
    const attributes = random.list(size - 1, size, (index) => this.#attribute(depth, index));
    const [keyIsa, convert] = random.pick([[z.string(), String], [z.int(), Number], [z.bigint(), BigInt], []]);
    const newKey = convert && (() => convert(++this.#keys));
    const tag = `K${this.kinds.size}`;
    const Class = define(
      {
        tag: { is: 'ro', isa: z.literal(tag), required: true },
        ...(keyIsa && { id: { key: true, isa: keyIsa } }),
        n: { isa: z.int(), default: 0 },
        ...Object.fromEntries(attributes.map(({ name, shape, options }) => [name, { isa: shape.isa, ...options }])),
      },
      {
        name: tag,
        invariants: { unlucky: (self) => self.n !== 4 },
        ...(random.chance(20) && { migrations: { 2: (row) => ({ ...row, n: 4 }) } }),
      },
    );
    const make = () => {
      const given = attributes.filter(({ options }) => !(options.lazy || options.clearer) || random.chance(50));
      const key = newKey && (size > 2 || random.chance(85)) && { id: newKey() };
      return { tag, ...key, ...Object.fromEntries(given.map(({ name, shape }) => [name, shape.make()])) };
    };
    const kind = { Class, depth, attributes, newKey, make };
    this.kinds.set(Class, kind);
    return kind;
  }
}
