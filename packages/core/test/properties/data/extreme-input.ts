// Run by limits.test.ts in a process of its own: prints what became of the case named in its argument.
import { define, schemaOf, toObject } from 'antlers';
import { z } from 'zod';

const Node = define({
  n: { isa: z.number() },
  next: { isa: () => Node },
  other: { isa: () => Node },
  list: { isa: () => z.array(schemaOf(Node)) },
  wrapped: { isa: () => z.map(z.string(), z.object({ to: z.union([z.null(), z.array(schemaOf(Node))]) }).optional()) },
  numbers: { isa: z.array(z.number()) },
  json: { isa: z.json() },
  anything: {},
  big: { isa: z.bigint() },
  coerced: { isa: z.coerce.bigint() },
});

const Tree = z
  .object({
    email: z.email().optional(),
    get kids() {
      return z.array(Tree);
    },
  })
  .refine(() => true);
const Wide = define(Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`attribute${n}`, { required: true }])));
const wide = z.object(Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`key${n}`, z.int()])));
const tenKinds = z.union(
  Array.from({ length: 10 }, (_, n) => schemaOf(define({ kind: { isa: z.literal(n) }, n: { isa: z.int() } }))),
);
const holding = (isa) => define({ held: { isa } });

/** A recursive choice between two models, each of which copies its child before it is checked. */
function copying(choice, coerce) {
  const variant = (tag) =>
    define({ next: { isa: () => either, coerce }, tag: { isa: z.literal(tag) }, load: { isa: z.array(z.int()) } });
  const either = choice([schemaOf(variant('left')), schemaOf(variant('right'))]);
  return holding(either);
}
const rightward = (depth, leaf) => ({
  held: nest(depth, (next) => ({ next, tag: 'right' }), { tag: 'right', ...leaf }),
});
const tree = (depth, leaf = { kids: [] }) => ({
  held: nest(depth, (child) => ({ kids: [child, { kids: [] }] }), leaf),
});
const keyed = (count, make) => Object.fromEntries(many(count, (n) => [`key${n}`, make(n)]));
const copy = (next) => ({ ...next });

const variant = (tag) => define({ next: { isa: () => either }, tag: { isa: z.literal(tag) } });
const [Left, Right] = [variant('left'), variant('right')];
const either = z.union([schemaOf(Left), schemaOf(Right)]);

function nest(depth, link, leaf = {}) {
  let data = leaf;
  for (let level = 1; level < depth; level++) data = link(data);
  return data;
}
const chain = (depth, leaf) => nest(depth, (next) => ({ next }), leaf);
const wrapped = (depth) => nest(depth, (child) => ({ wrapped: [['key', { to: [child] }]] }));
const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const instances = (depth) => nest(depth, (next) => new Node({ next }), new Node());

const roundTrip = (data) => toObject(Node.parse(Node.parse(data).toJSON()));

function cycle(...keys) {
  const data = {};
  for (const key of keys) data[key] = key === 'list' ? [data, data] : data;
  return data;
}

