// Correct programs with exact classes. The mistakes, with their messages, are in test/package/fixtures/types.
import {
  adapt,
  after,
  around,
  asModel,
  before,
  clone,
  define,
  type ExactArgs,
  extend,
  has,
  invariant,
  Model,
  type ModelClass,
  type ModelStatics,
  model,
  Role,
  role,
  schemaOf,
  toObject,
  update,
  withRoles,
} from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

@model
export class Booking extends Model<Booking, 'guest' | 'day', { day: 'check_in'; label: null }> {
  static table = 'bookings';
  @has({ is: 'ro', isa: z.string(), required: true }) readonly guest!: string;
  @has({ isa: z.date(), required: true, json: 'check_in' }) accessor day!: Date;
  @has({ isa: z.int(), default: 1, trigger: 'noteNights' }) accessor nights!: number;
  @has({ is: 'ro', isa: z.string(), builder: 'makeCode' }) accessor code!: string;
  @has({ isa: z.string(), clearer: 'clearNote' }) note?: string;
  @has({ isa: z.int() }) accessor floor = 0;
  @has({ isa: z.int(), default: 0, initArg: null }) private accessor changes!: number;

  @has({ dependsOn: ['nights', 'changes'], clearer: 'forgetLabel' })
  get label(): string {
    return `${this.nights} nights, ${this.changes} changes`;
  }

  protected noteNights(_nights: number, _old?: number): void {}
  protected makeCode(): string {
    return this.guest;
  }

  longer(): this {
    update(this, { nights: this.nights + 1 });
    return clone(this, { guest: 'Bob' });
  }
  again(): Booking {
    return Booking.create({ guest: this.guest, day: this.day });
  }
}
const day = new Date();
const booking = new Booking({ guest: 'Ann', day, nights: undefined });
expectTypeOf(new Booking(booking)).toEqualTypeOf<Booking>();
expectTypeOf(Booking.parse({})).toEqualTypeOf<Booking>();
expectTypeOf(Booking).toExtend<ModelClass<Booking>>();
expectTypeOf(toObject(booking)).not.toHaveProperty('~exact');
// @ts-expect-error a member that is no argument
new Booking({ guest: 'Ann', day, label: '' });
// @ts-expect-error in `create` too
Booking.create({ guest: 'Ann', day, label: '' });
// @ts-expect-error undefined means not passed
new Booking({ guest: undefined, day });

// No required keys, a key of the constructor's own, and a private required attribute
@model
export class Settings extends Model<Settings, never, { dark: { initArg: 'darkMode' } }> {
  @has({ isa: z.boolean(), default: false, initArg: 'darkMode' }) accessor dark!: boolean;
  @has({ isa: z.int(), required: true, default: 1 }) accessor excused!: number;
  @has({ isa: z.int(), default: 3 }) static accessor retries: number;
}
new Settings();
Settings.create();
new Settings({ darkMode: true });
// @ts-expect-error the key is darkMode
new Settings({ dark: true });

@model
export class Client extends Model<Client, 'token'> {
  @has({ isa: z.string(), required: true, trigger: 'reconnect' }) private accessor token!: string;
  constructor(
    args: ExactArgs<Client>,
    readonly host: string,
  ) {
    super(args);
    this.reconnect(this.token);
  }
  private reconnect(_token: string): void {}
}
new Client({ token: '' }, 'localhost');
// @ts-expect-error a wrong value
new Client({ token: 1 }, 'localhost');

// Subclasses
@model
export class Vip extends extend(Booking)<Vip, 'level'> {
  @has({ isa: z.int(), required: true }) accessor level!: number;
  @has({ isa: z.date().min(day) }) override accessor day: Date = undefined as never;
  override again(): Booking {
    return super.again();
  }
}
expectTypeOf(new Vip({ guest: 'Ann', day, level: 1 })).toExtend<Booking>();
expectTypeOf(Vip.create({ guest: 'Ann', day, level: 1 })).toEqualTypeOf<Vip>();
expectTypeOf(Vip.table).toBeString();
expectTypeOf(Vip).toExtend<ModelClass<Booking>>();
// @ts-expect-error the parent's key is missing
new Vip({ day, level: 1 });
// @ts-expect-error the parent's member is no argument
new Vip({ guest: 'Ann', day, level: 1, label: '' });

@model
export class WalkIn extends extend(Vip)<WalkIn, never, { guest: { required: false } }> {
  @has({ default: 'anonymous' }) override readonly guest: string = undefined as never;
}
expectTypeOf(new WalkIn({ day, level: 0 })).toExtend<Vip>();

@model
export class Group extends Booking {
  @has({ isa: z.int(), default: 2 }) accessor size!: number;
}
Group.create({ guest: 'Ann', day, size: 3 });

