// Work is counted in runs of a callback, which no machine's speed can change.
import { define, dtoOf, patch, restore, schemaOf, ValidationError } from 'antlers';
import { describe, expect, it } from 'vitest';
import * as z from 'zod';

let runs = 0;
const counted = z.number().refine((n) => {
  if (++runs > 2_000_000) throw new Error('The work has run away');
  return n >= 0;
});

const Node = define({
  n: { isa: counted },
  next: { isa: () => Node, owns: true },
  other: { isa: () => Node, owns: true },
  list: { isa: () => z.array(schemaOf(Node)), owns: true },
  byName: { isa: () => z.record(z.string(), schemaOf(Node)), owns: true },
  either: { isa: () => z.union([schemaOf(Left), schemaOf(Right)]), owns: true },
  numbers: { isa: z.array(z.number()) },
  name: { isa: z.string().min(1) },
  json: { isa: z.json() },
});
const variant = (tag) =>
  define({
    n: { isa: counted },
    either: { isa: () => z.union([schemaOf(Left), schemaOf(Right)]), owns: true },
    [tag]: { isa: z.literal(true) },
  });
const [Left, Right] = [variant('left'), variant('right')];

function nest(depth, link, leaf = {}) {
  let data = leaf;
  for (let level = 1; level < depth; level++) data = link(data);
  return data;
}
const chain = (depth, leaf) => nest(depth, (next) => ({ n: 1, next }), leaf);
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

function thrownIssues(action) {
  try {
    action();
    return [];
  } catch (error) {
    if (error instanceof ValidationError) return error.issues;
    throw error;
  }
}

const dtoIssues = (io) => (data) =>
  (dtoOf(Node, { io }).safeParse(data).error?.issues ?? []).map(({ path, params }) => ({ path, code: params?.code }));

const readers = {
  restore: (data) => thrownIssues(() => restore(Node, data)),
  'patch of an empty object': (data) => thrownIssues(() => patch(new Node(), data)),
  'patch of a deep object': (data) =>
    thrownIssues(() =>
      patch(Node.parse({ ...chain(100), list: [{}], byName: {}, json: {}, either: { right: true } }), data),
    ),
  'the DTO for parse': dtoIssues('input'),
  'the DTO for patch': dtoIssues('patch'),
};

describe.each(Object.entries(readers))('%s', (_, read) => {
  const cycle = {};
  Object.assign(cycle, { next: cycle, other: cycle, list: [cycle, cycle] });

  it.each([
    ['501 levels', () => chain(501)],
    ['100,000 levels', () => chain(100_000)],
    ['100,000 levels of arrays', () => nest(100_000, (child) => ({ list: [child] }))],
    ['100,000 levels of plain JSON', () => ({ json: nest(100_000, (inner) => ({ inner })) })],
    ['a cycle', () => cycle],
  ])('stops at %s with one limit issue', (_, make) => {
    expect(read(make()).map(({ code }) => code)).toEqual(['limit']);
  });

  it('reads 200 levels, each once', () => {
    read({});
    runs = 0;
    expect(read(chain(200, { n: -1 })).map(({ path }) => path.length)).toEqual([200]);
    expect(runs).toBeLessThan(500);
  });

  it('does not multiply the work at each level of a union', () => {
    runs = 0;
    const issues = read({ either: nest(60, (either) => ({ n: 1, either, right: true }), { n: -1, right: true }) });
    expect(issues[0].path).toEqual([...Array(60).fill('either'), 'n']);
    expect(runs).toBeLessThan(1000);
  });

  it('does not multiply it for objects that occur twice', () => {
    runs = 0;
    expect(read(nest(60, (next) => ({ next, other: next }), { n: -1 })).length).toBeLessThanOrEqual(100);
    expect(runs).toBeLessThan(1000);
  });

  it.each([
    ['members', () => ({ list: many(20_000, () => ({ n: 'x' })) }), ['list', 0, 'n']],
    [
      'entries',
      () => ({ byName: Object.fromEntries(many(20_000, (n) => [`k${n}`, { n: 'x' }])) }),
      ['byName', 'k0', 'n'],
    ],
    ['numbers', () => ({ numbers: many(200_000, () => 'x') }), ['numbers', 0]],
  ])('reports the first 100 of very many bad %s', (_, make, path) => {
    const issues = read(make());
    expect([issues.length, issues[0].path]).toEqual([100, path]);
  });

  it('gives an issue for an object that poses as text', () => {
    expect(read({ name: { length: { toString: 1 } } })[0].path).toEqual(['name']);
  });
});
