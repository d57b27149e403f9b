import {
  after,
  around,
  before,
  clone,
  has,
  invariant,
  Model,
  model,
  observe,
  schemaOf,
  toObject,
  transaction,
  update,
} from 'antlers';
import { expect } from 'vitest';
import * as z from 'zod';
import { isFree } from '../../behaviour/trees/support.js';

/** Classes in which every kind of callback calls `tick` first. */
export function classesWith(tick: () => void) {
  const passing = (value) => {
    tick();
    return value;
  };
  const accepts = () => passing(true);

  @model
  class Counter extends Model {
    @has({ isa: z.int().refine(accepts), default: 0, trigger: (self, n) => (self.twice = passing(2 * n)) }) accessor n;
    @has({ isa: z.int(), default: 0 }) accessor twice;
    @has({ isa: z.array(z.int()).max(9), default: () => [], trait: 'array', handles: ['push'] }) accessor list;
    @has({ isa: z.map(z.int(), z.int()), default: () => new Map([[1, 1]]), trait: 'map', handles: ['delete'] }) map;
    @has({ dependsOn: ['n'] }) get next() {
      return passing(this.n + 1);
    }
    @invariant('too high') low() {
      return passing(this.next < 50 && this.twice === 2 * this.n);
    }
  }

  @model
  class Line extends Model {
    @has({ isa: z.int().min(0), coerce: passing, default: () => passing(1), trigger: tick }) accessor qty;
    @has({ isa: z.array(z.string().transform(passing)), owns: true, default: () => [] }) accessor tags;
    BUILD() {
      tick();
    }
    @invariant('unlucky') lucky() {
      return passing(this.qty !== 13);
    }
  }

  @model
  class Order extends Model {
    @has({ isa: z.array(schemaOf(Line)).refine(accepts), owns: true, builder: 'noLines', trigger: tick })
    accessor lines;
    @has({ isa: z.map(z.string(), z.date()), owns: true, coerce: passing, default: () => new Map() }) accessor dates;
    @has({ isa: z.string(), default: '', clearer: 'clearNote' }) note;
    @has({ dependsOn: ['lines'] }) get total() {
      return passing(this.lines.reduce((sum, { qty }) => sum + qty, 0));
    }
    static BUILDARGS = passing;
    noLines() {
      return passing([]);
    }
    @before('note') beforeNote() {
      tick();
    }
    @around('note') aroundNote(next, note) {
      return passing(next(passing(note)));
    }
    @after('note') afterNote() {
      tick();
    }
    @invariant('over the limit') fits() {
      return passing(this.total <= 100);
    }
  }
  return { Counter, Line, Order };
}

export function worldOf({ Counter, Line, Order }) {
  const dates = new Map([['due', new Date(1)]]);
  const world = {
    Order,
    counter: new Counter(),
    order: new Order({ lines: [{ qty: 2 }, { qty: 3 }], dates, note: 'a' }),
    other: new Order(),
    loose: new Line({ qty: 4 }),
    heard: [],
  };
  observe(world.other, (changes) => world.heard.push(changes));
  return { ...world, first: world.order.lines[0] };
}

export const actions = {
  'a write with a trigger': ({ counter }) => (counter.n = 5),
  'traits in a transaction': ({ counter }) => transaction(counter, () => [counter.push(1, 2), counter.delete(1)]),
  'a write with modifiers': ({ order }) => (order.note = 'b'),
  'a clearer': ({ order }) => order.clearNote(),
  'an update': ({ order, loose }) => update(order, { note: 'b', lines: [loose, { qty: 5 }] }),
  "a child's write": ({ first }) => (first.qty = 7),
  'a push': ({ order, loose }) => order.lines.push(loose, { tags: ['a'] }),
  'a change under coerce': ({ order }) => order.dates.get('due').setTime(2),
  'an observed move': ({ order, other, counter }) =>
    transaction([order, other, counter], () => {
      other.lines.push(order.lines.shift());
      other.lines[0].tags.push('moved');
      counter.n++;
    }),
  'a construction': ({ Order, loose }) => new Order({ lines: [loose, {}] }),
  'a clone': ({ order, loose }) => clone(order, { lines: [loose] }),
  'a parse': ({ Order, loose }) => Order.parse({ lines: [loose, { tags: ['a'] }], dates: [['a', '2030-01-01']] }),
};

/** All that a failure has to leave as it was. */
export function stateOf({ counter, order, other, loose, first }) {
  return {
    values: [counter, order, other, loose, first].map((each) => toObject(each)),
    lazies: [counter.next, order.total, other.total],
    free: [loose, first].map(isFree),
  };
}

/** Rules are enforced at once, and observers are told at once: so no scope has stayed open. */
export function expectWorking({ Order, counter, order, other, heard }): void {
  expect(() => (counter.n = 60)).toThrow('too high');
  expect(() => order.lines.push({ qty: 101 })).toThrow('over the limit');
  expect(() => (order.lines[0].qty = 13)).toThrow('unlucky');
  other.note = 'last';
  expect(heard.at(-1).at(-1)).toMatchObject({ path: ['note'], value: 'last' });
  expect(Order.parse({ lines: [{}] }).total).toBe(1);
}
