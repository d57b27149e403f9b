import { define, transaction } from 'antlers';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const COUNT = 2000;

const kinds = {
  array: { schema: (member) => z.array(member).max(COUNT), empty: () => [], insert: 'push', args: (n) => [n] },
  map: { schema: (member) => z.map(z.int(), member), empty: () => new Map(), insert: 'set', args: (n) => [n, n] },
  set: { schema: (member) => z.set(member).max(COUNT), empty: () => new Set(), insert: 'add', args: (n) => [n] },
  record: {
    schema: (member) => z.record(z.string(), member),
    empty: () => ({}),
    insert: 'set',
    args: (n) => [`k${n}`, n],
  },
};

const settings = {
  alone: {},
  'under an invariant': { invariants: { 'must have a value': (self) => self.value !== undefined } },
  'in one transaction': { around: transaction },
  'with a lazy value that depends on it': { others: { copy: { lazy: true, default: 0, dependsOn: ['value'] } } },
};

describe.each(Object.entries(kinds))('insertions through the %s trait', (trait, kind) => {
  /** Counts the two things that would make the work quadratic: checks of members, and copies of the collection. */
  function fill({ wrap = (schema) => schema, around = (_, work) => work(), others = {}, invariants = {} }) {
    let checks = 0;
    const isa = wrap(kind.schema(z.int().refine(() => ++checks > 0)));
    const value = { isa, default: kind.empty, trait, handles: { insert: kind.insert } };
    const holder = new (define({ value, ...others }, { invariants }))();
    const collections = new Set();
    around(holder, () => {
      for (let n = 0; n < COUNT; n++) {
        holder.insert(...kind.args(n));
        collections.add(holder.value);
      }
    });
    expect(holder.value.size ?? Object.keys(holder.value).length).toBe(COUNT);
    return { checks, collections: collections.size };
  }

  it.each(Object.entries(settings))('check each member once and keep one collection, %s', (_, setting) => {
    expect(fill(setting)).toEqual({ checks: COUNT, collections: 1 });
  });

  it('do so under optional and default too', () => {
    expect(fill({ wrap: (schema) => schema.optional().default(kind.empty) })).toEqual({
      checks: COUNT,
      collections: 1,
    });
  });

  it('copy a frozen collection each time, and still check each member once', () => {
    expect(fill({ wrap: (schema) => schema.readonly() })).toEqual({ checks: COUNT, collections: COUNT });
  });
});
