import {
  AccessError,
  applyChanges,
  checkPatch,
  clone,
  define,
  has,
  isSet,
  Model,
  meta,
  model,
  patch,
  Role,
  reload,
  restore,
  role,
  schemaOf,
  snapshot,
  transaction,
  update,
  ValidationError,
  withRoles,
} from 'antlers';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { baseWith, expectDefinitionError, issuesOf, styles, thrown } from '../core/support.js';
import { thrownBy } from '../thrown-by.js';

const whenY = (self) => self.y === true;

describe.each(styles)('a lock, with %s', (_style, declare) => {
  test('may be the name of a method, which has to exist', () => {
    const Base = baseWith({
      isShut() {
        return this.y;
      },
    });
    const subject = new (declare({ x: { lockedWhen: 'isShut' } }, Base))({ x: 1 });
    subject.x = 2;
    subject.y = true;
    expect(issuesOf(() => (subject.x = 3))).toEqual(['locked x']);
    expectDefinitionError(() => new (declare({ x: { lockedWhen: 'isShot' } }, Base))(), '"isShot"', '"isShut"');
  });

  test('refuses the first value of an unset attribute', () => {
    const subject = new (declare({ x: { lockedWhen: whenY } }))({ y: true });
    expect(issuesOf(() => (subject.x = 1))).toEqual(['locked x']);
    expect(isSet(subject, 'x')).toBe(false);
  });

  test('may read a lazy value, which a refusal forgets', () => {
    const subject = new (declare({ x: { default: 1, lockedWhen: whenY }, y: { lazy: true, default: true } }))();
    for (const change of [() => (subject.x = 2), () => update(subject, { x: 2 }), () => patch(subject, { x: 2 })]) {
      expect(issuesOf(change)).toEqual(['locked x']);
      expect(isSet(subject, 'y')).toBe(false);
    }
  });

  test('stops the write if it throws, or returns a promise', () => {
    const error = new Error('No connection');
    const subject = new (declare({
      x: {
        default: 1,
        lockedWhen: () => {
          throw error;
        },
      },
      y: { lockedWhen: async () => false },
    }))();
    for (const change of [() => (subject.x = 2), () => update(subject, { x: 2 }), () => patch(subject, { x: 2 })])
      expect(thrownBy(change)).toBe(error);
    expectDefinitionError(() => (subject.y = 1), 'Subject.y', 'promise');
    expect([subject.x, subject.y]).toEqual([1, undefined]);
  });

  test('comes after the error of a frozen object', () => {
    const subject = Object.freeze(new (declare({ x: { default: 1, lockedWhen: whenY } }))({ y: true }));
    expect(() => (subject.x = 2)).toThrow(AccessError);
  });

  test.each([
    ['x', 'y'],
    ['y', 'x'],
  ])('on %s is judged before update and patch, and at each write in a transaction', (value, flag) => {
    const Subject = declare({ [value]: { default: 1, lockedWhen: (self) => self[flag] }, [flag]: { default: false } });
    for (const change of [update, patch]) {
      const subject = change(new Subject(), { [flag]: true, [value]: 2 });
      expect(issuesOf(() => change(subject, { [flag]: false, [value]: 3 }))).toEqual([`locked ${value}`]);
      expect([subject[value], subject[flag]]).toEqual([2, true]);
    }
    const subject = new Subject();
    expect(issuesOf(() => transaction(subject, () => Object.assign(subject, { [flag]: true, [value]: 2 })))).toEqual([
      `locked ${value}`,
    ]);
  });

  test("judges a trigger's write in an update on the state that the trigger sees", () => {
    const Subject = declare({
      x: { default: 1, lockedWhen: whenY },
      y: { default: true, trigger: (self) => self.x++ },
    });
    const subject = update(new Subject(), { y: false });
    expect(subject.x).toBe(2);
    expect(issuesOf(() => update(subject, { y: true }))).toEqual(['locked x']);
  });

  test('does not confirm a guess at a write-only value', () => {
    const subject = new (declare({ x: { is: 'wo', lockedWhen: whenY } }))({ x: 'secret', y: true });
    for (const x of ['secret', 'guess']) expect(issuesOf(() => patch(subject, { x }))).toEqual(['locked x']);
  });

  test("stops a trait on a collection's subclass", () => {
    class Counts extends Map {}
    const x = { default: () => new Counts([['a', 1]]), trait: 'map', handles: { put: 'set' }, lockedWhen: whenY };
    const subject = new (declare({ x }))({ y: true });
    expect(issuesOf(() => subject.put('a', 2))).toEqual(['locked x']);
    expect([...subject.x]).toEqual([['a', 1]]);
  });
});

