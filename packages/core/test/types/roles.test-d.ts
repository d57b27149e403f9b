import { type Args, adapt, does, has, Model, type ModelClass, model, Role, role, withRoles } from 'antlers';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

@role({ requires: ['compare'] })
export abstract class Comparable extends Role {
  abstract compare(other: this): number;

  lessThan(other: this): boolean {
    return this.compare(other) < 0;
  }
}

@role
export abstract class Printable extends Role {
  @has({ isa: z.string() }) accessor prefix!: string;
  protected width = 80;

  print(): string {
    return this.prefix;
  }
}

@model
export class Money extends withRoles(Model<Money>, Comparable, Printable) {
  @has({ isa: z.number() }) accessor amount!: number;
  @has({ is: 'ro' }) override accessor prefix = '$';

  compare(other: Money): number {
    return this.amount - other.amount;
  }

  override print(): string {
    return `${super.print()}${this.amount}`.padEnd(this.width);
  }
}

const money = new Money({ amount: 1, prefix: '€' });
expectTypeOf(money.lessThan).toEqualTypeOf<(other: Money) => boolean>();
expectTypeOf(money.toJSON()).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(new Money()).toExtend<Printable>();
expectTypeOf(Money.parse({})).toEqualTypeOf<Money>();
expectTypeOf(Money.create({ amount: 1, prefix: '€' })).toEqualTypeOf<Money>();
expectTypeOf(Money).toExtend<ModelClass<Money>>();
// @ts-expect-error a misspelt key
new Money({ amuont: 1 });
// @ts-expect-error a wrong value for a role's attribute
new Money({ prefix: 1 });

// @ts-expect-error `compare` is not implemented
export class Incomplete extends withRoles(Model<Incomplete>, Comparable) {}
// @ts-expect-error not a role
withRoles(Model, Money);
// @ts-expect-error not a model
withRoles(Date, Printable);

// Over plain Model, and over a parent with statics and its own constructor
export class Loose extends withRoles(Model, Printable) {}
expectTypeOf(new Loose({ anything: 1 }).print()).toBeString();

@model
export class Parent extends Model<Parent> {
  static table = 'parents';
  @has() accessor id!: number;

  constructor(
    args: Args<Parent, 'id'>,
    readonly source: string,
  ) {
    super(args);
  }
}
export class Child extends withRoles(Parent, Printable) {}
expectTypeOf(new Child({ id: 1, prefix: '#' }, 'test')).toExtend<Parent>();
expectTypeOf(Child.table).toBeString();
// @ts-expect-error the parent's required key is missing
new Child({ prefix: '#' }, 'test');
// @ts-expect-error the parent's second parameter is missing
new Child({ id: 1 });

// A role of roles
@role
export abstract class Listable extends withRoles(Role, Comparable, Printable) {}
export class Item extends withRoles(Model<Item>, Listable) {
  compare(): number {
    return 0;
  }
}
expectTypeOf(new Item({ prefix: '-' }).print()).toBeString();
// @ts-expect-error `compare` is still abstract
export class IncompleteItem extends withRoles(Model, Listable) {}
// @ts-expect-error a role is not built
new (withRoles(Role, Printable))();

declare const candidate: unknown;
if (does(candidate, Printable)) expectTypeOf(candidate.print()).toBeString();
if (candidate instanceof Listable) expectTypeOf(candidate.print()).toBeString();

// adapt
export abstract class Breakable extends Role {
  break(): 'broken' {
    return 'broken';
  }
}
export abstract class Dancer extends Role {
  break(beats: number): number {
    return beats;
  }
}
export class Robot extends withRoles(
  Model<Robot>,
  adapt(Breakable, { excludes: ['break'], alias: { break: 'shatter' } }),
  Dancer,
) {}
expectTypeOf(new Robot().shatter).toEqualTypeOf<() => 'broken'>();
expectTypeOf(new Robot().break).toEqualTypeOf<(beats: number) => number>();

export class Aliasing extends withRoles(Model, adapt(Breakable, { alias: { break: 'shatter' } })) {}
expectTypeOf(new Aliasing().break).toEqualTypeOf(new Aliasing().shatter);

// The other methods of an adapted role stay methods, and abstract.
export const Unordered = adapt(Comparable, { excludes: ['lessThan'] });
export class Version extends withRoles(Model, Unordered) {
  compare(): number {
    return 0;
  }
}
// @ts-expect-error `compare` is not implemented
export class IncompleteVersion extends withRoles(Model, Unordered) {}
// @ts-expect-error no such method
adapt(Breakable, { excludes: ['brake'] });
// @ts-expect-error the existing name is the key
adapt(Breakable, { alias: { shatter: 'break' } });
