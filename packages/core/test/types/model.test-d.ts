import { type Args, asModel, has, Model, type ModelClass, model, type ValidationError } from 'antlers';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

@model
export class Address extends Model<Address> {
  @has({ isa: z.string() }) accessor city!: string;
}

@model
export class Person extends Model<Person> {
  @has() accessor name!: string;
  @has() readonly born?: Date;
  @has() accessor home!: Address;
  @has() accessor former!: Address[];
  @has() accessor byUse!: Record<string, Address>;
  @has() accessor byYear!: Map<number, Address>;
  @has() accessor route!: [Address, number];
  @has() accessor friend: Person | null = null;
  @has() accessor format!: (name: string) => string;
  protected secret = '';

  static BUILDARGS(args: Record<string, unknown>): Record<string, unknown> {
    return args;
  }
  BUILD(_args: Args<Person>): void {}
  DEMOLISH(): void {}
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), kind: 'person' };
  }
  override valueOf(): number {
    return 1;
  }
}

// `new` with Model<Self>
expectTypeOf(new Person()).toEqualTypeOf<Person>();
new Person({ name: undefined, born: new Date(), format: (name) => expectTypeOf(name).toBeString() && name });
new Person({ home: new Address(), former: [new Address(), { city: 'Oslo' }], friend: { friend: { name: 'Ann' } } });
new Person({ byUse: { work: { city: 'Oslo' } }, byYear: new Map([[1, { city: 'Oslo' }]]), route: [{}, 1] });
new Person(new Person());
// @ts-expect-error a misspelt key
new Person({ nmae: 'Ann' });
// @ts-expect-error a wrong value
new Person({ name: 1 });
// @ts-expect-error nothing is converted
new Person({ born: '2000-01-01' });
// @ts-expect-error a misspelt nested key
new Person({ home: { ctiy: 'Oslo' } });
// @ts-expect-error a wrong value in an array
new Person({ former: [{ city: 1 }] });
// @ts-expect-error a wrong value in a record
new Person({ byUse: { work: { city: 1 } } });
// @ts-expect-error a wrong value in a map
new Person({ byYear: new Map([[1, { city: 1 }]]) });
// @ts-expect-error only public members are arguments
new Person({ secret: '' });
// @ts-expect-error a hook is no argument
new Person({ BUILD() {} });

type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
interface Shipment {
  to: Address;
}
@model
export class Payload extends Model<Payload> {
  @has({ isa: z.json() }) accessor json!: Json;
  @has() accessor opaque: unknown;
  @has() accessor shipment!: Shipment;
  @has() accessor bytes!: Uint8Array;
}
new Payload({ json: { list: [1, { deep: null }] }, opaque: 1, shipment: { to: { city: 'Oslo' } } });
// @ts-expect-error a date is not JSON
new Payload({ json: { list: [new Date()] } });
// @ts-expect-error only a model can be given as plain data
new Payload({ bytes: { length: 1 } });

// Plain Model
@model
class Loose extends Model {
  @has() accessor size!: number;
}
interface Row {
  size: number;
}
declare const row: Row;
new Loose({ anything: 1 });
new Loose(row);
new Loose(new Loose());
// @ts-expect-error the arguments are an object
new Loose(1);
expectTypeOf(Loose.create({ size: 1 })).toEqualTypeOf<Loose>();
// @ts-expect-error `create` is typed even here
Loose.create({ anything: 1 });

// `create` in subclasses
@model
export class Employee extends Person {
  @has() accessor pay!: number;
}
expectTypeOf(Employee.create({ name: 'Ann', pay: 1 })).toEqualTypeOf<Employee>();
expectTypeOf(Employee.create()).toEqualTypeOf<Employee>();
// @ts-expect-error a wrong value
Employee.create({ pay: '1' });
// @ts-expect-error a misspelt key
Employee.create({ pya: 1 });

// A constructor that the class writes
@model
export class Money extends Model<Money> {
  @has({ required: true }) accessor amount!: number;
  @has() accessor currency!: string;

  constructor(
    args: Args<Money, 'amount'>,
    readonly scale: number,
  ) {
    super(args);
  }

  double() {
    return Money.create({ amount: this.amount * 2 }, this.scale);
  }
}
@model
class Fee extends Money {
  @has() accessor reason!: string;
}
expectTypeOf(new Money({ amount: 1 }, 2).double()).toEqualTypeOf<Money>();
expectTypeOf(Fee.create({ amount: 1, reason: 'late' }, 2)).toEqualTypeOf<Fee>();
// @ts-expect-error a required key is missing
new Money({ currency: 'EUR' }, 2);
// @ts-expect-error undefined means not passed
new Money({ amount: undefined }, 2);
// @ts-expect-error a required key is missing
Fee.create({ reason: 'late' }, 2);
// @ts-expect-error the second parameter is missing
Fee.create({ amount: 1 });

// Generic and abstract classes
@model
export class Box<T> extends Model<Box<T>> {
  @has() accessor content!: T;

  refill(content: T): Box<T> {
    return new Box<T>({ content });
  }
}
expectTypeOf(new Box<number>({ content: 1 }).content).toBeNumber();
// @ts-expect-error a wrong value
new Box<number>({ content: '1' });

@model
abstract class Shape extends Model<Shape> {
  abstract area(): number;
}
expectTypeOf(Shape).toExtend<ModelClass<Shape>>();
expectTypeOf(Employee).toExtend<ModelClass<Person>>();
expectTypeOf(Person).not.toExtend<ModelClass<Employee>>();
expectTypeOf(Date).not.toExtend<ModelClass<Date>>();
// @ts-expect-error the class is abstract
Shape.create();

// Parsing
expectTypeOf(Employee.parse({})).toEqualTypeOf<Employee>();
expectTypeOf(Employee.parseAsync({})).toEqualTypeOf<Promise<Employee>>();
const result = Employee.safeParse({});
if (result.success) expectTypeOf(result.data).toEqualTypeOf<Employee>();
else expectTypeOf(result.error).toEqualTypeOf<ValidationError>();
expectTypeOf(Employee.safeParseAsync({})).toEqualTypeOf<Promise<typeof result>>();
const load = <T>(Class: ModelClass<T>): T => Class.parse({});
expectTypeOf(load(Employee)).toEqualTypeOf<Employee>();
expectTypeOf(new Person()).toExtend<Disposable>();

// asModel
@model
export class HttpError extends asModel(Error)<HttpError> {
  @has() accessor status!: number;

  constructor(args: Args<HttpError, 'status'>, message?: string) {
    super(args, message, { cause: args });
  }
}
export class Link extends asModel(
  class Anchor {
    constructor(readonly href: string) {}
    static scheme = 'https';
  },
)<Link> {
  title = '';
}
expectTypeOf(HttpError.create({ status: 404 }, 'Not found')).toExtend<Error>();
expectTypeOf(HttpError.parse({})).toEqualTypeOf<HttpError>();
expectTypeOf(new Link({ title: 'Home' }, '/').href).toBeString();
expectTypeOf(Link.scheme).toBeString();
// @ts-expect-error a misspelt key
new Link({ titel: 'Home' }, '/');
// @ts-expect-error the base's parameter is missing
new Link({ title: 'Home' });
