import { type AttributeInfo, adapt, define, has, Model, meta, model, Role, role, withRoles } from 'antlers';
import { expectTypeOf } from 'vitest';
import * as z from 'zod';

// A tool's own data
declare module 'antlers' {
  interface AttributeMeta {
    label?: string;
  }
  interface ClassMeta {
    table?: string;
  }
}

@model({ abstract: true, meta: { table: 'items' } })
class Item extends Model<Item> {
  @has({ isa: z.array(z.string()), owns: true, transient: true, meta: { label: 'Tags' } }) accessor tags!: string[];
  // @ts-expect-error a label is a string
  @has({ meta: { label: 1 } }) accessor name!: string;
}
expectTypeOf(meta(Item).meta.table).toEqualTypeOf<string | undefined>();
expectTypeOf(meta(Item).attribute('tags')?.meta.label).toEqualTypeOf<string | undefined>();
expectTypeOf(meta(Item).classAttributes).toEqualTypeOf<readonly AttributeInfo[]>();
expectTypeOf(meta(Item).requires).toEqualTypeOf<readonly string[]>();
define({ name: { owns: true, meta: { label: 'Name' } } }, { meta: { table: 'people' } });
// @ts-expect-error a misspelt key
define({ name: { meta: { lable: 'Name' } } });
// @ts-expect-error a table is a string
role({ meta: { table: 1 } });

// Abstract classes and invariants in `define`
export const Shape = define(
  { sides: { isa: z.int(), default: 3 } },
  { abstract: true, invariants: { 'too few': { holds: (self) => self.sides > 2, path: 'sides' } } },
);
// @ts-expect-error it is abstract
new Shape();
class Square extends Shape {}
expectTypeOf(new Square({ sides: 4 }).sides).toBeNumber();
expectTypeOf(new (define({}, { extends: Shape }))().sides).toBeNumber();
// @ts-expect-error a role is never built
define({}, { extends: Role, abstract: true });
define({}, { extends: Role, requires: ['id'], invariants: { taken: { holds: () => true, path: 'id' } } });

// A role's static members
@role
abstract class Counted extends Role<Counted, never> {
  static readonly kind = 'counted';
  @has({ isa: z.int(), default: 0 }) static accessor count: number;
  static reset(to: number): number {
    return to;
  }
  static BUILDARGS(args: object): object {
    return args;
  }
  show(): void {}
}
@role
abstract class Named extends Role {
  static readonly kind = 'named';
}
@model
class Visit extends withRoles(Model<Visit>, adapt(Counted, { excludes: ['show'] }), Named) {
  static readonly kind = 'visit';
}
expectTypeOf(Visit.count).toBeNumber();
expectTypeOf(Visit.reset).toEqualTypeOf<(to: number) => number>();
expectTypeOf(Visit).not.toHaveProperty('BUILDARGS');

class Resetting extends Model {
  static reset(): void {}
}
expectTypeOf(withRoles(Resetting, Counted).reset).toEqualTypeOf<() => void>();

// A role that is not exact leaves its names free.
@role
abstract class Made extends Role {
  static make(name: string): string {
    return name;
  }
}
@model
export class Maker extends withRoles(Model<Maker>, Made) {
  static make(count: number): number {
    return count;
  }
}

// Traits and delegation
declare const stock: InstanceType<typeof Stock>;
const Stock = define({
  sizes: { isa: z.array(z.int()), trait: 'array', handles: { setSize: 'set', clearSizes: 'clear' } },
  prices: { isa: z.record(z.string(), z.number()), trait: 'record', handles: ['clear', 'size', 'values', 'entries'] },
  pool: { isa: z.custom<{ workers: number; readonly id: string }>(), handles: ['workers', 'id'] },
});
expectTypeOf(stock.setSize).toEqualTypeOf<(index: number, member: number) => number>();
expectTypeOf(stock.clearSizes()).toBeVoid();
expectTypeOf(stock.clear()).toBeVoid();
expectTypeOf(stock.size()).toBeNumber();
expectTypeOf(stock.values()).toEqualTypeOf<number[]>();
expectTypeOf(stock.entries()).toEqualTypeOf<[string, number][]>();
expectTypeOf([stock.workers(), stock.workers(8)]).toEqualTypeOf<number[]>();
expectTypeOf(stock.id).toEqualTypeOf<() => string>();