@model
export class Proxied extends extend(Client)<Proxied, 'proxy'> {
  @has({ isa: z.string(), required: true }) accessor proxy!: string;
}
new Proxied({ token: '', proxy: '' }, 'localhost');
// @ts-expect-error the parent's second parameter is missing
new Proxied({ token: '', proxy: '' });
// @ts-expect-error not a model
extend(Date);

// A parent whose constructor takes no arguments object
@model
export class Code extends Model<Code, 'text'> {
  @has({ isa: z.string(), required: true }) accessor text!: string;
  constructor(text: string) {
    super({ text });
  }
}
@model
export class Coupon extends extend(Code)<Coupon> {}
new Coupon('SAVE10');
// @ts-expect-error the parent's constructor takes a string
new Coupon({ text: 'SAVE10' });

// Parents without a header, and a child from `define`
const Sized = define({ size: { isa: z.string().transform(Number), required: true, initArg: 'text' } });
@model
export class Crate extends extend(Sized)<Crate> {
  @has({ isa: z.string(), default: '' }) accessor mark!: string;
}
expectTypeOf(new Crate({ text: '1', mark: '' }).size).toBeNumber();
// @ts-expect-error the parent's key is missing
new Crate();

export class Late extends define({ hour: { isa: z.int(), required: true } }, { extends: Booking }) {}
new Late({ guest: 'Ann', day, hour: 23 });
// @ts-expect-error the parent's key is missing
new Late({ day, hour: 23 });

// Abstract and foreign bases
@model({ abstract: true })
export abstract class Shape extends Model<Shape, 'name'> {
  @has({ isa: z.string(), required: true }) accessor name!: string;
  abstract area(): number;
}
@model
export class Square extends extend(Shape)<Square, 'side'> {
  @has({ isa: z.number(), required: true }) accessor side!: number;
  area(): number {
    return this.side ** 2;
  }
}
new Square({ name: '', side: 1 });
// @ts-expect-error `area` is not implemented
export class Blob extends extend(Shape)<Blob> {}

@model
export class HttpError extends asModel(Error)<HttpError, 'status'> {
  @has({ isa: z.int(), required: true }) accessor status!: number;
}
expectTypeOf(new HttpError({ status: 404 }, 'Not found')).toExtend<Error>();
// @ts-expect-error the base's members are no arguments
new HttpError({ status: 404, message: '' });

// Roles
@role
export abstract class Tagged extends Role<Tagged, 'tag'> {
  @has({ isa: z.string(), required: true }) accessor tag!: string;
  abstract save(): void;
  @before('save') checkTag(): void {}
  show(): string {
    return this.tag;
  }
}
@role
export abstract class Ranked extends withRoles(Role<Ranked, 'rank'>, Tagged) {
  @has({ isa: z.int(), required: true }) accessor rank!: number;
}
@model
export class Post extends withRoles(Model<Post, 'title'>, Ranked) {
  @has({ isa: z.string(), required: true }) accessor title!: string;
  save(): void {}
}
expectTypeOf(Post.create({ title: '', tag: '', rank: 1 })).toExtend<Tagged>();
// @ts-expect-error the inner role's key is missing
new Post({ title: '', rank: 1 });

@model
export class Draft extends withRoles(Model<Draft, never, { tag: { required: false } }>, Tagged) {
  @has({ default: 'draft' }) override accessor tag: string = undefined as never;
  save(): void {}
}
new Draft();

@model
export class Stay extends withRoles(extend(Booking)<Stay, 'room'>, adapt(Tagged, { alias: { show: 'print' } })) {
  @has({ isa: z.int(), required: true }) accessor room!: number;
  save(): void {}
}
expectTypeOf(new Stay({ guest: '', day, room: 1, tag: '' }).print()).toBeString();
// @ts-expect-error the role's key is missing
new Stay({ guest: '', day, room: 1 });

// An exact role does not make its class exact.
@model
export class Loose extends withRoles(Model<Loose>, Tagged) {
  @has({ required: true, json: 'n' }) accessor count!: number;
  @has({ default: 'any' }) static accessor limit: number;
  save(): void {}
}
new Loose({ tag: '' });
// @ts-expect-error the role's key is missing
new Loose({ count: 1 });

// Generics
@model
export class Box<T> extends Model<Box<T>, 'content'> {
  @has({ required: true, trigger: 'record' }) accessor content!: T;
  @has({ default: () => [] }) accessor history!: T[];
  @has({ clearer: 'clearSpare' }) accessor spare: T | undefined;
  record(content: T): void {
    this.history.push(content);
  }
  @before('content') check(_content: T): void {}
  refill(content: T & {}): Box<T> {
    return new Box<T>({ content });
  }
}
expectTypeOf(new Box<number>({ content: 1 }).content).toBeNumber();
// @ts-expect-error a wrong value
new Box<number>({ content: '1' });

