import { define, schemaOf } from 'antlers';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import { holderOf, summary } from './support.js';

describe('parseAsync reads its data at once', () => {
  const Address = define({ id: { isa: z.int().refine((id) => id >= 0) } });

  it('at every depth, where no rule is async', async () => {
    const Row = define({
      name: {
        isa: mini.pipe(
          mini.string(),
          mini.transform((name) => name.trim()),
        ),
      },
      addresses: { isa: z.array(schemaOf(Address)) },
    });
    const row = { name: 'a', addresses: [{ id: 0 }] };
    const rows = [0, 1, 2].map((id) => Object.assign(row.addresses[0], { id }) && Row.parseAsync(row));
    expect((await Promise.all(rows)).map(({ addresses }) => addresses[0].id)).toEqual([0, 1, 2]);
  });

  it('and its own keys, where one is', async () => {
    const Row = define({ name: { isa: z.string().refine(async () => true) }, id: { isa: z.int() } });
    const row = { name: 'a' };
    const rows = await Promise.all([0, 1, 2].map((id) => Row.parseAsync(Object.assign(row, { id }))));
    expect(rows.map(({ id }) => id)).toEqual([0, 1, 2]);
  });

  it.each([
    ['an object', z.object({ id: z.int() }), () => ({}), (part, id) => Object.assign(part, { id })],
    ['a model', Address, () => ({}), (part, id) => Object.assign(part, { id })],
    ['a tuple', z.tuple([z.int()]), () => [], (part, id) => part.splice(0, 1, id)],
    ['a set', z.set(z.int()), () => new Set(), (part, id) => part.add(id)],
    [
      'a tagged union',
      z.discriminatedUnion(
        'id',
        [0, 1, 2].map((id) => z.object({ id: z.literal(id) })),
      ),
      () => ({}),
      (part, id) => Object.assign(part, { id }),
    ],
  ])('and %s that comes after an async rule', async (_, isa, make, change) => {
    const Row = define({ name: { isa: z.string().refine(async () => true) }, part: { isa } });
    const part = make();
    const expected = [];
    const rows = [0, 1, 2].map((id) => {
      change(part, id);
      expected.push(holderOf(isa).parse({ value: part }).value);
      return Row.parseAsync({ name: 'a', part });
    });
    expect((await Promise.all(rows)).map((row) => row.part)).toEqual(expected);
  });

  it('and a model that is nested too deeply to be reached at once', async () => {
    const Link = define({ id: { isa: z.int() }, next: { isa: () => Link } });
    const last = {};
    const chain = Array.from({ length: 120 }).reduce((next) => ({ next }), last);
    const idOf = (link) => (link.next ? idOf(link.next) : link.id);
    const links = [0, 1, 2].map((id) => Object.assign(last, { id }) && Link.parseAsync(chain));
    expect((await Promise.all(links)).map(idOf)).toEqual([0, 1, 2]);
  });

  it('and keeps a value that its schema passes on as it is', async () => {
    const kept = { any: [] };
    const Holder = holderOf(z.object({ name: z.string().refine(async () => true), kept: z.unknown() }));
    expect((await Holder.parseAsync({ value: { name: 'a', kept } })).value.kept).toBe(kept);
  });

  it('and keeps a promise that is a value', async () => {
    const value = Promise.resolve(1);
    expect((await holderOf(z.instanceof(Promise)).parseAsync({ value })).value).toBe(value);
  });
});

describe('async rules', () => {
  const doubled = z.int().transform(async (n) => n * 2);

  it('leave each member of a tuple in its place', async () => {
    const Holder = holderOf(z.tuple([doubled, doubled], doubled));
    expect((await Holder.parseAsync({ value: [1, 2, 3, 4] })).value).toEqual([2, 4, 6, 8]);
    expect(summary((await Holder.safeParseAsync({ value: [1, 2, 'x', 4] })).error)).toEqual(['value.2 invalid']);
  });

  it.each([
    ['an object', (rule) => z.object({ a: rule, b: rule }), { a: 1, b: 2 }],
    ['a record', (rule) => z.record(z.string(), rule), { a: 1, b: 2 }],
    ['a set', (rule) => z.set(rule), [1, 2]],
  ])('run one after another in %s', async (_, around, value) => {
    const steps = [];
    const rule = z.int().refine(async (n) => steps.push(`start ${n}`) && (await 1) && steps.push(`end ${n}`));
    await holderOf(around(rule)).parseAsync({ value });
    expect(steps).toEqual(['start 1', 'end 1', 'start 2', 'end 2']);
  });

  const failure = new Error('down');
  const down = () => Promise.reject(failure);
  const broken = () => {
    throw failure;
  };
  it.each([
    ['two rules on one value', z.int().refine(down).refine(down), 1],
    ['a rule that throws after one that is awaited', z.int().refine(down).refine(broken), 1],
    [
      'a member that throws after one that is awaited',
      z.object({ a: z.int().refine(down), b: z.int().refine(broken) }),
      { a: 1, b: 1 },
    ],
    ['the options of a union', z.union([z.int().refine(down), z.int().refine(down)]), 1],
    ['a rule inside catch', z.array(z.int().refine(down)).catch([]), [1, 2]],
    ['the sides of an intersection', z.int().refine(down).and(z.int().refine(broken)), 1],
  ])('leave no rejection unhandled with %s', async (_, isa, value) => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    await expect(holderOf(holderOf(isa)).safeParseAsync({ value: { value } })).rejects.toBe(failure);
    await new Promise((resolve) => setTimeout(resolve));
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('leave no rejection unhandled where zod is told not to wait for a model', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    const schema = z.array(schemaOf(holderOf(z.int().refine(down))).describe('A holder'));
    expect(() => schema.safeParse([{ value: 1 }])).toThrow('parseAsync');
    await expect(schema.safeParseAsync([{ value: 1 }])).rejects.toBe(failure);
    await new Promise((resolve) => setTimeout(resolve));
    process.off('unhandledRejection', unhandled);
    expect(unhandled).not.toHaveBeenCalled();
  });

  it('report the first issues of a rule that adds very many', async () => {
    const each = (list, context) => {
      for (const index of list.keys()) context.addIssue({ code: 'custom', path: [index] });
    };
    const Holder = holderOf(z.object({ list: z.array(z.int()).superRefine(each) }));
    const { error } = await Holder.safeParseAsync({ value: { list: Array(150_000).fill(0) } });
    expect([summary(error).at(-1), error.truncated]).toEqual(['value.list.99 invalid', true]);
  });
});