const cases = {
  'depth 500': () => JSON.stringify(Node.parse(chain(500))),
  'depth 500 through arrays': () => roundTrip(nest(500, (child) => ({ list: [child] }))),
  'depth 150 through five containers each': () => roundTrip(wrapped(150)),
  'depth 500, async': () => Node.parseAsync(wrapped(500)),
  'depth 501': () => Node.parse(chain(501)),
  'depth 501, async': () => Node.parseAsync(chain(501)),
  'depth 100,000': () => Node.parse(chain(100_000)),
  'depth 100,000 through containers': () => Node.parse(wrapped(100_000)),
  'depth 100,000 through a union': () => Right.parse(nest(100_000, (next) => ({ next, tag: 'right' }))),
  'depth 100,000 in new': () => new Node(chain(100_000)),
  'depth 100,000 in a write': () => Reflect.set(new Node(), 'next', chain(100_000)),
  'depth 100,000 of plain JSON': () => Node.parse({ json: nest(100_000, (inner) => [inner]) }),
  'a cycle': () => Node.parse(cycle('next')),
  'a cycle that branches': () => Node.parse(cycle('next', 'other', 'list')),
  'a cycle that branches, async': () => Node.parseAsync(cycle('next', 'other', 'list')),
  'a cycle through a union': () => Right.parse(cycle('next')),
  'shared references': () => Node.parse(nest(100, (next) => ({ next, other: next }))),
  'shared references to a bad leaf': () => Node.parse(nest(100, (next) => ({ next, other: next }), { n: 'x' })),
  'a bad leaf under unions': () => Right.parse(nest(400, (next) => ({ next, tag: 'right' }), { tag: 'neither' })),
  '100,000 good objects': () => Node.parse({ list: many(100_000, (n) => ({ n })) }),
  '100,000 bad objects': () => Node.parse({ list: many(100_000, () => ({ n: 'x' })) }),
  '100,000 bad objects, async': () => Node.parseAsync({ list: many(100_000, () => ({ n: 'x' })) }),
  '100,000 bad objects at depth 400': () => Node.parse(chain(400, { list: many(100_000, () => ({ n: 'x' })) })),
  '500,000 bad numbers': () => Node.parse({ numbers: many(500_000, () => 'x') }),
  '100,000 unknown keys': () => Node.parse(Object.fromEntries(many(100_000, (n) => [`key${n}`, n]))),
  'depth 500 through arrays, without generated code': () =>
    z.config({ jitless: true }) && Node.parse(nest(500, (child) => ({ list: [child] }))),
  'a refined tree of depth 300': () => holding(Tree).parseAsync(tree(300)),
  'a refined tree of depth 2,000': () => holding(Tree).parseAsync(tree(2000)),
  'a pattern that is first met where the stack ends': () => {
    const fits = (depth, leaf) => holding(Tree).safeParse(tree(depth, leaf)).success;
    let depth = 0;
    for (let step = 2048; step >= 1; step /= 2) if (fits(depth + step)) depth += step;
    for (depth += 10; depth > 0 && !fits(depth, { kids: [], email: 'a@b.example' }); ) depth--;
  },
  'bad members deep in a tree': () => holding(Tree).parse(tree(400, { kids: many(1000, () => 1) })),
  '60,000 objects under a union of ten': () =>
    holding(z.array(tenKinds)).parse({ held: many(60_000, (n) => ({ kind: 9, n })) }),
  'the same inside another union': () =>
    holding(z.union([z.array(tenKinds), z.null()])).parse({ held: many(60_000, (n) => ({ kind: 9, n })) }),
  'misspelt keys in a record of models': () =>
    holding(z.record(z.string(), schemaOf(Wide))).parse({ held: keyed(40_000, (n) => ({ [`atribute${n % 30}`]: 1 })) }),
  '300,000 empty objects that lack 30 keys': () => holding(z.array(wide)).parse({ held: many(300_000, () => ({})) }),
  'the same under xor and catch': () =>
    holding(z.xor([z.array(wide).catch([]).pipe(z.never()), z.array(wide)])).parse({ held: many(300_000, () => ({})) }),
  'an intersection of two records with 200,000 keys': () =>
    holding(z.record(z.string(), z.int()).and(z.record(z.string(), z.number()))).parse({
      held: keyed(200_000, (n) => n),
    }),
  '200,000 keys that an intersection does not know': () =>
    holding(z.strictObject({}).and(z.strictObject({}))).parse({ held: keyed(200_000, (n) => n) }),
  'a recursive intersection, 200 times 200 deep': () => {
    const both = z.lazy(() => z.looseObject({ next: both.optional() }).and(z.looseObject({})));
    return holding(z.array(both)).parse({ held: many(200, () => chain(200)) });
  },
  "a long key in another library's message": () => {
    const validate = (value) => ({ issues: [{ message: `${Object.keys(value)} is unknown` }] });
    const held = { [' (x) must be...'.repeat(20_000)]: 1 };
    return holding({ '~standard': { version: 1, vendor: 'test', validate } }).parse({ held });
  },
  '10 levels of unions that copy': () => copying(z.union, copy).parse(rightward(10)),
  '30 levels of unions that copy': () => copying(z.union, copy).parse(rightward(30)),
  '30 levels of exclusive unions that copy, async': () => copying(z.xor, structuredClone).parseAsync(rightward(30)),
  '15 levels of unions that copy, over a long list': () =>
    copying(z.union, copy).parse(rightward(15, { load: many(300_000, () => 1) })),
  'a bigint of 100,000 digits': () => Node.parse({ big: `-${'9'.repeat(100_000)}` }).toJSON(),
  'a bigint of 10 million digits': () => Node.parse({ big: '9'.repeat(1e7) }),
  'the same to be coerced': () => Node.parse({ coerced: ['9'.repeat(1e7)] }),
  'toJSON of a bigint that could not be read back': () => new Node({ big: 10n ** 100_000n }).toJSON(),
  'toJSON at depth 100,000': () => instances(100_000).toJSON(),
  'toJSON of deep plain data': () => new Node({ anything: nest(100_000, (inner) => [inner]) }).toJSON(),
  'toObject at depth 100,000': () => toObject(instances(100_000)),
};

try {
  await cases[process.argv[2]]();
  console.log('{"outcome":"accepted"}');
} catch ({ name, issues, truncated, message }) {
  const codes = [...new Set(issues?.map(({ code }) => code))];
  console.log(JSON.stringify({ outcome: name, codes, issues: issues?.length, truncated, length: message.length }));
}
