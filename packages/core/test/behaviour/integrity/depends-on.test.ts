import { define, has, invariant, isSet, Model, model, ref, transaction, update, writer } from 'antlers';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { issuesOf } from './support.js';

const setRate = writer();

@model
class Bill extends Model {
  @has({ isa: z.array(z.int()), default: () => [10], writer: 'setLines', trait: 'array', handles: ['push', 'at'] })
  accessor lines;
  @has({ isa: z.int(), default: 1, writer: setRate, clearer: 'clearRate' }) rate;
  @has() accessor note;

  @has({ dependsOn: ['gross'] }) get label() {
    return `${this.gross} due`;
  }
  @has({ dependsOn: ['net', 'rate'] }) get gross() {
    return this.net * (this.rate ?? 0);
  }
  @has({ lazy: true, builder: 'sum', dependsOn: ['lines'], clearer: 'clearNet' }) accessor net;

  sum() {
    return this.lines.reduce((total, line) => total + line, 0);
  }
}

const builtIn = (bill) => ['net', 'gross', 'label'].filter((name) => isSet(bill, name));

function builtBill() {
  const bill = new Bill();
  expect(bill.label).toBe('10 due');
  return bill;
}

test.each([
  ['assignment', (bill) => (bill.lines = [20]), '20 due'],
  ['a named writer', (bill) => bill.setLines([30]), '30 due'],
  ['update', (bill) => update(bill, { lines: [40] }), '40 due'],
  ['ref', (bill) => (ref(bill, 'lines').value = [50]), '50 due'],
  ['a trait', (bill) => bill.push(50), '60 due'],
  ['a write of the same value', (bill) => bill.setLines(bill.lines), '10 due'],
])('%s drops what depends on the attribute, transitively, and builds nothing', (_route, write, label) => {
  const bill = builtBill();
  write(bill);
  expect(builtIn(bill)).toEqual([]);
  expect(bill.label).toBe(label);
});

test.each([
  ['assignment to a field', (bill) => (bill.rate = 2), '20 due'],
  ['a writer token', (bill) => setRate(bill, 3), '30 due'],
  ['a clearer', (bill) => bill.clearRate(), '0 due'],
  ['a write to a lazy attribute', (bill) => (bill.net = 7), '7 due'],
])('%s drops its dependants and no others', (_route, write, label) => {
  const bill = builtBill();
  write(bill);
  expect(builtIn(bill)).toEqual(['net']);
  expect(bill.label).toBe(label);
});

test('clearing a lazy attribute drops its dependants', () => {
  const bill = builtBill();
  bill.clearNet();
  expect(builtIn(bill)).toEqual([]);
});

test('a read, a refused write, a write elsewhere and a change in place drop nothing', () => {
  const bill = builtBill();
  bill.at(0);
  expect(issuesOf(() => bill.push('x'))).toEqual(['invalid at lines.1']);
  bill.note = 'thanks';
  new Bill().lines = [];
  bill.lines.push(5);
  expect(builtIn(bill)).toEqual(['net', 'gross', 'label']);
  expect(bill.label).toBe('10 due');
});

test('a value that was passed or written is kept, until it is cleared', () => {
  const [passed, written] = [new Bill({ net: 7 }), builtBill()];
  written.net = 8;
  passed.lines = written.lines = [99];
  expect([passed.label, written.label]).toEqual(['7 due', '8 due']);
  passed.clearNet();
  expect(passed.label).toBe('99 due');
});

test('a value is dropped even if the one between was never built', () => {
  const Chain = define({
    a: { default: 1 },
    b: { lazy: true, default: (self) => self.a, dependsOn: ['a'] },
    c: { lazy: true, default: (self) => self.a * 10, dependsOn: ['b'] },
  });
  const chain = new Chain();
  expect([chain.c, chain.a++, chain.c]).toEqual([10, 1, 20]);
});

test('a trigger, an invariant and a read in a transaction all get a fresh value', () => {
  const seen = [];
  @model
  class Capped extends Bill {
    @has({ trigger: (self) => seen.push(self.gross) }) rate = 1;
    @invariant('must not pass 100') affordable() {
      return this.gross <= 100;
    }
  }
  const bill = new Capped();
  bill.rate = 2;
  expect(issuesOf(() => bill.push(41))).toEqual(['invariant']);
  transaction(bill, () => [bill.push(1), seen.push(bill.gross), bill.push(1), seen.push(bill.gross)]);
  expect(seen).toEqual([20, 22, 24]);
});

test("a child's lazy attribute can depend on a parent's plain one", () => {
  const Square = define({ side: { isa: z.int(), default: 1 } });
  new Square().side = 2;
  const Tile = define(
    { area: { lazy: true, default: (self) => self.side ** 2, dependsOn: ['side'] } },
    { extends: Square },
  );
  const tile = new Tile();
  expect([tile.area, tile.side++, tile.area]).toEqual([1, 1, 4]);
});

test('a value built during construction is dropped by a later write of the construction', () => {
  @model
  class Revised extends Bill {
    BUILD() {
      this.note = this.label;
      this.lines = [1];
    }
  }
  expect(new Revised()).toMatchObject({ note: '10 due', label: '1 due' });
});

test('two lazy attributes may depend on each other, if one is given', () => {
  const Length = define({
    metres: { lazy: true, default: (self) => self.centimetres / 100, dependsOn: ['centimetres'] },
    centimetres: { lazy: true, default: (self) => self.metres * 100, dependsOn: ['metres'] },
  });
  const length = new Length({ metres: 1 });
  expect([length.centimetres, length.metres++, length.centimetres]).toEqual([100, 1, 200]);
});
