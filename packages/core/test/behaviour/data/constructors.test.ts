import { clone, define, has, Model, model, schemaOf } from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { issuesOf } from '../core/support.js';
import { isFree } from '../trees/support.js';

describe('parse shows native arguments to a constructor that looks at them', () => {
  const Base = () => define({ day: { isa: z.date(), required: true }, count: { isa: z.int().min(0), default: 1 } });
  const data = { day: '2026-01-02', count: 3 };

  test.each([
    [
      'through a rest parameter',
      (see) =>
        class extends Base() {
          constructor(...args) {
            super(...args);
            see(args[0]);
          }
        },
    ],
    [
      'through "arguments"',
      (see) =>
        class extends Base() {
          constructor() {
            // biome-ignore lint/complexity/noArguments: compilers write constructors so.
            const given = arguments;
            super(...given);
            see(given[0]);
          }
        },
    ],
    [
      'in a parent class',
      (see) => {
        class Parent extends Base() {
          constructor(args) {
            super(args);
            see(args);
          }
        }
        return class extends Parent {};
      },
    ],
  ])('%s', (_how, declare) => {
    const seen = [];
    const Booking = declare((args) => seen.push(args));
    for (let round = 0; round < 3; round++) Booking.parse(data);
    expect(seen).toEqual(Array(3).fill({ day: new Date('2026-01-02'), count: 3 }));
  });

  test('and checks what it changes in them', () => {
    @model
    class Stock extends Model {
      @has({ isa: z.int().min(0), required: true }) accessor count;
      constructor(...args) {
        args[0].count -= 5;
        super(...args);
      }
    }
    expect(Stock.parse({ count: 7 }).count).toBe(2);
    expect(issuesOf(() => Stock.parse({ count: 3 }))).toEqual(['invalid count']);
  });
});

test('parse refuses data that cannot carry a required argument', () => {
  const Job = define({ name: { isa: z.string() }, logger: { required: true, json: false } });
  for (let round = 0; round < 3; round++) expect(issuesOf(() => Job.parse({ name: 'a' }))).toEqual(['required logger']);
});

test('an owner that was built for one argument owns nothing if a later argument throws', () => {
  const Line = define({ qty: { isa: z.int(), default: 1 } });
  const Order = define({ line: { isa: Line, owns: true } });
  const refuse = () => {
    throw new Error('No notes today');
  };
  const Parcel = define({ order: { isa: Order }, note: { coerce: refuse } });
  const line = new Line();
  expect(() => new Parcel({ order: { line }, note: 'a' })).toThrow('No notes today');
  expect(isFree(line)).toBe(true);
});

test('toJSON writes the fallback that stands for a model', () => {
  const Line = define({ qty: { isa: z.int() } });
  const Order = define({ line: { isa: schemaOf(Line).catch([]) } });
  expect(Order.parse({ line: 3 }).toJSON()).toEqual({ line: [] });
});

test('clone says that it was given a class', () => {
  expect(() => clone(define({}))).toThrow('clone() needs an instance of a model, but got a class.');
});
