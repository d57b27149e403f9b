import { clone, define, has, Model, type ModelClass, model, Role, schemaOf, update, withRoles, writer } from 'antlers';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

export class Person extends define({
  name: { is: 'ro', isa: z.string(), required: true },
  age: { isa: z.int().min(0), default: 0, predicate: 'hasAge' },
  email: { isa: z.string() },
}) {
  greet(): string {
    return this.name;
  }
}

const person = new Person({ name: 'Ann' });
expectTypeOf(person.name).toEqualTypeOf<string>();
expectTypeOf(person.age).toEqualTypeOf<number>();
expectTypeOf(person.email).toEqualTypeOf<string | undefined>();
expectTypeOf(Person.parse({})).toEqualTypeOf<Person>();
expectTypeOf(Person.create({ name: 'Ann', email: undefined })).toEqualTypeOf<Person>();
expectTypeOf(Person).toExtend<ModelClass<Person>>();
expectTypeOf(new Person(person)).toEqualTypeOf<Person>();
person.age = 1;
// @ts-expect-error `name` is ro
person.name = 'Bob';
// @ts-expect-error `name` is ro
update(person, { name: 'Bob' });
// @ts-expect-error the arguments are missing
new Person();
// @ts-expect-error `name` is missing
new Person({ age: 1 });
// @ts-expect-error `name` is missing
Person.create({ age: 1 });
// @ts-expect-error a misspelt key
new Person({ name: 'Ann', aeg: 1 });
// @ts-expect-error a wrong value
new Person({ name: 'Ann', age: '1' });

// Bad declarations
// @ts-expect-error a misspelt option
define({ name: { isa: z.string(), requierd: true } });
// @ts-expect-error instances would share the array
define({ tags: { default: [] } });
// @ts-expect-error no such access
define({ name: { is: 'readonly' } });
// @ts-expect-error the schema goes in `isa`
define({ name: z.string() });
// @ts-expect-error a misspelt class option
define({}, { extend: Person });
// @ts-expect-error not a model
define({}, { extends: Date });

// Arguments and values
const isoDate = z.codec(z.string(), z.date(), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});
export const Sample = define({
  renamed: { isa: String, required: true, initArg: 'key' },
  internal: { isa: Number, initArg: null, default: 0 },
  excused: { isa: Boolean, required: true, default: false },
  built: { isa: BigInt, required: true, builder: 'build' },
  ownDefault: { isa: z.string().default('') },
  length: { isa: z.string().transform((text) => text.length) },
  date: { isa: isoDate },
  coerced: { isa: z.number(), coerce: (input: string) => input.length },
  converted: { isa: z.number(), coerce: Number },
  owner: { isa: Person },
  others: { isa: z.array(schemaOf(Person)), default: () => [] },
  pattern: { isa: () => RegExp, required: true, weak: true },
  anything: {},
});
export const sample = new Sample({ key: '', pattern: /./ });
type SampleArguments = Required<ConstructorParameters<typeof Sample>[0]>;
type Argument<Key extends keyof SampleArguments> = Exclude<SampleArguments[Key], undefined>;

expectTypeOf<SampleArguments>().not.toHaveProperty('renamed');
expectTypeOf<SampleArguments>().not.toHaveProperty('internal');
expectTypeOf<Argument<'length'>>().toEqualTypeOf<string>();
expectTypeOf<Argument<'date'>>().toEqualTypeOf<string | Date>();
expectTypeOf<Argument<'coerced'>>().toEqualTypeOf<string>();
expectTypeOf<Argument<'converted'>>().toBeUnknown();
expectTypeOf(sample.renamed).toEqualTypeOf<string>();
expectTypeOf(sample.internal).toEqualTypeOf<number>();
expectTypeOf(sample.excused).toEqualTypeOf<boolean>();
expectTypeOf(sample.built).toEqualTypeOf<bigint>();
expectTypeOf(sample.ownDefault).toEqualTypeOf<string>();
expectTypeOf(sample.length).toEqualTypeOf<number | undefined>();
expectTypeOf(sample.date).toEqualTypeOf<Date | undefined>();
expectTypeOf(sample.owner).toEqualTypeOf<Person | undefined>();
expectTypeOf(sample.others).toEqualTypeOf<Person[]>();
expectTypeOf(sample.pattern).toEqualTypeOf<RegExp | undefined>();
expectTypeOf(sample.anything).toBeUnknown();
expectTypeOf(Sample.parse({})).toEqualTypeOf(sample);
new Sample({ key: '', pattern: /./, owner: { name: 'Ann' }, others: [person, { name: 'Bob' }] });
// @ts-expect-error the nested model's `name` is missing
new Sample({ key: '', pattern: /./, owner: { age: 1 } });
// @ts-expect-error a wrong nested value
new Sample({ key: '', pattern: /./, others: [{ name: 1 }] });
// @ts-expect-error `initArg: null` forbids it in `create` too
Sample.create({ key: '', pattern: /./, internal: 1 });

