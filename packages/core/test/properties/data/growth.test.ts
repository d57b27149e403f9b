// Ten times the input costs at most twelve times the work. Work is counted in looks at the input, through proxies.
import { define, schemaOf } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';

let work = 0;

/** Proxies are made once for each object, as parsed JSON has each object once. */
function watched(value) {
  if (typeof value !== 'object' || value === null) return value;
  const copy = Array.isArray(value)
    ? value.map(watched)
    : Object.fromEntries(Object.entries(value).map(([key, member]) => [key, watched(member)]));
  const counting = (trap) => [trap, (...args) => ++work && Reflect[trap](...args)];
  return new Proxy(copy, Object.fromEntries(['get', 'has', 'ownKeys', 'getOwnPropertyDescriptor'].map(counting)));
}

const many = (length, make) => Array.from({ length }, (_, index) => make(index));
const counted = (schema) => schema.refine(() => ++work);
const amount = counted(z.int()).refine((n) => n >= 0);
const variant = (kind) => schemaOf(define({ amount: { isa: amount }, kind: { isa: z.literal(kind), required: true } }));
const [cash, card] = [variant('cash'), variant('card')];
const cents = z.codec(amount, z.int(), { decode: (n) => n * 100, encode: (n) => n / 100 });

/** Each member's schema, and its JSON if it is good and if it is not. */
const payment = (isGood, index) => ({ kind: 'card', amount: isGood ? index : -1 });
const MEMBERS = {
  models: [card, payment],
  objects: [z.object({ amount }), payment],
  'unions of models': [z.union([cash, card]), payment],
  'discriminated unions': [z.discriminatedUnion('kind', [cash, card]), payment],
  'exclusive unions': [z.xor([cash, card]), payment],
  dates: [counted(z.date()), (isGood, index) => (isGood ? new Date(index * 1e7).toISOString() : '2021-02-30')],
  bigints: [counted(z.bigint()), (isGood, index) => (isGood ? String(index) : '1.5')],
  intersections: [z.object({ amount }).and(z.object({ kind: z.string() })), payment],
  sets: [z.set(amount), (isGood, index) => [isGood ? index : -1]],
  maps: [z.map(amount, amount), (isGood, index) => [[index, isGood ? index : -1]]],
  codecs: [cents, (isGood, index) => (isGood ? index : -1)],
};

const pairs = (members) => members.map((member, index) => [`key${index}`, member]);
const keyed = (members) => Object.fromEntries(pairs(members));
const CONTAINERS = {
  array: [(member) => z.array(member), (members) => members],
  tuple: [(member) => z.tuple([member], member), (members) => members],
  set: [(member) => z.set(member), (members) => members],
  map: [(member) => z.map(z.string(), member), pairs],
  record: [(member) => z.record(z.string(), member), keyed],
  catchall: [(member) => z.object({}).catchall(member), keyed],
  'loose record': [(member) => z.looseRecord(z.string().startsWith('key'), member), keyed],
  'intersection of records': [(member) => z.record(z.string(), member).and(z.object({})), keyed],
  'exclusive union of lists': [(member) => z.xor([z.array(member), z.null()]), (members) => members],
  'union of lists': [(member) => z.union([z.array(member).min(1e6), z.array(member)]), (members) => members],
};

async function workOf(Class, route, data, isGood) {
  const input = watched(data);
  work = 0;
  expect((await Class[route](input)).success).toBe(isGood);
  return work;
}

describe.each(['safeParse', 'safeParseAsync'])('%s', (route) => {
  describe.each(Object.entries(CONTAINERS))('of a %s', (_, [around, toJson]) => {
    it.each(Object.entries(MEMBERS))('of %s is linear, valid or not', async (_, [member, json]) => {
      const Holder = define({ held: { isa: around(member) } });
      const dataOf = (size, isGood) => ({
        held: toJson(many(size, (index) => json(isGood || index < size - 1, index))),
      });
      for (const isGood of [true, false]) {
        const small = await workOf(Holder, route, dataOf(30, isGood), isGood);
        expect(small).toBeGreaterThanOrEqual(30);
        expect(await workOf(Holder, route, dataOf(300, isGood), isGood)).toBeLessThanOrEqual(12 * small);
      }
    });

    it.each(['models', 'objects', 'unions of models'])('of %s stops after the 100th issue', async (name) => {
      const Holder = define({ held: { isa: around(MEMBERS[name][0]) } });
      const members = many(2000, (index) => payment(false, index));
      work = 0;
      const { error } = await Holder[route]({ held: toJson(members) });
      expect([error.issues.length, error.truncated]).toEqual([100, true]);
      expect(work).toBeLessThan(450);
    });
  });

  it('of a tree of models stops after the 100th issue', async () => {
    const Node = define({ amount: { isa: amount }, left: { isa: () => Node }, right: { isa: () => Node } });
    const tree = (depth) => ({ amount: -1, ...(depth > 0 && { left: tree(depth - 1), right: tree(depth - 1) }) });
    work = 0;
    expect((await Node[route](tree(11))).error.truncated).toBe(true);
    expect(work).toBeLessThan(800);
  });

  it('of a recursive intersection is linear in the depth', async () => {
    const both = z.lazy(() => z.looseObject({ next: both.optional() }).and(z.looseObject({})));
    const Holder = define({ next: { isa: both } });
    const chain = (depth) => many(depth, () => 0).reduce((next) => ({ next }), {});
    const small = await workOf(Holder, route, chain(20), true);
    expect(await workOf(Holder, route, chain(200), true)).toBeLessThanOrEqual(12 * small);
  });

  it.each([
    ['union', z.union],
    ['xor', z.xor],
  ])('of a recursive %s of models is linear in the depth, whichever option fits', async (_, choice) => {
    const level = (tag) => define({ next: { isa: () => either }, tag: { isa: z.literal(tag) } });
    const classes = [level('left'), level('right')];
    const either = choice(classes.map(schemaOf));
    const Holder = define({ next: { isa: either } });
    for (const tag of ['left', 'right']) {
      for (const isGood of [true, false]) {
        const chain = (depth) =>
          many(depth, () => 0).reduce((next) => ({ next, tag }), { tag: isGood ? tag : 'neither' });
        const small = await workOf(Holder, route, { next: chain(20) }, isGood);
        expect(await workOf(Holder, route, { next: chain(200) }, isGood)).toBeLessThanOrEqual(12 * small);
      }
    }
  });
});