@model
export class Counter extends extend(Box<number>)<Counter, 'step'> {
  @has({ required: true }) accessor step!: number;
}
expectTypeOf(new Counter({ content: 0, step: 1 }).content).toBeNumber();

// Recursion, nested plain data and owned values
@model
export class Tree extends Model<Tree, 'name', { parent: { weak: true } }> {
  @has({ isa: z.string(), required: true }) accessor name!: string;
  @has({ isa: () => z.array(schemaOf(Tree)), owns: true, default: () => [] }) accessor children!: Tree[];
  @has({ isa: () => Tree, weak: true }) accessor parent: Tree | undefined;
  @has({ isa: Booking, owns: true, default: () => ({ guest: '', check_in: day }) }) accessor booking!: Booking;
}
new Tree({ name: 'a', children: [{ name: 'b', children: [new Tree({ name: 'c' })] }] }).children.push(Tree.parse({}));

// Nested data is read under its JSON keys, whichever style declared it.
new Tree({ name: 'a', booking: { guest: 'Ann', check_in: day } });
// @ts-expect-error the key is check_in
new Tree({ name: 'a', booking: { guest: 'Ann', day } });
const Seat = define({ row: { isa: z.int(), required: true, initArg: 'r', json: 'row_no' }, note: { json: false } });
const Hall = define({ seat: { isa: Seat }, seats: { isa: z.array(schemaOf(Seat)) }, booking: { isa: Booking } });
new Hall({ seat: { row_no: 1 }, seats: [{ row_no: 1 }, new Seat({ r: 2 })], booking: { guest: '', check_in: day } });
// @ts-expect-error the key is row_no
new Hall({ seat: { r: 1 } });

// Defaults, and schemas that do not change the type in JSON
const Id = z.string().brand<'Id'>();
@model
export class Defaults extends Model<Defaults, never, { size: { wire: string | number }; n: { wire: unknown } }> {
  @has({ isa: z.enum(['a', 'b']), default: () => 'a' }) accessor letter!: 'a' | 'b';
  @has({ default: () => ({ mode: 'on' }) }) accessor state!: { mode: 'on' | 'off' };
  @has({ isa: z.tuple([z.int(), z.int()]), default: () => [0, 0] }) accessor point!: [number, number];
  @has({ isa: z.map(z.string(), z.int()), default: () => new Map() }) accessor counts!: Map<string, number>;
  @has({ isa: z.string().nullable(), default: null }) accessor nothing!: string | null;
  @has({ isa: Id, default: 'id' }) accessor id!: z.output<typeof Id>;
  @has({ isa: z.custom<string>(), default: () => 'x' }) accessor custom!: string;
  @has({ isa: String, default: (self) => self.letter }) accessor copy!: string;
  @has({ isa: z.string().transform((text) => text.trim()), default: ' ' }) accessor trimmed!: string;
  @has({ isa: z.string().transform((text) => text.length), default: 'abc' }) accessor size!: number;
  @has({ isa: z.number(), coerce: Number, default: '1' }) accessor n!: number;
}

// Modifiers and invariants
@model
export class Account extends Model<Account, never> {
  @has({ isa: z.number(), default: 0 }) accessor balance!: number;
  @has({ default: () => () => {} }) accessor onChange!: () => void;
  declare generated: () => void;
  async deposit(_amount: number, _note?: string): Promise<number> {
    return this.audit();
  }
  private audit(): number {
    return this.balance;
  }

  @before('deposit') fewer(_amount: number): void {}
  @after(['deposit', 'audit', 'generated', 'BUILD', /^load/]) none(): void {}
  @before('balance') write(_value: number): void {}
  @before('onChange') replaced(_listener: () => void): void {}
  @around('balance') rounded(next: (value: number) => void, value: number): void {
    next(Math.round(value));
  }
  @around({ get: 'balance' }) read(next: () => number): number {
    return next();
  }
  @around('deposit') doubled(next: (amount: number) => Promise<number>, amount: number): Promise<number> {
    return next(amount * 2);
  }
  @around(['deposit', 'audit']) any(next: (...args: unknown[]) => unknown, ...args: unknown[]): unknown {
    return next(...args);
  }
  @invariant('overdrawn', { path: 'balance' }) covered(): boolean {
    return this.balance >= 0;
  }
}

// A mixin, whose base is a type parameter
// biome-ignore lint/suspicious/noExplicitAny: TypeScript demands it of a mixin
export function counted<Base extends ModelStatics & (new (...args: any[]) => Model)>(base: Base): Base {
  @model
  class Counted extends base {
    @has({ isa: z.int(), default: 0 }) static accessor instances: number;
    @has({ isa: z.int(), default: 0 }) accessor count!: number;
    @before('count') check(): void {}
  }
  return Counted;
}
