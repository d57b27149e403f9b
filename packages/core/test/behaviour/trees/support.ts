import {
  AccessError,
  define,
  has,
  invariant,
  Model,
  model,
  observe,
  Role,
  role,
  schemaOf,
  transaction,
  withRoles,
} from 'antlers';
import { expect } from 'vitest';
import * as z from 'zod';
import { styles } from '../core/support.js';
import { thrownBy } from '../thrown-by.js';

function withRole({ x = {}, y = {} }) {
  @role
  class Holding extends Role {
    @has(x) accessor x;
    @has(y) accessor y;
  }
  @model
  class Subject extends withRoles(Model, Holding) {}
  return Subject;
}

/**
 * For `describe.each`: ways to make an object whose attribute `x` owns `value`. It has a plain `y`, and a lazy `stamp`
 * that is new whenever `x` has changed. `rule` is an invariant about `x`.
 */
export const owners = [...styles, ['a role', withRole]].map(([style, declare]) => [
  style,
  (isa, value, { rule, ...options } = {}) => {
    const Parent = declare({ x: { ...(isa && { isa }), owns: true, ...options } });
    const stamp = { lazy: true, default: () => Symbol(), dependsOn: ['x'] };
    const invariants = rule ? { 'the rule': (self) => rule(self.x) } : {};
    return new (define({ stamp }, { extends: Parent, invariants }))(value === undefined ? {} : { x: value });
  },
]);

const lineOptions = (changes) => ({
  qty: { isa: z.int().min(0), default: 1, ...changes.qty },
  tags: { isa: z.array(z.string().min(1)), owns: true, default: () => [] },
  order: { weak: true },
});

const orderOptions = (Line, changes) => ({
  lines: { isa: z.array(schemaOf(Line)), owns: true, default: () => [], ...changes.lines?.(z.array(schemaOf(Line))) },
  spare: { isa: Line, owns: true, clearer: 'clearSpare' },
  gift: { isa: Line },
  note: { isa: z.string(), default: '', ...changes.note },
  total: { lazy: true, default: (self) => self.lines.reduce((sum, { qty }) => sum + qty, 0), dependsOn: ['lines'] },
});

function shopWithAccessors(changes, rules) {
  const line = lineOptions(changes);
  @model
  class Line extends Model {
    @has(line.qty) accessor qty;
    @has(line.tags) accessor tags;
    @has(line.order) accessor order;
    @invariant('unlucky') isLucky() {
      return rules.isLucky(this);
    }
  }
  const order = orderOptions(Line, changes);
  @model
  class Order extends Model {
    @has(order.lines) accessor lines;
    @has(order.spare) accessor spare;
    @has(order.gift) accessor gift;
    @has(order.note) accessor note;
    @has(order.total) accessor total;
    @invariant('over the limit') fits() {
      return rules.fits(this);
    }
  }
  return { Line, Order };
}

function shopWithFields(changes, rules) {
  const line = lineOptions(changes);
  @model
  class Line extends Model {
    @has(line.qty) qty;
    @has(line.tags) tags;
    @has(line.order) order;
    @invariant('unlucky') isLucky() {
      return rules.isLucky(this);
    }
  }
  const order = orderOptions(Line, changes);
  @model
  class Order extends Model {
    @has(order.lines) lines;
    @has(order.spare) spare;
    @has(order.gift) gift;
    @has(order.note) note;
    @has(order.total) total;
    @invariant('over the limit') fits() {
      return rules.fits(this);
    }
  }
  return { Line, Order };
}

function shopWithRoles(changes, rules) {
  const line = lineOptions(changes);
  @role
  class LineRole extends Role {
    @has(line.qty) accessor qty;
    @has(line.tags) accessor tags;
    @has(line.order) accessor order;
    @invariant('unlucky') isLucky() {
      return rules.isLucky(this);
    }
  }
  @model
  class Line extends withRoles(Model, LineRole) {}
  const order = orderOptions(Line, changes);
  @role
  class OrderRole extends Role {
    @has(order.lines) accessor lines;
    @has(order.spare) accessor spare;
    @has(order.gift) accessor gift;
    @has(order.note) accessor note;
    @has(order.total) accessor total;
    @invariant('over the limit') fits() {
      return rules.fits(this);
    }
  }
  @model
  class Order extends withRoles(Model, OrderRole) {}
  return { Line, Order };
}

function shopWithDefine(changes, rules) {
  class Line extends define(lineOptions(changes), { invariants: { unlucky: rules.isLucky } }) {}
  class Order extends define(orderOptions(Line, changes), { invariants: { 'over the limit': rules.fits } }) {}
  return { Line, Order };
}

/**
 * For `describe.each`: ways to declare an `Order`, which owns `lines` and a `spare` and only refers to a `gift`. Its
 * `total` may be 100 at most, and no line's `qty` may be 13. `checked` lists the invariants that have run.
 * `changes` has more options for `qty` and `note`, and for `lines` a function from its schema to options.
 */
export const shops = [
  ['accessors', shopWithAccessors],
  ['fields', shopWithFields],
  ['define', shopWithDefine],
  ['roles', shopWithRoles],
].map(([style, declare]) => [
  style,
  (changes = {}) => {
    const checked = [];
    const rules = {
      isLucky: (self) => checked.push('line') > 0 && self.qty !== 13,
      fits: (self) => checked.push('order') > 0 && self.total <= 100,
    };
    return { ...declare(changes, rules), checked };
  },
]);

export const quantities = (order) => order.lines.map(({ qty }) => qty);

const ABORT = new RangeError('aborted');

/** Runs `action` in a transaction that then fails. */
export function aborted(objects, action): void {
  const error = thrownBy(() =>
    transaction(objects, () => {
      action();
      throw ABORT;
    }),
  );
  if (error !== ABORT) throw error;
}

const Taker = define({ taken: { owns: true } });

/** Whether no object owns the model, found out by trying to take it. */
export function isFree(child): boolean {
  const taker = new Taker();
  try {
    aborted(taker, () => (taker.taken = child));
    return true;
  } catch (error) {
    expect(error).toBeInstanceOf(AccessError);
    return false;
  }
}

/** Observes the object. Returns the lists that the listener gets. */
export function listsOf(object) {
  const lists = [];
  observe(object, (changes) => lists.push(changes));
  return lists;
}