// `self`
const setWidth = writer<{ readonly width: number }, number>();
export const Rectangle = define(
  {
    width: { is: 'ro', isa: z.number(), required: true, writer: setWidth },
    label: { isa: z.string() },
    height: {
      isa: z.number(),
      default: (self) => {
        expectTypeOf(self.width).toEqualTypeOf<number>();
        expectTypeOf(self.height).toEqualTypeOf<number>();
        expectTypeOf(self.label).toEqualTypeOf<string | undefined>();
        return self.width;
      },
      trigger: (self, value, old) => {
        expectTypeOf(value).toEqualTypeOf<number>();
        expectTypeOf(old).toEqualTypeOf<number | undefined>();
        // @ts-expect-error no such attribute
        self.lable = '';
      },
    },
    area: { is: 'ro', isa: z.number(), lazy: true, dependsOn: ['width'], default: (self) => self.width * self.height },
  },
  {
    name: 'Rectangle',
    invariants: {
      'must be wide': (self) => expectTypeOf(self.height).toEqualTypeOf<number>() && self.width > self.height,
    },
  },
);
expectTypeOf(new Rectangle({ width: 1 }).area).toEqualTypeOf<number>();

export const OnlyCallbacks = define({ made: { default: (_self) => 1 }, kept: { coerce: (input) => input } });
expectTypeOf(new OnlyCallbacks({ kept: 1 }).made).toBeUnknown();

const fixed = { is: 'ro', required: true } as const;
export class Point extends define({ x: { ...fixed, isa: Number }, y: { isa: Number, default: 0 } }) {
  moved(x: number): this {
    update(this, { y: 0 });
    // @ts-expect-error `x` is ro
    update(this, { x });
    return clone(this, { x });
  }
}

// Inheritance
export class Employee extends define(
  { pay: { isa: z.number(), required: true }, title: { isa: z.string(), default: (self) => self.name } },
  { extends: Person },
) {
  override greet(): string {
    return this.title;
  }
}
expectTypeOf(new Employee({ name: 'Ann', pay: 1 })).toExtend<Person>();
expectTypeOf(Employee.parse({})).toEqualTypeOf<Employee>();
// @ts-expect-error the parent's `name` is missing
new Employee({ pay: 1 });
// @ts-expect-error `pay` is missing
new Employee({ name: 'Ann' });

export class Guest extends define({ name: { default: 'guest' }, email: { required: true } }, { extends: Person }) {}
const guest = new Guest({ email: 'a@example.com' });
expectTypeOf(guest.name).toEqualTypeOf<string>();
expectTypeOf(guest.email).toEqualTypeOf<string>();
// @ts-expect-error `name` is still ro
guest.name = 'Bob';
// @ts-expect-error `email` has become required
new Guest({});
// @ts-expect-error `name` keeps its isa
new Guest({ email: '', name: 1 });

export class Locked extends define({ renamed: { is: 'ro', default: '' } }, { extends: Sample }) {
  override toJSON(): Record<string, unknown> {
    return { ...super.toJSON(), locked: true };
  }
}
export const Watched = define(
  {
    age: { trigger: (self, age) => expectTypeOf([self.name, age] as const).toEqualTypeOf<readonly [string, number]>() },
  },
  { extends: Person },
);
const locked = new Locked({ pattern: /./ });
new Locked({ pattern: /./, key: 'keeps its initArg' });
// @ts-expect-error `renamed` has become ro
locked.renamed = '';

@model
export class Manager extends Employee {
  @has() accessor reports!: number;
}
expectTypeOf(Manager.create({ name: 'Ann', pay: 1, reports: 2 })).toEqualTypeOf<Manager>();

@model
export class Decorated extends Model {
  static table = 'rows';
  @has() accessor id!: number;
}
export class Row extends define({ id: { required: true }, text: { isa: String } }, { extends: Decorated }) {}
expectTypeOf(new Row({ id: 1, text: '' }).id).toEqualTypeOf<number>();
expectTypeOf(Row.table).toBeString();
// @ts-expect-error `id` has become required
new Row({ text: '' });
// @ts-expect-error a misspelt key, although the parent takes any record
new Row({ id: 1, txet: '' });

// Roles
export class Tagged extends define({ tag: { isa: z.string(), required: true } }, { extends: Role, requires: ['id'] }) {
  label(): string {
    return this.tag;
  }
}
export class Post extends define({ id: { isa: z.number() } }, { extends: withRoles(Model, Tagged) }) {}
export class Note extends withRoles(Model<Note>, Tagged) {
  id = 0;
}
expectTypeOf(new Post({ id: 1, tag: '' }).label()).toBeString();
expectTypeOf(new Note({ id: 1, tag: '' }).label()).toBeString();
// @ts-expect-error the role's `tag` is missing
new Post({ id: 1 });
// @ts-expect-error the role's `tag` is missing
new Note({ id: 1 });
// @ts-expect-error a role is not built
new (define({}, { extends: Role }))();

// Recursion
export class Tree extends define({
  parent: { isa: (): ModelClass<Tree> => Tree },
  children: { isa: (): z.ZodType<Tree[]> => z.array(schemaOf(Tree)), default: () => [] },
}) {}
expectTypeOf(new Tree({ parent: {} }).children).toEqualTypeOf<Tree[]>();
expectTypeOf(new Tree().parent).toEqualTypeOf<Tree | undefined>();