describe('a lock in a tree', () => {
  const Address = define(
    { postalCode: { isa: z.string(), json: 'postal_code' }, final: { default: false } },
    { name: 'Address' },
  );
  const orderClass = (lockedWhen) =>
    define(
      {
        shipTo: { isa: Address, owns: true, json: 'ship_to', lockedWhen },
        memo: { default: '' },
        sent: { default: false },
      },
      { name: 'Order' },
    );

  test('has its issue under the outside names in a patch, and its own name in the message', () => {
    const order = new (orderClass((self) => self.sent))({ shipTo: new Address({ postalCode: '1' }), sent: true });
    expect(issuesOf(() => patch(order, { ship_to: { postal_code: '2' } }))).toEqual(['locked ship_to.postal_code']);
    const error = thrown(() => patch(order.shipTo, { postal_code: '2' }), ValidationError);
    expect(error.issues[0].path).toEqual(['postal_code']);
    expect(error.issues[0].source).toBe(order);
    expect(error.message).toMatch(/^Order\.shipTo\.postalCode: Locked/);
  });

  test('is judged before a patch at every level', () => {
    const order = new (orderClass((self) => self.shipTo.final))({ shipTo: {} });
    const Outer = define({
      order: { isa: order.constructor, owns: true },
      note: { lockedWhen: (self) => self.order.shipTo.final },
    });
    const outer = patch(new Outer({ order }), { note: 'a', order: { ship_to: { final: true, postal_code: '2' } } });
    expect([outer.note, order.shipTo.postalCode]).toEqual(['a', '2']);
    expect(issuesOf(() => patch(outer, { note: 'b', order: { ship_to: { final: false } } }))).toEqual([
      'locked order.ship_to.final',
    ]);
  });

  test("comes with the other issues of a child's update, each under its own object", () => {
    const order = new (orderClass((self) => self.sent))({ shipTo: {}, sent: true });
    const error = thrown(() => update(order.shipTo, { postalCode: 5, final: true }), ValidationError);
    expect(error.message).toMatch(/^Address\.postalCode: .*\nOrder\.shipTo\.final: Locked/);
    expect(error.issues[1].source).toBe(order);
  });

  test('lets go of a child that has left, and of the other attributes', () => {
    const order = new (orderClass((self) => self.sent))({ shipTo: {} });
    const old = order.shipTo;
    update(order, { shipTo: {}, sent: true });
    old.postalCode = '9';
    order.memo = 'late';
    expect([old.postalCode, order.memo]).toEqual(['9', 'late']);
  });

  test('holds for a child that an open attribute has too', () => {
    const address = new Address();
    const Both = define({
      open: { isa: Address, owns: true },
      shut: { isa: z.array(schemaOf(Address)), owns: true, lockedWhen: () => true },
    });
    const both = new Both({ open: address, shut: [address] });
    expect(issuesOf(() => (both.open.final = true))).toEqual(['locked shut.0.final']);
  });

  test('shows no key of a write-only value', () => {
    const address = new Address();
    const Vault = define({
      byName: { is: 'wo', isa: z.record(z.string(), schemaOf(Address)), owns: true, lockedWhen: () => true },
    });
    const vault = new Vault({ byName: { hidden: address } });
    const { issues } = thrown(() => (address.final = true), ValidationError);
    expect([issues[0].path, issues[0].source]).toEqual([['byName'], vault]);
  });
});

