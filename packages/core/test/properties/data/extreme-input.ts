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
});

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