describe('construction', () => {
  const Line = define({ position: { default: 0 } });
  @model
  class Ticket extends Model {
    @has({ isa: z.array(schemaOf(Line)), owns: true, default: () => [], lockedWhen: () => true }) accessor lines;
    @has({ default: 'new', transitions: { new: [] } }) accessor state;
    @has({ default: 0, transient: true, lockedWhen: () => true }) accessor builds;
    constructor(args) {
      super(args);
      this.builds = 10;
    }
    BUILD() {
      this.builds++;
      this.state = 'built';
      if (this.lines.length === 0) this.lines.push(new Line());
      update(this.lines[0], { position: this.lines[0].position + 1 });
    }
  }

  test('is exempt up to the end of BUILD, as are clone and restore', () => {
    const ticket = new Ticket();
    expect(ticket.toJSON()).toEqual({ lines: [{ position: 1 }], state: 'built', builds: 11 });
    expect(clone(ticket, { state: 'other' }).lines[0].position).toBe(2);
    expect(snapshot(restore(Ticket, snapshot(ticket)))).toEqual(snapshot(ticket));
    expect(Ticket.parse({ state: 'old' }).state).toBe('built');
    expect(issuesOf(() => ticket.builds++)).toEqual(['locked builds']);
  });

  test('so are reload and applyChanges, but not checkPatch', () => {
    const ticket = new Ticket();
    const [line] = ticket.lines;
    expect(checkPatch(ticket, { state: 'other', lines: [] }).map(({ code }) => code)).toEqual(['locked', 'transition']);
    applyChanges(ticket, [
      { op: 'replace', path: '/lines/0/position', value: 5 },
      { op: 'replace', path: '/state', value: 'new' },
    ]);
    expect([line.position, ticket.state]).toEqual([5, 'new']);
    reload(ticket, { lines: [{ position: 1 }, { position: 2 }], state: 'old' });
    expect([ticket.lines.length, ticket.state]).toEqual([2, 'old']);
  });

  test('of another object is no way around a lock', () => {
    const ticket = new Ticket();
    class Intruder extends define({ ticket: { isa: Ticket, owns: true } }) {
      BUILD() {
        this.ticket.lines[0].position = 7;
      }
    }
    expect(issuesOf(() => new Intruder({ ticket }))).toEqual(['locked lines.0.position']);
  });
});

describe('locks add up', () => {
  const lockAt = (y) => ({ lockedWhen: (self) => self.y === y });
  const lockedAt = (Class) =>
    [1, 2, 3, 4].filter((y) => {
      const subject = new Class({ y });
      const isLocked = meta(Class).attribute('x').lockedWhen(subject);
      if (isLocked) expect(issuesOf(() => (subject.x = 1))).toEqual(['locked x']);
      else subject.x = 1;
      return isLocked;
    });
  const Base = define({ x: lockAt(1), y: {} });
  @role
  class Second extends Role {
    @has(lockAt(2)) accessor x;
  }

  test('down inheritance and roles', () => {
    expect(lockedAt(define({ x: lockAt(3) }, { extends: withRoles(Base, Second) }))).toEqual([1, 2, 3]);
    expect(lockedAt(define({ x: { lockedWhen: () => false } }, { extends: Base }))).toEqual([1]);
    expect(lockedAt(Base)).toEqual([1]);
    expect(meta(Base).attribute('y').lockedWhen).toBeUndefined();
  });

  test('even where the class settles a conflict between roles', () => {
    const Third = define({ x: lockAt(3) }, { extends: Role });
    expect(lockedAt(define({ x: {} }, { extends: withRoles(Base, Second, Third) }))).toEqual([1, 2, 3]);
  });
});

test('a lock is a function or a name, on an attribute of instances', () => {
  expectDefinitionError(() => define({ x: { lockedWhen: true } }), '"lockedWhen" must be');
  expectDefinitionError(() => {
    @model
    class Subject extends Model {
      @has({ lockedWhen: () => true }) static x;
    }
    return Subject;
  }, 'class attribute');
});

test('a tracked value that a lock is the first to read follows the write that the lock has let through', () => {
  const tracked = (build) => ({ is: 'ro', lazy: true, initArg: null, dependsOn: 'auto', default: build });
  const lockedWhen = (self) => self.total > 5;
  const Alone = define({ qty: { isa: z.int(), default: 1, lockedWhen }, total: tracked((self) => self.qty) });
  const Line = define({ qty: { isa: z.int(), default: 1 } });
  const Owner = define({ line: { isa: Line, owns: true, lockedWhen }, total: tracked((self) => self.line.qty) });
  const [alone, owner] = [new Alone(), new Owner({ line: {} })];
  for (const [holder, target] of [
    [alone, alone],
    [owner, owner.line],
  ]) {
    target.qty = 6;
    expect(holder.total).toBe(6);
    expect(thrown(() => (target.qty = 1), ValidationError).issues[0].code).toBe('locked');
  }
});
